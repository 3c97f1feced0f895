// What Vite does beyond building: the dev server, its dependency optimiser and SSR.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import sigilate from "sigilate/vite";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { project, run, sharedRuntime } from "../plugin/support.js";
import { ACME } from "../support/packages.js";

const config = (...plugins) => ({
  configFile: false,
  logLevel: "silent",
  plugins: [sharedRuntime, ...plugins],
});
const rolldownOptions = { output: { entryFileNames: "main.mjs" } };

async function serve(settings) {
  const server = await createServer({ ...settings, server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  return server;
}

describe("a package whose script re-exports a template", () => {
  const SITE = {
    ...ACME,
    "node_modules/kit/package.json":
      '{ "type": "module", "main": "index.js", "dependencies": { "@acme/ui": "1" } }',
    "node_modules/kit/index.js": 'export { badge } from "@acme/ui";',
    "package.json": '{ "type": "module", "dependencies": { "kit": "1" } }',
    "main.js": 'import { badge } from "kit"; export const text = badge({ label: "a" });',
    "print.js": 'import { text } from "./main.js"; console.log(text);',
  };

  test("works in SSR, served and built", async () => {
    project(SITE);
    expect((await (await serve(config(sigilate()))).ssrLoadModule("/main.js")).text).toBe("<b>·A</b>");
    await build({ ...config(sigilate()), build: { ssr: "print.js", rolldownOptions } });
    expect(run()).toBe("<b>·A</b>\n");
  });

  test("is optimised, and its templates reach the browser compiled", async () => {
    project({ ...SITE, "index.html": '<script type="module" src="/main.js"></script>' });
    const { middlewares } = await serve({ ...config(), plugins: [sigilate()] });
    const server = createHttpServer(middlewares).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());

    const modules = new Map([[`http://127.0.0.1:${server.address().port}/main.js`, ""]]);
    for (const url of modules.keys()) {
      const response = await fetch(url);
      expect(response.headers.get("content-type"), url).toMatch(/javascript/);
      modules.set(url, await response.text());
      for (const [, specifier] of modules.get(url).matchAll(/^(?:import|export) .*from ["'](.+)["']/gm)) {
        const { href } = new URL(specifier, url);
        if (!modules.has(href) && !href.includes("/dist/runtime/")) modules.set(href, "");
      }
    }
    expect([...modules.keys()].join()).toMatch(/\/\.vite\/deps\/kit\.js.*badge\.sigil.*dot\.sigil/);
    expect([...modules.values()].join()).toContain('"<b>"');
  });
});

test("index.html stays a page when every HTML file is a template", async () => {
  project({
    "index.html":
      '<p>{{ as is }}</p><script type="module">import a from "./a.html"; console.log(a({ n: 1 }));</script>',
    "a.html": "<p>{{ $n }}</p>",
  });
  const settings = () => config(sigilate({ include: ["*.html"] }));
  await build({ ...settings(), build: { rolldownOptions, modulePreload: false } });
  expect(readFileSync("dist/index.html", "utf8")).toContain("<p>{{ as is }}</p>");
  expect(run()).toBe("<p>1</p>\n");
  const server = await serve(settings());
  expect(await server.transformIndexHtml("/", readFileSync("index.html", "utf8"))).toContain("{{ as is }}");
});

test("the dev server takes a name with a question mark, and the plugin given twice", async () => {
  project({
    "main.js": 'import a from "./a.wiki"; import why from "./Why?.wiki"; export const text = a() + why();',
    "a.wiki": "{{Why?}} ",
    "Why?.wiki": "because",
  });
  const server = await serve(config(sigilate(), sigilate()));
  expect((await server.ssrLoadModule("/main.js")).text).toBe("because because");
});
