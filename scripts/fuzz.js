// Runs the properties of the test suite on fresh seeds: npm run fuzz -- [--minutes 10] [dialect…]

import { parseArgs } from "node:util";
import fc from "fast-check";
import { matchesHandlebars } from "../test/handlebars/generated.js";
import { anyInputIsHandled, formsAgree, GENERATORS } from "../test/support/properties.js";

const { values, positionals } = parseArgs({
  options: { minutes: { type: "string", default: "10" }, seed: { type: "string" } },
  allowPositionals: true,
});

const MAX_FINDINGS = 5;

const matchesOriginal = () => matchesHandlebars();

/** These properties compare a dialect with its original. */
const COMPARISONS = { handlebars: [matchesOriginal] };

for (const dialect of positionals.length > 0 ? positionals : Object.keys(GENERATORS)) {
  if (!Object.hasOwn(GENERATORS, dialect))
    throw new Error(`Choose from ${Object.keys(GENERATORS).join(", ")}.`);
  const start = Date.now();
  let seed = Number(values.seed ?? start % 1e9);
  let cases = 0;
  let findings = 0;
  for (; Date.now() - start < values.minutes * 60_000 && findings < MAX_FINDINGS; seed++) {
    for (const property of [formsAgree, anyInputIsHandled, ...(COMPARISONS[dialect] ?? [])]) {
      const run = await fc.check(property(dialect), { seed, numRuns: 200, interruptAfterTimeLimit: 60_000 });
      cases += run.numRuns;
      if (!run.failed) continue;
      findings++;
      process.exitCode = 1;
      console.log(
        `${dialect}, ${property.name}, --seed ${seed}\n${fc.stringify(run.counterexample)}\n${run.errorInstance?.stack}\n`,
      );
    }
  }
  console.log(
    `${dialect}: ${cases} cases in ${((Date.now() - start) / 60_000).toFixed(1)} minutes, ${findings} findings`,
  );
}
