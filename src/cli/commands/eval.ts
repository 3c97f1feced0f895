import { resolve } from "node:path";
import { evaluate } from "../../index.js";
import { createOpener } from "../../node/template-file.js";
import { type Command, UsageError } from "../command.js";
import { contextOf } from "../context.js";
import { readData } from "../data.js";
import { COMPILER_FLAGS, CONTEXT_FLAGS } from "../flags.js";
import { print } from "../io.js";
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
    ...COMPILER_FLAGS.filter((flag) => flag !== "escape" && flag !== "schemes"),
    ...CONTEXT_FLAGS,
  ],
  takesExpression: true,

  async run(args, report) {
    if (args.operands.length === 0) throw new UsageError("Give an expression, in quotes.");
    const settings = { ...(await settingsOf(args)), onWarning: report.warn };
    const { place } = createOpener(settings)(resolve(settings.root ?? "", "<expression>"));
    const context = await contextOf(args);
    const data = await readData(args.get("data"), report.warn);
    await print(`${evaluate(args.operands.join(" "), data, { ...settings, ...place }, context)}\n`);
  },
};
