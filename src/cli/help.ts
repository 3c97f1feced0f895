import type { Command } from "./command.js";
import { FLAGS, type Flag, type FlagName } from "./flags.js";

const EXIT_CODES = `Exit codes:
  0  success, with or without warnings
  1  an error in a template or its data, or a file that --check would change
  2  a wrong command line, or a file that cannot be read or written`;

export function generalHelp(commands: ReadonlyMap<string, Command>): string {
  const all = [...commands];
  return sections(
    "Usage: sigilate <command> [options]",
    `Commands:\n${table(all.map(([name, { usage, summary }]) => [`${name} ${usage}`, summary]))}`,
    `Options:\n${flagTable(["help", "version"])}`,
    examples(all.flatMap(([, command]) => command.examples.slice(0, 1))),
    EXIT_CODES,
    'Run "sigilate <command> --help" for the options of a command.',
  );
}

export function commandHelp(name: string, command: Command): string {
  return sections(
    `Usage: sigilate ${name} ${command.usage} [options]`,
    `${command.summary}.`,
    `Options:\n${flagTable([...command.flags, "help"])}`,
    examples(command.examples),
    EXIT_CODES,
  );
}

const sections = (...texts: string[]) => `${texts.join("\n\n")}\n`;

const examples = (lines: string[]) => ["Examples:", ...lines].join("\n  ");

function flagTable(names: FlagName[]): string {
  return table(
    names.map((name) => {
      const { short, value, help }: Flag = FLAGS[name];
      return [`${short ? `${short},` : "   "} --${name}${value ? ` <${value}>` : ""}`, help];
    }),
  );
}

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
