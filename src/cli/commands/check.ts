import type { Command } from "../command.js";
import { COMPILER_FLAGS } from "../flags.js";
import { findTemplates } from "../inputs.js";
import { Project } from "../project.js";
import { count } from "../report.js";
import { settingsOf } from "../settings.js";

export const check: Command = {
  usage: "<files or folders>",
  summary: "Report errors and warnings, and write nothing",
  examples: ["sigilate check views", "sigilate check uploads --untrusted --functions ./helpers.js"],
  flags: COMPILER_FLAGS,

  async run(args, report) {
    const settings = await settingsOf(args);
    const project = new Project(settings, report);
    const paths = findTemplates(args.operands, report);
    const files = paths.flatMap((path) => {
      const file = report.attempt(() => project.link(path));
      if (file) report.attempt(() => project.precompile(file));
      // A file's other faults do not hide those of its types. The report leaves out an error that comes twice.
      return file ?? report.attempt(() => project.draft(path)) ?? [];
    });
    const { checkTypes } = await import("../type-check.js");
    await checkTypes(files, settings, report);
    report.summarise(`Checked ${count(paths.length, "template")}`);
  },
};
