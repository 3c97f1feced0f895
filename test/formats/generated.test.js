import fc from "fast-check";
import { test } from "vitest";
import { formsAgree, GENERATORS } from "../support/properties.js";

const cases = Object.keys(GENERATORS).flatMap((dialect) => ["csv", "json"].map((mode) => [dialect, mode]));

test.each(cases)("every form of a %s template agrees under %s", (dialect, mode) =>
  fc.assert(formsAgree(dialect, { escape: mode }), { numRuns: 40 }),
);
