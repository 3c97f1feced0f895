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
    const project = new Project(await settingsOf(args), report);
    const paths = findTemplates(args.operands, report);
    for (const path of paths) report.attempt(() => project.precompile(project.link(path)));
    report.summarise(`Checked ${count(paths.length, "template")}`);
  },
};
