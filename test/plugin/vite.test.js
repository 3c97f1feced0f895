import { readFileSync } from "node:fs";
import { join } from "node:path";
import sigilate from "sigilate/rollup";
import { build, createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { project, run, sharedRuntime, write } from "./support.js";

const SITE = {
  "site/main.ts": `import { raw, sigil, type Template } from "sigilate";
    import page from "./page.sigil?v=1";
    import source from "./parts/b.sigil?raw";
    import unused from "./unused.sigil";
    import crypt from "./crypt.mv";
    class Views {
      constructor(private readonly name: string) {}
      card: Template<{ a: unknown }> = sigil<{ a: unknown }>\`({{ $a }}{{> "@/b.sigil" a = 2}})\`;
    }
    export const text = [page({ a: "<" }), source, new Views("").card({ a: raw("<hr>") }), crypt({ a: "a" })].join(" ");`,
  "site/page.sigil": '{{> "@/b.sigil" a = $a}}{{> "./a.css"}}{{> "./a.json"}}{{> "./a.svg"}}{{ loud("x") }}',
  "site/parts/b.sigil": "{{ $a }}",
  "site/a.css": "css",
  "site/a.json": "json",
  "site/a.svg": "<svg></svg>",
  "site/unused.sigil": "never shown",
  "site/crypt.mv": `<MvEVAL EXPR="{ a CRYPT 'ab' }">`,
  "site/helpers.ts":
    "export type Text = string; export const loud = (text: Text): Text => text.toUpperCase();",
  "site/print.js": 'import { text } from "./main.ts"; console.log(text);',
};
const TEXT = "&lt;cssjson<svg></svg>X {{ $a }} (<hr>2) abxxB7HlIeckU";

/** The root is not the working folder, so that a path taken from the wrong one shows. */
const config = (options) => ({
  root: join(process.cwd(), "site"),
  configFile: false,
  logLevel: "silent",
  resolve: { alias: { "@": join(process.cwd(), "site/parts") } },
  plugins: [sigilate(options)],
});

/** Vite would otherwise transform the whole runtime for each server. */
const withSharedRuntime = (options) => ({ ...config(options), plugins: [sharedRuntime, sigilate(options)] });

async function serve(options, configure = withSharedRuntime) {
  const server = await createServer({ ...configure(options), server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  return server;
}

test.each([
  ["a client build", { lib: { entry: "print.js", formats: ["es"] } }],
  ["a server build", { ssr: "print.js" }],
])("%s", async (_, target) => {
  const folder = project(SITE);
  const rollupOptions = { output: { entryFileNames: "main.mjs" } };
  await build({ ...config({ functions: "./helpers.ts" }), build: { ...target, rollupOptions } });
  expect(run("site/dist/main.mjs")).toBe(`${TEXT}\n`);
  const code = readFileSync("site/dist/main.mjs", "utf8");
  for (const absent of ["never shown", "unknown function", "IANAZone", folder])
    expect(code).not.toContain(absent);
});

test("templates that are not saved as UTF-8 are built and served", async () => {
  project({
    "site/main.js": 'import page from "./page.sigil"; export const text = page();',
    "site/print.js": SITE["site/print.js"].replace(".ts", ".js"),
    "site/page.sigil": Buffer.from('café {{> "./wide.sigil"}}', "latin1"),
    "site/wide.sigil": Buffer.from("\ufeff日本", "utf16le"),
  });
  const rollupOptions = { output: { entryFileNames: "main.mjs" } };
  await build({ ...withSharedRuntime(), build: { ssr: "print.js", rollupOptions } });
  expect(run("site/dist/main.mjs")).toBe("café 日本\n");
  expect((await (await serve()).ssrLoadModule("/main.js")).text).toBe("café 日本");
});

test("the dev server renders on the server, and follows edits", async () => {
  project(SITE);
  const server = await serve({ functions: "./helpers.ts" }, config);
  const text = async () => (await server.ssrLoadModule("/main.ts")).text;
  expect(await text()).toBe(TEXT);
  write({ "site/a.css": "CSS", "site/parts/b.sigil": "b" });
  await vi.waitFor(async () => expect(await text()).toMatch(/^bCSSjson.* \(<hr>b\)/), 30_000);
});

test("the dev server notices a new file that a name could mean", async () => {
  project({ "site/a.wiki": "{{B}}", "site/c.wiki": "{{Row {{{n}}}}}" });
  const server = await serve();
  const text = async (url) => (await server.ssrLoadModule(url)).default({ n: 1 });
  expect([await text("/a.wiki"), await text("/c.wiki")]).toEqual(["[[:Template:B]]", "[[:Template:Row 1]]"]);
  write({ "site/B.wiki": "b", "site/Row 1.wiki": "one" });
  await vi.waitFor(
    async () => expect((await text("/a.wiki")) + (await text("/c.wiki"))).toBe("bone"),
    30_000,
  );
});

test("include can take files that Vite would treat as its own", async () => {
  project({
    "site/index.html": '<script type="module" src="/main.js"></script>',
    "site/main.js": `import a from "./views/a.html"; import b from "./views/b.svg"; import c from "./c.txt?raw";
      export const text = a({ n: 1 }) + b({ n: 2 }) + c; if (!import.meta.env.SSR) console.log(text);`,
    "site/views/a.html": "<p>{{ $n }}</p>",
    "site/views/b.svg": "<svg>{{ $n }}</svg>",
    "site/c.txt": "{{ c }}",
  });
  const options = { include: "views/*.{html,svg}" };
  const rollupOptions = { output: { entryFileNames: "main.mjs" } };
  await build({ ...config(options), build: { rollupOptions, modulePreload: false } });
  expect(run("site/dist/main.mjs")).toBe("<p>1</p><svg>2</svg>{{ c }}\n");
  expect((await (await serve(options)).ssrLoadModule("/main.js")).text).toBe("<p>1</p><svg>2</svg>{{ c }}");
});

test("?url is left to Vite", async () => {
  project({ "site/a.sigil": "{{ broken" });
  expect((await (await serve()).ssrLoadModule("/a.sigil?url")).default).toBe("/a.sigil");
});

test("an error in TypeScript's inline template has the file's own position", async () => {
  const folder = project({
    "site/a.tsx":
      'import { sigil } from "sigilate";\ninterface A {\n}\nexport default [<p />, sigil<A>`{{ nope() }}`];',
  });
  await expect((await serve()).transformRequest("/a.tsx")).rejects.toMatchObject({
    plugin: "sigilate",
    loc: { file: join(folder, "site/a.tsx"), line: 4, column: 35 },
  });
});

test("an id that the plugin has not made up opens no file", async () => {
  const folder = project({ "site/main.js": "", "private.txt": "private" });
  const { load } = (await serve()).config.plugins.find(({ name }) => name === "sigilate");
  expect(await load.handler(`${folder}/private.txt.sigil?sigilate=sigmath-none`)).toBe(null);
});

test.each(["C:\\site\\views\\a.SIGIL", "C:/site/views/a.sigil?import&t=1"])(
  "%s is a template",
  async (id) => {
    const { transform } = sigilate({ include: "**/views/**" });
    const { code } = await transform.handler.call({ addWatchFile() {} }, "{{ $a }}", id);
    expect(code).toContain("sigilate/runtime");
    expect(await transform.handler.call({}, "", id.replace("views", "other"))).toBe(null);
  },
);
