import { setTimeout as sleep } from "node:timers/promises";
import { isIncludable, listFiles } from "../../node/walk.js";
import { Builder } from "../builder.js";
import { type Command, UsageError } from "../command.js";
import { COMPILER_FLAGS } from "../flags.js";
import { findTemplates } from "../inputs.js";
import { OutputFolder } from "../output-folder.js";
import { count, Report } from "../report.js";
import { settingsOf } from "../settings.js";

/** Polling sees what file events miss: saving by renaming, replaced folders, shared and mounted volumes. */
const POLL_MS = 200;

export const build: Command = {
  usage: "<files or folders> --out <folder>",
  summary: "Write modules, maps and declarations",
  examples: ["sigilate build views --out dist/views", "sigilate build views --out dist/views --watch"],
  flags: ["out", "watch", ...COMPILER_FLAGS],

  async run(args, report) {
    const { operands } = args;
    const out = args.get("out");
    if (out === undefined) throw new UsageError("Say where to write, with --out <folder>.");
    if (operands.length === 0) throw new UsageError("Name at least one file or folder.");
    const settings = await settingsOf(args);
    const builder = new Builder(new OutputFolder(operands, out, settings), settings);
    const watches = args.has("watch");

    const pass = (report: Report) => {
      const made = builder.build(findTemplates(operands, report), report);
      report.summarise(`Built ${count(made, "module")}`, watches);
    };
    if (!watches) return pass(report);

    report.note("Watching for changes. Press Ctrl+C to stop.");
    let known: string | undefined;
    while (true) {
      const started = performance.now();
      const listing = JSON.stringify(operands.map(namesIn));
      // A computed name in any template may mean a new file.
      if (listing !== known) builder.forget();
      const isDue = listing !== known || builder.isOutdated();
      const looking = performance.now() - started;
      known = listing;
      if (isDue) pass(new Report());
      // A large tree is looked at less often, so that an idle watcher takes little processor time.
      await sleep(Math.max(POLL_MS, 10 * looking));
    }
  },
};

function namesIn(operand: string): string[] | string | undefined {
  try {
    return listFiles(operand).filter(isIncludable);
  } catch (error) {
    // The code tells a plain file from a missing one. If it is a fault, the build reports it.
    return (error as NodeJS.ErrnoException).code;
  }
}
