import { resolve } from "node:path";
import { interpretFile } from "../../compiler/interpreter.js";
import { type Command, UsageError } from "../command.js";
import { contextOf } from "../context.js";
import { readData } from "../data.js";
import { COMPILER_FLAGS, CONTEXT_FLAGS } from "../flags.js";
import { print } from "../io.js";
import { Project } from "../project.js";
import { settingsOf } from "../settings.js";

export const evalCommand: Command = {
  usage: "<expression>",
  summary: "Print the value of one expression, unescaped",
  examples: [
    "sigilate eval 'round(-2.55 * 3, 1)'",
    "sigilate eval '$price * 1.2' --data product.json",
    "sigilate eval --dialect wiki '-2 ^ 10 mod 7'",
  ],
  flags: [
    "data",
    ...COMPILER_FLAGS.filter((flag) => !["escape", "schemes", "trim"].includes(flag)),
    ...CONTEXT_FLAGS,
  ],
  takesExpression: true,

  async run(args, report) {
    if (args.operands.length === 0) throw new UsageError("Give an expression, in quotes.");
    const settings = await settingsOf(args);
    const { host, compilation } = new Project({ ...settings, escape: "none" }, report);
    const location = host.locate(resolve(settings.root ?? "", "<expression>"));
    const context = await contextOf(args, report.warn);
    const data = await readData(args.get("data"), report.warn);
    const file = compilation.link({ ...location, text: args.operands.join(" "), isExpression: true });
    await print(`${interpretFile(file, { functions: settings.functions })(data, context)}\n`);
  },
};
