// What must hold for every template. The tests try a few seeded cases, and the fuzzer very many.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { parse } from "acorn";
import fc from "fast-check";
import { precompile, TemplateError } from "sigilate";
import { render, streamsChecked, withPartials } from "./render.js";

const folder = new URL("../generators/", import.meta.url);

/** Each dialect's name, with the arbitraries of its templates and the pieces of its syntax. */
export const GENERATORS = Object.fromEntries(
  await Promise.all(
    readdirSync(folder).map(async (file) => [file.replace(".js", ""), await import(new URL(file, folder))]),
  ),
);

const context = { now: new Date("2024-05-17T12:00:00Z"), zone: "Europe/Berlin", random: () => 0.42 };

/** These would be a fault of ours, wrapped up to look like the template's. */
const INTERNAL = /TypeError|ReferenceError|SyntaxError|call stack/;

/** Counts the templates that a property has compiled, and those that it has rendered without an error. */
const newTally = () => ({ compiled: 0, rendered: 0 });

/**
 * Checks the property that `define(tally)` returns. An error satisfies these properties too, so `floors`
 * gives the share of templates that must compile and render.
 */
export async function assertWithFloors(define, settings, floors) {
  const tally = newTally();
  await fc.assert(define(tally), settings);
  for (const [outcome, count] of Object.entries(tally)) {
    assert(
      count >= floors[outcome] * settings.numRuns,
      `Only ${count} of ${settings.numRuns} templates ${outcome}.`,
    );
  }
}

/** Every form gives the same output, or the same error with a position. The data stays as it was. */
async function holds({ source, data, options }, tally) {
  const before = fc.stringify(data);
  try {
    render(source, data, options, context);
    tally.rendered++;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    assert(error.line > 0 && error.column > 0, error.stack);
    if (error.code === "thrown") assert.doesNotMatch(error.reason, INTERNAL, error.cause?.stack);
  }
  await streamsChecked();
  assert.equal(fc.stringify(data), before);

  try {
    parse(precompile(source, withPartials(options)).code, { ecmaVersion: 2022, sourceType: "module" });
    tally.compiled++;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
  }
}

export function formsAgree(dialect, overrides, tally = newTally()) {
  return fc.asyncProperty(GENERATORS[dialect].templates, fc.boolean(), (example, limited) =>
    holds(
      {
        ...example,
        options: { dialect, limits: limited ? { steps: 1e7 } : undefined, ...example.options, ...overrides },
      },
      tally,
    ),
  );
}

/** Pieces of syntax in any order, and well-formed templates with a stretch replaced by such. */
export function anyInputIsHandled(dialect, tally = newTally()) {
  const { templates, tokens } = GENERATORS[dialect];
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...tokens), weight: 9 },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const noise = (maxLength) => fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
  const damaged = fc.tuple(templates, fc.nat(), fc.nat(6), noise(2)).map(([example, at, length, insert]) => {
    const from = at % (example.source.length + 1);
    return {
      ...example,
      source: example.source.slice(0, from) + insert + example.source.slice(from + length),
    };
  });
  const inputs = fc.oneof(damaged, fc.record({ source: noise(30), data: fc.constant({ a: [1, "<"] }) }));
  return fc.asyncProperty(inputs, fc.constantFrom("html", "xml", "none"), (example, mode) =>
    holds(
      {
        ...example,
        options: {
          ...example.options,
          dialect,
          escape: mode,
          limits: { steps: 50_000, output: 100_000, depth: 20 },
        },
      },
      tally,
    ),
  );
}
