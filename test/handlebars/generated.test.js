import fc from "fast-check";
import Reference from "handlebars";
import Sigilate from "sigilate/handlebars";
import { expect, test } from "vitest";
import { matchesHandlebars } from "./generated.js";

test("generated templates, data and helpers give Handlebars' output, or fail as they do there", () => {
  const tally = { rendered: 0 };
  fc.assert(matchesHandlebars(tally), { seed: 20261224, numRuns: 250 });
  expect(tally.rendered).toBeGreaterThan(150);
}, 60_000);

test("white space in else chains is removed as in Handlebars", () => {
  const space = fc.constantFrom("", "\n", "\n  ", "  ", "x", "\n x\n ", "\r\n\t");
  const tilde = fc.constantFrom("", "", "", "~");
  const around = fc.array(fc.tuple(tilde, tilde, space), { minLength: 6, maxLength: 6 });
  const property = fc.property(space, around, fc.nat(3), fc.boolean(), (start, spaces, links, hasElse) => {
    const tags = ["#each list", ...["a", "b", "c"].slice(0, links).map((name) => `else if ${name}`)];
    const source = [...tags, ...(hasElse ? ["else"] : []), "/each"]
      .map((tag, at) => `{{${spaces[at][0]}${tag}${spaces[at][1]}}}${spaces[at][2]}`)
      .join("");
    const [ours, theirs] = [Sigilate, Reference].map((library) => {
      const template = library.compile(start + source);
      return ["list", "a", "b", "c", "none"].map((name) => template({ [name]: [1] }));
    });
    expect(ours).toEqual(theirs);
  });
  fc.assert(property, { seed: 20261224, numRuns: 200 });
}, 60_000);
