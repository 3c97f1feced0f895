import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compile } from "sigilate";
import { createLoader, createViews, renderFile } from "sigilate/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folder, SAVED_AS, SITE } from "../support/files.js";

describe("renderFile", () => {
  test.each(Object.entries(SITE.outputs))("renders %s", async (name, output) => {
    expect(await renderFile(folder(SITE.files).path(`my views/${name}`), SITE.data)).toBe(output);
  });

  test.each(Object.entries(SAVED_AS))("reads %s, also in an included file", async (_, save) => {
    const { path } = folder({ "a.sigil": save('é{{> "./b.sigil"}}'), "b.sigil": save("“5 €”") });
    expect(await renderFile(pathToFileURL(path("a.sigil")))).toBe("é“5 €”");
  });

  test("takes a URL as a string, as import.meta.resolve gives it", async () => {
    const { path } = folder({ "a é.sigil": "found" });
    expect(await renderFile(pathToFileURL(path("a é.sigil")).href)).toBe("found");
  });

  test("takes options and a context, and keeps different options apart", async () => {
    const file = folder({ "a.sigil": '{{ f() }}{{ $x }} {{ date("Y", "now") }}' }).path("a.sigil");
    const context = { now: new Date(0) };
    expect(await renderFile(file, {}, { functions: { f: () => "<" } }, context)).toBe("&lt; 1970");
    const functions = { f: () => "&" };
    expect(await renderFile(file, {}, { functions }, context)).toBe("&amp; 1970");
    expect(await renderFile(file, {}, { functions, escape: "none" }, context)).toBe("& 1970");
    await expect(renderFile(file, {}, { functions, strict: true })).rejects.toThrow("$x");
  });

  test("keeps different schemes apart", async () => {
    const file = folder({ "a.sigil": '<a href="{{ $a }}">' }).path("a.sigil");
    expect(await renderFile(file, { a: "notes:1" }, { schemes: ["notes"] })).toBe('<a href="notes:1">');
    expect(await renderFile(file, { a: "notes:1" }, { schemes: ["geo"] })).toBe('<a href="about:invalid">');
  });

  test("keeps trimmed and untrimmed files apart", async () => {
    const file = folder({ "a.sigil": ' ({{> "./b.sigil"}})\n', "b.sigil": " b\n" }).path("a.sigil");
    expect(await renderFile(file, {}, { trim: true })).toBe("(b)\n");
    expect(await renderFile(file, {}, { trim: false })).toBe(" ( b\n)\n");
  });

  test("compiles once for equal options", async () => {
    const { path, write } = folder({ "a.sigil": "one" });
    await renderFile(path("a.sigil"), {}, { cache: true });
    write("a.sigil", "two");
    expect(await renderFile(path("a.sigil"), {}, { cache: true })).toBe("one");
  });

  test("names a missing file, and refuses a callback", async () => {
    await expect(renderFile("nowhere.sigil")).rejects.toMatchObject({
      code: "ENOENT",
      message: expect.stringContaining("nowhere"),
    });
    expect(() => renderFile("a.sigil", {}, () => {})).toThrow("viewEngine()");
  });
});

describe("edits", () => {
  const files = { "a.sigil": '{{> "./b.sigil"}}', "b.sigil": "one" };

  test.each([
    ["young", 0],
    ["old", 60_000],
  ])("of a %s partial are noticed, and nothing else compiles again", async (_, age) => {
    const { path, write } = folder(files);
    vi.setSystemTime(Date.now() + age);
    onTestFinished(() => vi.useRealTimers());
    const views = createViews({ root: path() });
    const [first, second] = await Promise.all([views.template("a.sigil"), views.template("./a.sigil")]);
    expect(second).toBe(first);
    write("b.sigil", age ? "three" : "two");
    expect(await views.render("a.sigil")).toBe(age ? "three" : "two");
  });

  test("that break and mend a template are noticed", async () => {
    const { path, write } = folder(files);
    const views = createViews({ root: path() });
    await views.render("a.sigil");
    rmSync(path("b.sigil"));
    await expect(views.render("a.sigil")).rejects.toMatchObject({ code: "missing-file", line: 1 });
    write("b.sigil", "back");
    expect(await views.render("a.sigil")).toBe("back");
  });

  test("reach missing and computed wiki templates", async () => {
    const { path, write } = folder({ "A.wiki": "{{b}} {{ {{{name}}} }}", "C.wiki": "c" });
    const render = () => renderFile(path("A.wiki"), { name: "c" });
    expect(await render()).toBe("[[:Template:B]] c");
    write("B.wiki", "b");
    expect(await render()).toBe("b c");
    write("C.wiki", "C");
    expect(await render()).toBe("b C");
  });

  test("are ignored under `cache`", async () => {
    const { path, write } = folder(files);
    const views = createViews({ root: path(), cache: true });
    await views.render("a.sigil");
    write("b.sigil", "two");
    expect(await views.render("a.sigil")).toBe("one");
  });
});

