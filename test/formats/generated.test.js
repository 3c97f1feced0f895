import { test } from "vitest";
import { assertWithFloors, formsAgree, GENERATORS } from "../support/properties.js";

const seeded = { seed: 4180, numRuns: 40 };
const FLOORS = { compiled: 0.8, rendered: 0.5 };

const cases = Object.keys(GENERATORS).flatMap((dialect) => ["csv", "json"].map((mode) => [dialect, mode]));

test.each(cases)("every form of a %s template agrees under %s", (dialect, mode) =>
  assertWithFloors((tally) => formsAgree(dialect, { escape: mode }, tally), seeded, FLOORS),
);
