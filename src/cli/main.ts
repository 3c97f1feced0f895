#!/usr/bin/env node
import { didYouMean } from "../diagnostics/suggest.js";
import { Arguments } from "./arguments.js";
import { type Command, UsageError } from "./command.js";
import { build } from "./commands/build.js";
import { check } from "./commands/check.js";
import { evalCommand } from "./commands/eval.js";
import { format } from "./commands/format.js";
import { lsp } from "./commands/lsp.js";
import { render } from "./commands/render.js";
import { types } from "./commands/types.js";
import { commandHelp, generalHelp } from "./help.js";
import { print } from "./io.js";
import { EXIT, Report } from "./report.js";
import { version } from "./version.js";

const COMMANDS = new Map<string, Command>(
  Object.entries({ render, eval: evalCommand, build, check, types, format, lsp }),
);

const printVersion = () => print(`${version()}\n`);

async function run([name, ...words]: string[], report: Report): Promise<void> {
  if (name === undefined) return report.fail(generalHelp(COMMANDS).trimEnd(), EXIT.unable);
  if (name === "--version" || name === "-v") return printVersion();
  if (name === "--help" || name === "-h" || name === "help") {
    return words[0] ? run([words[0], "--help"], report) : print(generalHelp(COMMANDS));
  }
  const command = COMMANDS.get(name);
  if (command === undefined) {
    const advice =
      didYouMean(name, COMMANDS.keys()) ?? `Start with one of ${[...COMMANDS.keys()].join(", ")}.`;
    throw new UsageError(`Unknown command "${name}". ${advice}`);
  }
  const args = new Arguments(words, command);
  if (args.has("help")) return print(commandHelp(name, command));
  return args.has("version") ? printVersion() : command.run(args, report);
}

// A failed write is handled where it is made; unheard, the event would end the process with a stack.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const words = process.argv.slice(2);
const report = new Report();
try {
  await run(words, report);
} catch (error) {
  report.error(error);
  if (error instanceof UsageError) {
    report.note(`See "sigilate ${COMMANDS.has(words[0] ?? "") ? `${words[0]} ` : ""}--help".`);
  }
}
process.exitCode = report.status;
