// biome-ignore-all lint/suspicious/noTemplateCurlyInString: that is TerRemote's syntax
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { compile } from "sigilate";
import sigilate from "sigilate/rollup";
import { expect, test } from "vitest";
import { buildWithRuntime, printing, project, run } from "./support.js";

const CHECKOUT = fileURLToPath(new URL("../../", import.meta.url));

/** Something that each optional part leaves in a bundle that is not minified. */
const EXTRAS = {
  luxon: /class IANAZone/,
  entities: /EntityDecoder/,
  crypt: /unixCryptTd/,
  fonts: /‘’‚/,
  kernel: /WebAssembly/,
  stream: /function renderStream/,
  retired: /takeBytesLater/,
  wiki: /function wiki[A-Z]/,
  miva: /function miva[A-Z]/,
  cml: /function cml[A-Z]/,
  terremote: /function ter[A-Z]/,
  handlebars: /function hbs[A-Z]/,
  compiler: /ExpressionStatement/,
};

const extrasIn = (code) => Object.keys(EXTRAS).filter((name) => EXTRAS[name].test(code));

test.each([
  ["a.sigil", "<p>{{ $a * 2 }}</p>", []],
  ["a.sigil", '{{ date("H:i T", $a) }}', ["luxon"]],
  [
    "a.sigil",
    '{{ datetime($a) }} {{ join(sort(map([$a], @x => plural(@x, { other: "#" })))) }}{{ $$a }}',
    [],
  ],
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
  const { code, warnings } = await buildWithRuntime();
  expect(extrasIn(code)).toEqual(expected);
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
  const { code } = await buildWithRuntime();
  expect(extrasIn(code)).toEqual(expected);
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

test("a wiki template bundles only the words about pages that it calls", async () => {
  const WORDS = /(?<=function )(?:parseTitle|wiki(?:PageWord|Url|Exists|Element|AnchorEncode))\b/g;
  const bundled = async (source) => {
    project({ "main.js": printing("a.wiki"), "a.wiki": source, "B.wiki": "{{#expr: {{{1}}} }}" });
    return (await buildWithRuntime()).code.match(WORDS)?.sort() ?? [];
  };
  expect(await bundled("{{B|1}} {{Missing}} {{ns:10}} {{DIRMARK}} {{SITENAME}}")).toEqual([]);
  expect(await bundled("{{PAGENAME}}")).toEqual(["parseTitle", "wikiPageWord"]);
});

test("a wiki module reads the page, and finds its subpages", async () => {
  project({
    "main.js": 'import a from "./a.wiki"; process.stdout.write(a({}, { wiki: { page: "Template:Box" } }));',
    "a.wiki": "{{PAGENAME}} {{/doc}} {{SITENAME}}",
    "Box/doc.wiki": "{{TALKSPACE}}",
  });
  await buildWithRuntime();
  expect(run()).toBe("Box Template talk [[:Template:SITENAME]]");
});

test("an unused template leaves nothing", async () => {
  project({ "main.js": 'import a from "./a.sigil"; console.log(1);', "a.sigil": '{{ date("Y", $a) }}' });
  expect((await buildWithRuntime()).code).toMatch(/^console\.log\(1\);\n(\/\/#.*\n)?$/);
});

// The runtime is one file, and esbuild proves less of it to be pure than Rollup does.
test.each(["browser", "node"])(
  "esbuild for %s drops the parts of the runtime that are not called",
  async (platform) => {
    const stdin = { contents: 'export { fields } from "sigilate/runtime";', resolveDir: CHECKOUT };
    const { outputFiles } = await esbuild.build({
      stdin,
      platform,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    expect(outputFiles[0].text.length).toBeLessThan(300);
  },
);

test("a bundle names files from the project, and is the same wherever that lies", async () => {
  const files = {
    "main.js": printing("views/a.xml.sigil"),
    "views/a.xml.sigil": '{{ $a }}{{> "../b.sigil"}}{{> "./sub/c.wiki"}}',
    "b.sigil": "{{ f($a) }}",
    "views/sub/c.wiki": "{{ {{{a}}} }}",
    "f.js": "export const f = String;",
  };
  const folder = project(files);
  const { code } = await buildWithRuntime({ functions: "./f.js" });
  expect(code).toContain('"views/a.xml.sigil"');
  expect(code).not.toContain(folder);
  expect(code).not.toContain(CHECKOUT);
  project(files);
  expect((await buildWithRuntime({ functions: "./f.js" })).code).toBe(code);
});

test("the project's own import of a library of the runtime is not resolved for it", async () => {
  project({ "main.js": 'export * from "entities/decode";' });
  expect((await buildWithRuntime()).warnings).toMatchObject([{ code: "UNRESOLVED_IMPORT" }]);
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