describe("the root", () => {
  function site() {
    const project = folder({ "secret.sigil": "secret", "views-2/a.sigil": "secret", "views/ok.sigil": "ok" });
    project.link("views/file.sigil", "../secret.sigil");
    project.link("views/up", "..");
    project.link("views/alias.sigil", "ok.sigil");
    project.link("current", "views");
    return project;
  }

  test.each(["../secret.sigil", "../nothing.sigil", "../views-2/a.sigil", "file.sigil", "up/secret.sigil"])(
    "keeps %s out",
    async (name) => {
      const { path, write } = site();
      write("views/page.sigil", `\n{{> "${name}"}}`);
      const views = createViews({ root: path("views") });
      const outside = { code: "outside-root" };
      await expect(views.render(name)).rejects.toMatchObject(outside);
      await expect(views.render("page.sigil")).rejects.toMatchObject({ ...outside, line: 2 });
      await expect(renderFile(path("views/page.sigil"), {}, { untrusted: true })).rejects.toMatchObject(
        outside,
      );
      expect(() => createLoader(path("views"))(name)).toThrow("outside the root");
    },
  );

  test("may be a link, and hold links that stay inside", () => {
    const load = createLoader(site().path("current"));
    expect(compile('{{> "./alias.sigil"}}', { load })()).toBe("ok");
  });

  test("has no file for a name that cannot be one", () => {
    const load = createLoader(site().path("views"));
    for (const name of ["", "a\0b", "x".repeat(5000), "ok.sigil/a"]) expect(load(name)).toBeUndefined();
  });
});

describe("#import", () => {
  test("resolves from each file, packages too", async () => {
    const { path } = folder({
      "a.sigil":
        '{{#import { f } from "./f.js"}}{{#import g from "pkg"}}{{ f() }}{{ g() }}{{> "./sub/b.sigil"}}',
      "f.js": "export const f = () => 1;",
      "node_modules/pkg/package.json": '{ "exports": { "import": "./g.mjs" } }',
      "node_modules/pkg/g.mjs": "export default () => 2;",
      "sub/b.sigil": '{{#import { f } from "./f.js"}}{{ f() }}',
      "sub/f.js": 'export const f = () => "<";',
    });
    expect(await renderFile(path("a.sigil"))).toBe("12&lt;");
  });

  test.each([
    ['{ slg } from "./f.js"', /exports no function "slg".*Did you mean "slug"/s],
    ['{ slug } from "./none.js"', /cannot load the module ".\/none.js": there is no such file/],
    ['{ slug } from "./broken.js"', /cannot load the module ".\/broken.js": boom/],
  ])("%s fails at the tag", async (clause, message) => {
    const { path } = folder({
      "a.sigil": '{{> "./b.sigil"}}',
      "b.sigil": `\n{{#import ${clause}}}{{ ${/\w+/.exec(clause)}() }}`,
      "f.js": "export const slug = () => 1;",
      "broken.js": 'throw new Error("boom");',
    });
    const error = await renderFile(path("a.sigil")).catch((error) => error);
    expect(error).toMatchObject({ code: "missing-import", filename: path("b.sigil"), line: 2 });
    expect(error.message).toMatch(message);
    expect(error.message).toContain(`reached from ${path("a.sigil")}:1:1`);
  });

  test("works in a file that a computed name chooses, whatever is wrong with the others", async () => {
    const { path } = folder({
      "a.sigil": '{{> "./blocks/" + $kind + ".sigil"}}',
      "blocks/good.sigil": '{{> "../inner.sigil"}}',
      "blocks/faulty.sigil": "{{ 1 + }}",
      "blocks/lost.sigil": '{{#import { f } from "./none.js"}}{{ f() }}',
      "inner.sigil": '{{#import { f } from "./f.js"}}{{ f() }}',
      "f.js": "export const f = () => 1;",
    });
    const render = (kind) => renderFile(path("a.sigil"), { kind }).catch(({ code }) => code);
    expect(await Promise.all(["good", "faulty", "lost"].map(render))).toEqual([
      "1",
      "syntax",
      "missing-import",
    ]);
  });

  test("loads nothing for an untrusted template", async () => {
    const { path } = folder({
      "a.sigil": '{{#import { f } from "./f.js"}}{{ f() }}',
      "f.js": "globalThis.wasLoaded = true; export const f = () => 1;",
    });
    await expect(renderFile(path("a.sigil"), {}, { untrusted: true })).rejects.toMatchObject({
      code: "untrusted",
    });
    expect(globalThis.wasLoaded).toBeUndefined();
  });
});

test("a warning is given once", async () => {
  const { path } = folder({ "a.sigil": SAVED_AS["Windows-1252"]("café") });
  const warnings = [];
  const views = createViews({ root: path(), onWarning: (warning) => warnings.push(warning.code) });
  await views.render("a.sigil");
  await views.render("a.sigil");
  expect(warnings).toEqual(["encoding"]);
});
