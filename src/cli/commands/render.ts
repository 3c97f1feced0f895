import { statSync } from "node:fs";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeTemplate } from "../../node/decode.js";
import { compileWithImports } from "../../node/imports.js";
import { writeWhole } from "../../node/write.js";
import { type Command, UsageError } from "../command.js";
import { contextOf } from "../context.js";
import { readData } from "../data.js";
import { COMPILER_FLAGS, CONTEXT_FLAGS } from "../flags.js";
import { accessing, print, readInput, STDIN } from "../io.js";
import { Project } from "../project.js";
import { settingsOf } from "../settings.js";

export const render: Command = {
  usage: "<file>",
  summary: "Render a template; - is standard input",
  examples: [
    "sigilate render page.sigil --data data.json --out page.html",
    "sigilate render signature.xml --data - --zone Europe/Berlin < user.json",
    "echo '{{#expr: 2 ^ 10}}' | sigilate render - --dialect wiki",
  ],
  flags: ["data", "out", ...COMPILER_FLAGS, ...CONTEXT_FLAGS],

  async run(args, report) {
    const [path, ...more] = args.operands;
    const [dataPath, out = "-"] = [args.get("data"), args.get("out")];
    if (path === undefined) throw new UsageError("Name the template to render.");
    if (more.length > 0) throw new UsageError("Name only one template. Data goes after --data.");
    if (path === "-" && dataPath === "-") {
      throw new UsageError("Standard input can hold the template or the data, but not both.");
    }
    const options = { ...(await settingsOf(args)), onWarning: report.warn };
    const context = await contextOf(args, report.warn);
    const { host, compilation } = new Project(options, report);
    const location = host.locate(path === "-" ? resolve(options.root ?? "", STDIN) : resolve(path));

    // Faults in the template and in the data are both reported.
    const failed = (error: unknown) => void report.error(error);
    const template = await readInput(path)
      .then((bytes) => decodeTemplate(bytes, location.filename, report.warn, options.dialect))
      .then((text) => compileWithImports(compilation.link({ ...location, text }), options))
      .catch(failed);
    const data = await readData(dataPath, report.warn).catch(failed);
    if (!template || !data) return;

    // Only the stream can wait for an imported function. Nothing is written until it has ended.
    const output = await buffer(template.stream(data, context));
    if (out === "-" || out === "/dev/stdout") return print(output);
    const input = [path, dataPath, args.get("shared"), ...compilation.paths].find(
      (input) => input && isSameFile(input, out),
    );
    if (input) throw new UsageError(`--out would overwrite ${out}, which is an input.`);
    accessing("write", out, () => writeWhole(out, output));
  },
};

function isSameFile(one: string, other: string): boolean {
  try {
    const [a, b] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
