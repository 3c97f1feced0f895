// What every bundler must do.

import { readFileSync, rmSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { printing, project, run, write } from "../plugin/support.js";
import { ACME, ACME_PAGE } from "../support/packages.js";
import { FIXTURES, OPTIONS, PROJECT } from "./fixtures.js";
import { TOOLS } from "./tools.js";

const external = ["sigilate/runtime"];
const bundled = () => readFileSync("dist/main.mjs", "utf8");

describe.each(Object.entries(TOOLS))("%s", (name, { build, watch }) => {
  const failure = (options = {}) =>
    build([options], { external }).then(
      () => "The build should have failed.",
      ({ message, frame }) => `${message}\n${frame}`,
    );

  test("builds the fixtures, also with the plugin given twice", async () => {
    const folder = project(PROJECT);
    const warnings = await build([OPTIONS, OPTIONS]);
    const results = JSON.parse(run());
    for (const [index, [fixture, [, expected]]] of Object.entries(FIXTURES).entries())
      expect.soft(results[index], fixture).toEqual(expected);
    expect(warnings).toEqual([expect.stringMatching(/b\.sigil:1:4: .*Windows-1252/)]);
    expect(bundled()).not.toContain("ExpressionStatement");
    expect(bundled()).not.toContain(folder);
  });

  test("bundles a date with its time zone in under 20 kB, and nothing that is unused", async () => {
    project({
      "main.js": `import page from "./a.sigil"; import unused from "./unused.wiki";
        console.log(page({ at: new Date(1e12) }, { zone: "Asia/Tokyo" }));`,
      "a.sigil": '{{ date("l, jS F Y H:i P", $at) }}',
      "unused.wiki": "{{#ifeq: {{{a}}} | b | never shown}}",
    });
    await build([{}], { minify: true });
    expect(run()).toBe("Sunday, 9th September 2001 10:46 +09:00\n");
    expect(bundled()).not.toContain("never shown");
    expect(Buffer.byteLength(bundled())).toBeLessThan(20_000);
  });

  test("leaves the runtime out if told to, and writes declarations", async () => {
    project({ "main.js": printing("a.sigil"), "a.sigil": "{{ $title }}" });
    await build([{ types: true }], { external });
    expect(bundled()).toMatch(/from ?["']sigilate\/runtime["']/);
    expect(readFileSync("a.d.sigil.ts", "utf8")).toContain("title");
  });

  test("reports errors at the template's position", async () => {
    project({
      ...ACME,
      "main.js": printing("a.sigil"),
      "a.sigil": '\n{{> "./parts/b.sigil"}}',
      "parts/b.sigil": "\n\né {{ one() }}\n{{ two() }}",
    });
    const error = await failure();
    expect(error).toMatch(/parts\/b\.sigil:3:6: unknown function "one".*from a\.sigil:2:1/s);
    expect(error).toContain("é {{ one() }}");
    expect(error).toContain('parts/b.sigil:4:4: unknown function "two"');

    write({ "a.sigil": ACME_PAGE.source });
    expect(await failure({ untrusted: true, root: "parts" })).toContain("[outside-root]");
    write({ "main.js": 'import { sigil } from "sigilate";\nconsole.log(sigil`\n {{ nope() }}`());' });
    expect(await failure()).toContain('main.js:3:5: unknown function "nope"');
  });

  test("builds again when an included file changes, fails or appears", async () => {
    project({
      "main.js": `import a from "./views/a.sigil"; console.log(a);`,
      "views/a.sigil": '{{#layout "./b.html"}}{{> "./Page.wiki"}}{{/layout}}',
      "views/b.html": "first {{#slot /}}",
      "views/Page.wiki": "{{Box/Top}} {{Row {{{n}}}}}",
    });
    let latest = "";
    const built = (error) => {
      latest = error ?? bundled();
    };
    onTestFinished(await watch(built, { external }));
    // Written again on each look, since a watcher gives no sign of when it has started to listen.
    const gives = (files, expected) =>
      vi.waitFor(
        () => {
          if (!latest.includes(expected)) write(files);
          expect(latest).toContain(expected);
        },
        { timeout: 15_000, interval: 300 },
      );

    await gives({}, "first");
    await gives({ "views/b.html": "second {{#slot /}}" }, "second");
    await gives({ "views/b.html": '{{#slot /}}{{> "./new/deep/c.sigil"}}' }, "[missing-file]");
    // Rolldown watches only files that exist, so there the includer has to be saved again.
    const saved = (file) => (name === "rolldown" || name === "vite" ? { [file]: readFileSync(file) } : {});
    await gives({ "views/new/deep/c.sigil": "third", ...saved("views/b.html") }, "third");
    await gives({ "views/Box/Top.wiki": "fourth", ...saved("views/Page.wiki") }, "fourth");
    const listing =
      name === "rollup" ? { "views/Page.wiki": readFileSync("views/Page.wiki") } : saved("views/Page.wiki");
    await gives({ "views/Row 1.wiki": "fifth", ...listing }, "fifth");
  });
});

test("webpack's cache on disk outlives the process's own state, and follows the options", async () => {
  const folder = project({
    "main.js": 'import a from "./a.sigil"; console.log(a({ n: 1 }));',
    "a.sigil": '{{ "<" }}{{> "./b.html"}}',
    "b.html": "one",
  });
  const cache = { type: "filesystem", cacheDirectory: `${folder}/cache` };
  const rebuilt = (options) => TOOLS.webpack.build([options], { cache }).then(() => run());
  expect(await rebuilt({})).toBe("&lt;one\n");
  rmSync("dist", { recursive: true });
  expect(await rebuilt({})).toBe("&lt;one\n");
  write({ "b.html": "two" });
  expect(await rebuilt({})).toBe("&lt;two\n");
  expect(await rebuilt({ escape: "none" })).toBe("<two\n");
});
