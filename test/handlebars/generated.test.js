import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesHandlebars } from "./generated.js";

test("generated templates, data and helpers give Handlebars' output, or fail as they do there", () => {
  const tally = { rendered: 0 };
  fc.assert(matchesHandlebars(tally), { seed: 20261224, numRuns: 250 });
  expect(tally.rendered).toBeGreaterThan(150);
}, 60_000);
