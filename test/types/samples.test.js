import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import fc from "fast-check";
import { precompile, TemplateError } from "sigilate";
import { expect, test } from "vitest";
import { COMMAND, folder } from "../support/files.js";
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

test.each([
  "examples/shop --functions examples/shop/functions.js",
  "examples/blog --functions examples/blog/functions.js",
  "examples/product-page examples/signature",
])("sigilate check %s finds nothing", (args) => {
  const run = spawnSync(process.execPath, [COMMAND, "check", ...args.split(" ")], { encoding: "utf8" });
  expect(run).toMatchObject({ status: 0, stderr: "" });
});

test("the mirrors of generated templates are well-formed, and ask nothing of unknown data", async () => {
  const { templates } = await import("../generators/sigmath.js");
  const files = {};
  for (const [index, { source, options }] of fc.sample(templates, { numRuns: 200, seed: 1 }).entries()) {
    if (!unlessRefused(() => precompile(source))) continue;
    for (const [name, text] of Object.entries(options?.partials ?? {})) files[`${index}/${name}`] = text;
    files[`${index}/page.sigil`] =
      `{{#data unknown}}${source}{{#define last}}{{#data {}}}{{ $planted }}{{/define}}`;
  }
  const project = folder(files);
  project.link("node_modules/typescript", resolve("node_modules/typescript"));
  const pages = Object.keys(files).filter((name) => name.endsWith("/page.sigil"));
  const { stderr } = await project.command(["check", ...pages]);
  expect(pages.length).toBeGreaterThan(100);
  expect(stderr.match(/no member "\$planted"/g)).toHaveLength(pages.length);
  expect(stderr).not.toMatch(/invalid-type|of type (?:any|unknown)\b(?!\[)/);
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
