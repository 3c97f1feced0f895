import { watch } from "rollup";
import { compile } from "sigilate";
import sigilate from "sigilate/rollup";
import { expect, onTestFinished, test, vi } from "vitest";
import { AS_COMPILED } from "./fixtures.js";
import {
  alias,
  build,
  output,
  printing,
  printingAll,
  project,
  run,
  sharedRuntime,
  write,
} from "./support.js";

test("includes give what they do under compile", async () => {
  const data = { a: "<'>", n: 3 };
  const cases = Object.entries(AS_COMPILED);
  const placed = cases.map(([, [files]], index) =>
    Object.entries(files).map(([name, source]) => [`${index}/${name}`, source]),
  );
  const main = printingAll(
    placed.map(([[page]]) => page),
    data,
  );
  const bundled = JSON.parse(await output({ "main.js": main, ...Object.fromEntries(placed.flat()) }));
  for (const [index, [name, [files, expected]]] of cases.entries()) {
    const [[filename, source]] = Object.entries(files);
    expect.soft(bundled[index], name).toEqual(expected);
    expect.soft(bundled[index], name).toBe(compile(source, { filename, load: (path) => files[path] })(data));
  }
});

test("the option root is where wiki names start", async () => {
  const files = { "main.js": printing("w/pages/a.wiki"), "w/pages/a.wiki": "{{B}}", "w/B.wiki": "b" };
  expect(await output(files, { root: "w" })).toBe("b");
});

test("the root may lie above the project", async () => {
  project({
    "app/main.js": printing("a.wiki"),
    "app/a.wiki": "{{B}}",
    "B.wiki": "b{{App/C}}",
    "App/C.wiki": "c",
  });
  process.chdir("app");
  await build({ root: ".." });
  expect(run()).toBe("bc");
});

test("includes and #import follow the bundler's aliases", async () => {
  const files = {
    "main.js": printing("page.sigil"),
    "page.sigil": '{{#layout "@/base.sigil"}}{{> "@/a.sigil"}}{{/layout}}',
    "lib/base.sigil": '[{{#slot /}}{{> "@/a.sigil"}}]',
    "lib/a.sigil": '{{#import { one } from "@/one.js"}}{{ one() }}{{> "./b.sigil"}}',
    "lib/b.sigil": "b",
    "lib/one.js": "export const one = () => 1;",
  };
  expect(await output(files, {}, { before: [alias("@/", "lib")] })).toBe("[1b1b]");
});

test("templates that another plugin supplies can include each other", async () => {
  const sources = {
    "main.js": 'import a from "virtual:a.sigil"; process.stdout.write(a({ n: 1 }));',
    "virtual:a.sigil": 'a{{#if $n}}{{> "virtual:b.sigil"}}{{/if}}',
    "virtual:b.sigil": 'b{{> "virtual:a.sigil"}}',
  };
  const memory = {
    name: "memory",
    resolveId: (id) => (id in sources ? id : null),
    load: (id) => sources[id],
  };
  expect(await output({}, {}, { before: [memory] })).toBe("aba");
});

test("a partial of two lazy pages in different folders is one shared chunk", async () => {
  project({
    "main.js": `for (const { default: page } of [await import("./a/a.sigil"), await import("./b/b.sigil")])
      process.stdout.write(page());`,
    "a/a.sigil": 'a{{> "../shared.sigil"}}',
    "b/b.sigil": 'b{{> "../shared.sigil"}}',
    "shared.sigil": "(shared)",
  });
  const { chunks } = await build();
  expect(run()).toBe("a(shared)b(shared)");
  expect(chunks.filter(({ code }) => code.includes("(shared)"))).toMatchObject([{ isDynamicEntry: false }]);
});

test("a build from a cache sees a changed partial", async () => {
  project({
    "main.js": printing("a.sigil"),
    "a.sigil": '{{#layout "./b.html"}}a{{/layout}}',
    "b.html": "{{#slot /}}",
  });
  const { cache } = await build();
  write({ "b.html": "[{{#slot /}}]" });
  await build({}, { cache });
  expect(run()).toBe("[a]");
});

test("a watching build follows partials, through errors too", async () => {
  project({
    "main.js": printing("a.sigil"),
    "a.sigil": '{{#layout "./b.sigil"}}a{{/layout}}',
    "b.sigil": "(one {{#slot /}})",
  });
  const watcher = watch({
    input: "main.js",
    output: { file: "dist/main.mjs" },
    plugins: [sharedRuntime, sigilate()],
  });
  onTestFinished(() => watcher.close());
  let latest;
  watcher.on("event", ({ code, error, result }) => {
    if (code === "ERROR") latest = error.pluginCode;
    if (code === "BUNDLE_END") latest = run();
    return result?.close();
  });
  // Written again on each look, since the watcher gives no sign of when it has started to listen.
  const gives = (files, expected) =>
    vi.waitFor(
      () => {
        if (latest !== expected) write(files);
        expect(latest).toBe(expected);
      },
      { timeout: 60_000, interval: 250 },
    );

  await gives({}, "(one a)");
  await gives({ "b.sigil": "(two {{#slot /}})" }, "(two a)");
  await gives({ "b.sigil": "no slot" }, "unknown-slot");
  await gives({ "b.sigil": '{{#slot /}}{{> "./c.html"}}' }, "missing-file");
  await gives({ "c.html": "c" }, "ac");
  await gives({ "c.html": "C" }, "aC");
});
