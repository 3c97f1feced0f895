// Pins the generated code, so that a change to it shows in a diff. Each snapshot is a whole module, in
// which `render` is the string form, `write` the bytes form and `steps` the stream form.

import { readdirSync, readFileSync } from "node:fs";
import { precompile } from "sigilate";
import { expect, test } from "vitest";
import { DIALECT_NAMES } from "../../src/dialects/names.ts";

const folder = new URL("fixtures/", import.meta.url);
const fixtureOf = (dialect) => readdirSync(folder).find((name) => name.startsWith(`${dialect}.`));

const CASES = [
  ...DIALECT_NAMES.map((dialect) => [dialect, { dialect }]),
  ["sigmath-untrusted", { dialect: "sigmath", untrusted: true }],
];

test.each(CASES)("the module for %s", async (name, options) => {
  const filename = fixtureOf(options.dialect);
  const source = readFileSync(new URL(filename, folder), "utf8");
  const { code, warnings } = precompile(source, { ...options, filename });
  expect(warnings).toEqual([]);
  for (const form of ["function render(", "function write(", "function* steps("])
    expect(code).toContain(form);
  await expect(code).toMatchFileSnapshot(`__snapshots__/${name}.js`);
});
