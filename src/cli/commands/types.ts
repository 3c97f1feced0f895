import { existsSync, statSync } from "node:fs";
import { dialectOfFile } from "../../compiler/language.js";
import { declarationPath, templateOfDeclaration, writeDeclaration } from "../../node/declarations.js";
import { shortPath } from "../../node/paths.js";
import { listFiles } from "../../node/walk.js";
import { holds } from "../../node/write.js";
import { declareTypes } from "../../types/index.js";
import type { Command } from "../command.js";
import { COMPILER_FLAGS } from "../flags.js";
import { findTemplates } from "../inputs.js";
import { accessing } from "../io.js";
import { Project } from "../project.js";
import { count } from "../report.js";
import { settingsOf } from "../settings.js";

export const types: Command = {
  usage: "<files or folders>",
  summary: "Write TypeScript declarations beside the templates",
  examples: ["sigilate types views", "sigilate types views --check"],
  flags: ["check", ...COMPILER_FLAGS],

  async run(args, report) {
    const project = new Project(await settingsOf(args), report);
    const paths = findTemplates(args.operands, report);
    const isCheck = args.has("check");
    let written = 0;

    for (const path of paths) {
      report.attempt(() => {
        const file = project.link(path);
        // Generating the module finds the faults and warnings that `check` would.
        project.precompile(file);
        const types = declareTypes(file);
        const target = shortPath(declarationPath(path));
        if (!isCheck) {
          if (accessing("write", target, () => writeDeclaration(path, types))) written++;
        } else if (!holds(target, types)) {
          report.fail(
            `${target} is ${existsSync(target) ? "stale" : "missing"}. Run "sigilate types" to write it.`,
          );
        }
      });
    }
    for (const orphan of args.operands.flatMap(orphansIn)) {
      const message = `${orphan} is stale: its template is gone. Delete it.`;
      if (isCheck) report.fail(message);
      else report.warn({ message });
    }
    report.summarise(
      isCheck ? `Checked ${count(paths.length, "template")}` : `Wrote ${count(written, "declaration")}`,
    );
  },
};

/** The declarations whose template is gone. With them, TypeScript would go on accepting an import that fails. */
function orphansIn(operand: string): string[] {
  if (!statSync(operand, { throwIfNoEntry: false })?.isDirectory()) return [];
  return listFiles(operand).filter((path) => {
    const template = templateOfDeclaration(path);
    return template !== undefined && dialectOfFile(template) !== undefined && !existsSync(template);
  });
}
