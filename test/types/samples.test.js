import { existsSync, readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { precompile, TemplateError } from "sigilate";
import { expect, test } from "vitest";
import { typeErrors } from "./tsc.js";

const EXAMPLES = [
  "product-page/page.sigil",
  "signature/signature.xml.sigil",
  "wiki/Bridge.wiki",
  "miva/invoice.mv",
  "mvt/category.mvt",
  "cml/gradebook.cml",
  "terremote/status.terremote",
];

const load = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

test("each example's data suits its template, written as a literal", () => {
  const files = {};
  for (const filename of EXAMPLES.map((name) => `examples/${name}`)) {
    const data = load(filename.replace(/[^/]+$/, "data.json"));
    files[filename.replace(/\.\w+$/, ".d$&.ts")] = precompile(load(filename), { filename, load }).types;
    files[`${filename}-call.ts`] = `import render from "../../${filename}"; render(${data});`;
  }
  expect(Object.values(typeErrors(files)).join("")).toBe("");
});

test("the declarations of generated templates compile", async () => {
  const files = {};
  for (const file of readdirSync(new URL("../generators", import.meta.url))) {
    const dialect = file.replace(".js", "");
    const { templates } = await import(`../generators/${dialect}.js`);
    const samples = fc.sample(templates, { numRuns: dialect === "sigmath" ? 300 : 20, seed: 1 });
    for (const [index, { source, options }] of samples.entries()) {
      const compiled = unlessRefused(
        () => precompile(source, { dialect, ...options, load: (path) => options?.partials?.[path] }).types,
      );
      if (compiled) files[`${dialect}-${index}.d.sigil.ts`] = compiled;
    }
  }
  expect(Object.keys(files).length).toBeGreaterThan(200);
  expect(Object.values(typeErrors(files)).join("")).toBe("");
});

function unlessRefused(compile) {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
  }
}
