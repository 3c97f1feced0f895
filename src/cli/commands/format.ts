import { languageOf } from "../../compiler/language.js";
import { Source } from "../../diagnostics/source.js";
import { dialectNamed } from "../../dialects/index.js";
import { decodeFile } from "../../node/decode.js";
import { editBytes } from "../../node/edit.js";
import { shortPath } from "../../node/paths.js";
import { writeWhole } from "../../node/write.js";
import type { Command } from "../command.js";
import { findTemplates } from "../inputs.js";
import { accessing, print, readInput, STDIN } from "../io.js";
import { count } from "../report.js";

export const format: Command = {
  usage: "<files or folders>",
  summary: "Tidy the spaces inside SigMath tags",
  examples: ["sigilate format views", "sigilate format views --check"],
  flags: ["check"],

  async run(args, report) {
    const isCheck = args.has("check");
    const isPiped = args.operands.length === 1 && args.operands[0] === "-";
    const found = isPiped ? ["-"] : findTemplates(args.operands, report).map(shortPath);
    const paths = found.filter(formatterOf);
    if (paths.length === 0 && found.length > 0)
      report.warn({ message: "Only SigMath is formatted, and these files are in other dialects." });

    let changed = 0;
    for (const path of paths) {
      const name = isPiped ? STDIN : path;
      try {
        const saved = await readInput(path);
        const tidy = formatBytes(saved, name);
        if (isPiped && !isCheck) await print(tidy);
        else if (tidy === saved) continue;
        else if (isCheck) report.fail(`${name} is not formatted. Run "sigilate format" to tidy it.`);
        else {
          accessing("write", path, () => writeWhole(path, tidy));
          changed++;
        }
      } catch (error) {
        report.error(error);
      }
    }
    if (isCheck) report.summarise(`Checked ${count(paths.length, "template")}`);
    else if (!isPiped) report.summarise(`Changed ${changed} of ${count(paths.length, "template")}`);
  },
};

const formatterOf = (path: string) => dialectNamed(languageOf(path, {}).dialect).format;

/** Returns the same object if the file is tidy. */
function formatBytes(bytes: Uint8Array, filename: string): Uint8Array {
  const file = decodeFile(bytes, filename);
  const edits = formatterOf(filename)?.(new Source(file.text, filename)) ?? [];
  const edited = edits.length === 0 ? bytes : editBytes(bytes, file, edits);
  if (!edited)
    throw new Error(`Cannot format ${filename} in the encoding ${file.encoding}. Save it as UTF-8.`);
  return edited;
}
