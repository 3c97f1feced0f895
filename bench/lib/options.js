import { parseArgs } from "node:util";

export const usage = `Usage: npm run bench -- [sections] [flags]

Sections: render, interpreter (the default two), handlebars, compile, memory, build, editor, startup, server, stream, size, or all.

  --workload a,b   only workloads whose name holds one of these: card, table/ascii, mixed
  --engine a,b     only these engines: string, bytes, pug, floor, or the groups sigilate and peers
  --quick          a tenth of the time, for tuning
  --rounds n       this many rounds
  --polymorphic    first render hundreds of other templates with Sigilate
  --chart file     also draw the chart into this file
  --write          rewrite the figures in docs/ (full runs only)`;

export function refuse(reason) {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

function parse() {
  const [string, boolean] = [{ type: "string" }, { type: "boolean" }];
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        workload: string,
        engine: string,
        quick: boolean,
        rounds: string,
        polymorphic: boolean,
        chart: string,
        wikis: string,
        write: boolean,
        help: boolean,
      },
    });
  } catch (error) {
    return refuse(error.message);
  }
}

export const { values: options, positionals } = parse();

if (options.rounds !== undefined && !/^[1-9]\d*$/.test(options.rounds)) {
  refuse(`--rounds takes a whole number from 1, not "${options.rounds}".`);
}
for (const flag of ["workload", "engine", "quick", "rounds", "polymorphic"]) {
  if (options.write && options[flag]) refuse(`--write records full runs only; drop --${flag}.`);
}

/** Milliseconds of warm-up and of one timed slice for each contestant, and the number of slices. */
export const pace = options.quick
  ? { warmUp: 40, slice: 6, rounds: Number(options.rounds ?? 5) }
  : { warmUp: 150, slice: 24, rounds: Number(options.rounds ?? 21) };

/** The items that a comma-separated flag picks, or all of them without the flag. */
export function select(flag, items, matches) {
  const words = options[flag]?.split(",");
  if (!words) return items;
  const unknown = words.find((word) => !items.some((item) => matches(item, word)));
  if (unknown !== undefined) refuse(`No ${flag} matches "${unknown}".`);
  return items.filter((item) => words.some((word) => matches(item, word)));
}
