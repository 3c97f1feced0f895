// biome-ignore-all lint/suspicious/noTemplateCurlyInString: that is TerRemote's syntax
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { compile } from "sigilate";
import sigilate from "sigilate/rollup";
import { expect, test } from "vitest";
import { build, printing, project, run } from "./support.js";

const CHECKOUT = fileURLToPath(new URL("../../", import.meta.url));

const EXTRAS = {
  luxon: /node_modules\/luxon/,
  entities: /node_modules\/entities/,
  crypt: /sigilate:crypt/,
  fonts: /runtime\/fonts/,
  kernel: /runtime\/output\/kernel/,
  stream: /runtime\/output\/stream/,
  retired: /runtime\/retired/,
  sigmath: /runtime\/sigmath/,
  wiki: /runtime\/wiki/,
  miva: /runtime\/miva/,
  cml: /runtime\/cml/,
  terremote: /runtime\/terremote/,
  compiler: /dist\/src\//,
};

const extrasIn = (modules) =>
  Object.keys(EXTRAS).filter((name) => modules.some((id) => EXTRAS[name].test(id)));

test.each([
  ["a.sigil", "<p>{{ $a * 2 }}</p>", ["sigmath"]],
  ["a.sigil", '{{ date("H:i T", $a) }}', ["luxon"]],
  ["a.sigil", '{{ lengthw($a, "arial", 10) }}', ["fonts"]],
  ["a.wiki", "{{#expr: {{{a}}} + 1}}", ["wiki"]],
  ["a.wiki", "{{#ifeq: {{{b}}} | é | same}}", ["entities", "wiki"]],
  ["a.mv", '<MvEVAL EXPR="{ a + 1 }">', ["miva"]],
  ["a.mv", `<MvEVAL EXPR="{ a CRYPT 'ab' }">`, ["crypt", "miva"]],
  ["a.cml", '"$plus($(a) 1)', ["cml"]],
  ["a.terremote", "$math{${a} + 1}", ["terremote"]],
])("%s with %s bundles only %j", async (filename, source, expected) => {
  const data = { a: 5, b: "&eacute;" };
  project({ "main.js": printing(filename, data), [filename]: source });
  const { modules, warnings } = await build();
  expect(extrasIn(modules)).toEqual(expected);
  expect(warnings).toEqual([]);
  expect(run()).toBe(compile(source, { filename })(data));
});

test.each([
  ["default", []],
  ["bytes", ["kernel"]],
  ["stream", ["kernel", "stream"]],
])("importing %s bundles no other form, of partials either", async (name, expected) => {
  project({
    "main.js": `export { ${name} } from "./a.sigil";`,
    "a.sigil": '{{#layout "./b.sigil"}}{{ $a }}{{/layout}}',
    "b.sigil": "<p>{{#slot /}}</p>",
  });
  const { code, modules } = await build();
  expect(extrasIn(modules).filter((extra) => extra !== "sigmath")).toEqual(expected);
  expect(code.includes("WebAssembly")).toBe(name !== "default");
  expect(code.includes("yield")).toBe(name === "stream");
});

test.each([
  { format: "cjs", entryFileNames: "[name].cjs" },
  { format: "iife", entryFileNames: "[name].cjs" },
  {
    format: "cjs",
    entryFileNames: "[name].cjs",
    preserveModules: true,
    preserveModulesRoot: ".",
    exports: "named",
  },
])("the output may be %j", async (output) => {
  project({
    "main.js": printing("a.sigil", { a: "<" }),
    "a.sigil": '{{> "./b.html" a = $a}}',
    "b.html": "{{ $a }}",
  });
  await (await rollup({ input: "main.js", plugins: [sigilate()] })).write({ dir: "dist", ...output });
  expect(run("dist/main.cjs")).toBe("&lt;");
});

test("an unused template leaves nothing", async () => {
  project({ "main.js": 'import a from "./a.sigil"; console.log(1);', "a.sigil": '{{ date("Y", $a) }}' });
  expect((await build()).code).toMatch(/^console\.log\(1\);\n(\/\/#.*\n)?$/);
});

test("a bundle names files from the project, and is the same wherever that lies", async () => {
  const files = {
    "main.js": printing("views/a.xml.sigil"),
    "views/a.xml.sigil": '{{ $a }}{{> "../b.sigil"}}{{> "./sub/c.wiki"}}',
    "b.sigil": "{{ f($a) }}",
    "views/sub/c.wiki": "{{ {{{a}}} }}",
    "f.js": "export const f = String;",
  };
  const folder = project(files);
  const { code } = await build({ functions: "./f.js" });
  expect(code).toContain('"views/a.xml.sigil"');
  expect(code).not.toContain(folder);
  expect(code).not.toContain(CHECKOUT);
  project(files);
  expect((await build({ functions: "./f.js" })).code).toBe(code);
});

test("the project's own import of luxon is not resolved for it", async () => {
  project({ "main.js": 'export * from "luxon";' });
  expect((await build()).warnings).toMatchObject([{ code: "UNRESOLVED_IMPORT" }]);
});

test.each([
  ["signature", "signature.xml.sigil"],
  ["product-page", "page.sigil"],
])("examples/%s builds, and runs without code generation", async (name, filename) => {
  const read = (file) => readFileSync(`${CHECKOUT}examples/${name}/${file}`, "utf8");
  const { default: config } = await import(`../../examples/${name}/rollup.config.js`);
  project({ "data.json": read("data.json") });
  const bundle = await rollup({ ...config, onwarn: ({ message }) => expect.unreachable(message) });
  await bundle.write({ file: "dist/main.mjs" });
  expect(run()).toBe(compile(read(filename), { filename })(JSON.parse(read("data.json"))));
});
