// Node.js loads the large parts of the package on first use, and bundlers get the same parts as plain imports.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const PROGRAM = `import { createRequire } from "node:module";
  import { compile, TemplateError } from "sigilate";
  const { cache } = createRequire(import.meta.url);
  const loaded = () => Object.keys(cache).flatMap((path) => /(\\w+)[\\\\/]deferred-link|node_modules[\\\\/]([^\\\\/]+)/.exec(path)?.slice(1).join("") ?? []);
  const steps = [["sigmath", "<p>{{ 1 + $a }}</p>"], ["handlebars", "{{a}}"], ["wiki", "{{#expr: 2 * {{{a}}}}}"]];
  const results = steps.map(([dialect, source]) => [compile(source, { dialect })({ a: 2 }), loaded()]);
  try {
    compile("<MvIF>", { dialect: "miva" });
  } catch (error) {
    console.log(JSON.stringify([...results, error instanceof TemplateError]));
  }`;

const run = (...flags) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, "--input-type=module", "--eval", PROGRAM], {
      cwd: new URL(".", import.meta.url),
    }),
  );

test("Node.js loads a dialect when a template first needs it", () => {
  expect(run()).toEqual([["<p>3</p>", []], ["2", ["handlebars"]], ["4", ["handlebars", "dialects"]], true]);
});

test("under the condition `module`, nothing is required", () => {
  expect(run("--conditions=module")).toEqual([["<p>3</p>", []], ["2", []], ["4", []], true]);
});
