import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { countCalls, DRIVERS, site, timeBuild } from "../bench/lib/sites.js";
import { Compiler } from "../src/compiler/compiler.ts";
import { compileFile } from "../src/compiler/template.ts";
import { dialectNamed } from "../src/dialects/index.ts";
import { DIALECT_NAMES } from "../src/dialects/names.ts";
import { declareTypes } from "../src/types/index.ts";

/** A compiler over files in memory, with the list of the files that it has parsed. */
function inMemory(files, options = {}) {
  const parsed = [];
  for (const dialect of DIALECT_NAMES.map(dialectNamed)) {
    const { parse } = dialect;
    const spy = vi.spyOn(dialect, "parse").mockImplementation((source, settings) => {
      parsed.push(source.filename);
      return parse(source, settings);
    });
    onTestFinished(() => spy.mockRestore());
  }
  const compiler = new Compiler(options);
  const start = (host, names) => compiler.start({ read: (path) => files[path], ...host }, names);
  const entry = (filename) => ({ filename, text: files[filename] });
  const link = (filename, compilation = start()) => compilation.link(entry(filename));
  const render = (filename, data, compilation) => compileFile(link(filename, compilation), {})(data);
  return { parsed, start, entry, link, render };
}

describe("the cache", () => {
  test("parses a file once for all its escapings, and again only when it changes", () => {
    const files = {
      "a.sigil": '{{> "b.sigil" x = $x}}',
      "a.xml.sigil": '{{> "b.sigil" x = $x}}',
      "b.sigil": "{{ $x }}",
    };
    const { parsed, render } = inMemory(files);
    expect([render("a.sigil", { x: "<>" }), render("a.xml.sigil", { x: "<>" })]).toEqual([
      "&lt;>",
      "&lt;&gt;",
    ]);
    expect(parsed.splice(0)).toEqual(["a.sigil", "b.sigil", "a.xml.sigil"]);
    files["b.sigil"] = "new";
    expect(render("a.sigil")).toBe("new");
    expect(parsed).toEqual(["b.sigil"]);
  });

  test("parses a faulty file once, and gives each includer its own chain", () => {
    const files = { "a.sigil": '{{> "c.sigil"}}', "b.sigil": '{{> "c.sigil"}}', "c.sigil": "{{ nope() }}" };
    const { parsed, link } = inMemory(files);
    expect(() => link("a.sigil")).toThrow(/^c\.sigil:1:4(?:(?!reached).)*reached from a\.sigil:1:1$/s);
    expect(() => link("b.sigil")).toThrow(/^c\.sigil:1:4(?:(?!reached).)*reached from b\.sigil:1:1$/s);
    expect(parsed).toEqual(["a.sigil", "c.sigil", "b.sigil"]);
  });

  test("notices another set of functions", () => {
    const { start, link } = inMemory({ "a.sigil": "{{ f() }}" });
    expect(() => link("a.sigil")).toThrow("unknown function");
    expect(compileFile(link("a.sigil", start({}, ["f"])), { functions: { f: () => 1 } })()).toBe("1");
  });

  test.each(DIALECT_NAMES)("may trust %s on whether it reads `escaped`", (name) => {
    const dialect = dialectNamed(name);
    const folder = new URL(
      `../src/dialects/${{ mvt: "miva" }[name] ?? name.split("-")[0]}/`,
      import.meta.url,
    );
    const code = readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith(".ts"))
      .map((path) => readFileSync(new URL(path, folder), "utf8"));
    expect(code.some((text) => /ettings\.escaped|\{[^{}\n]*\bescaped\b[^{}\n]*\}.*ettings/.test(text))).toBe(
      !!dialect.lowersByEscaping,
    );
  });
});

describe("a compilation", () => {
  test("shares a file between roots only if no root can change it", () => {
    const { parsed, start, link, render } = inMemory({
      "a/page.sigil": '{{> "../plain.sigil"}}{{> "../box.sigil"}}',
      "b/page.sigil": '{{> "../plain.sigil"}}{{> "../box.sigil"}}',
      "plain.sigil": "-",
      "box.sigil": '{{> "Box.wiki"}}',
      "Box.wiki": "{{Name}}",
      "a/Name.wiki": "a",
      "b/Name.wiki": "b",
    });
    const compilation = start();
    const pages = ["a/page.sigil", "b/page.sigil"];
    expect(pages.map((page) => render(page, {}, compilation))).toEqual(["-a", "-b"]);
    const [a, b] = pages.map((page) => link(page, compilation).reach());
    expect(a.filter((file) => b.includes(file)).map(({ path }) => path)).toEqual(["plain.sigil"]);
    expect(new Set(parsed).size).toBe(parsed.length);
  });

  test("knows what an edit, a new file and a deleted file outdate, through errors too", () => {
    const files = { "a.sigil": '{{> "b.sigil"}}', "b.sigil": '{{> "c.sigil"}}', "other.sigil": "" };
    const { start, link } = inMemory(files);
    const outdatedBy = (change) => {
      const compilation = start();
      link("other.sigil", compilation);
      if (files["c.sigil"]) link("a.sigil", compilation);
      else expect(() => link("a.sigil", compilation)).toThrow("cannot find");
      expect(compilation.isOutdated()).toBe(false);
      change();
      expect(compilation.isOutdated()).toBe(true);
      return [...compilation.outdatedPaths(start())].sort();
    };
    expect(outdatedBy(() => (files["c.sigil"] = "c"))).toEqual(["a.sigil", "b.sigil", "c.sigil"]);
    expect(outdatedBy(() => (files["b.sigil"] += "!"))).toEqual(["a.sigil", "b.sigil"]);
    expect(outdatedBy(() => delete files["c.sigil"])).toEqual(["a.sigil", "b.sigil", "c.sigil"]);
  });

  test("asks a host that resolves with promises once, for entries that are linked at the same time", async () => {
    const files = { "a.sigil": '{{> "@c"}}', "b.sigil": '{{> "@c"}}', "lib/c": '{{> "@d"}}', "lib/d": "d" };
    const { start, entry } = inMemory(files);
    const resolve = vi.fn(async (name) => `lib/${name.slice(1)}`);
    const compilation = start({ resolve });
    const [a, b] = await Promise.all(
      ["a.sigil", "b.sigil"].map((name) => compilation.linkAsync(entry(name))),
    );
    expect(compileFile(b, {})()).toBe("d");
    expect(a.reach()[1]).toBe(b.reach()[1]);
    expect(resolve).toHaveBeenCalledTimes(3);
  });

  test("refuses a chain that is too long, even if it has linked the end of it", () => {
    const chain = Array.from({ length: 1100 }, (_, at) => [`${at}.sigil`, `{{> "${at + 1}.sigil"}}`]);
    const { start, link } = inMemory({ ...Object.fromEntries(chain), "1100.sigil": "" });
    const compilation = start();
    link("500.sigil", compilation);
    expect(() => link("0.sigil", compilation)).toThrow("[depth-limit]");
  });

  test("declares the demands of every file in a long chain", () => {
    const uses = {
      3: "{{ $v.near }}",
      40: "{{ $v.n * 2 }}",
      70: "{{ $v.n }}",
      99: "{{#each $v.list as @x}}{{ @x }}{{/each}}",
    };
    const chain = Array.from({ length: 100 }, (_, at) => [
      `${at}.sigil`,
      `${uses[at] ?? "{{#if $v.often}}{{/if}}"}{{> "${at + 1}.sigil" v = $v}}`,
    ]);
    const { link } = inMemory({
      ...Object.fromEntries(chain),
      "100.sigil": "",
      "all.sigil": chain.map(([, text]) => text.replace(/\{\{>.*/, "")).join(""),
    });
    expect(declareTypes(link("0.sigil"))).toBe(declareTypes(link("all.sigil")));
  });

  test("declares the same types in whatever order it is asked", () => {
    const { start, link } = inMemory({
      "a.sigil": '{{> "b.sigil" unread = 1, y = $p, x = $q}}',
      "b.sigil": '{{ $x.name }}{{> "c.sigil" n = $y}}',
      "c.sigil": '{{ $n * 2 }}{{#if $more}}{{> "b.sigil" x = $more, y = 1}}{{/if}}',
    });
    const names = ["a.sigil", "b.sigil", "c.sigil"];
    const alone = names.map((name) => declareTypes(link(name)));
    const together = (order, compilation = start()) =>
      order.map((name) => declareTypes(link(name, compilation)));
    expect(alone[0]).toContain("p: Numeric");
    expect(together(names)).toEqual(alone);
    expect(together(names.toReversed()).reverse()).toEqual(alone);
  });
});

describe.each(Object.entries(DRIVERS))("%s", (name, args) => {
  test("parses each file once, and generates and infers each variant once", () => {
    const files = site({ pages: 3, partials: 2, depth: 2 });
    files["views/feed.xml.sigil"] = '<feed>{{> "./parts/0-1.sigil"}}</feed>';
    files["main.js"] += '\nexport { default as feed } from "./views/feed.xml.sigil";';
    expect(countCalls(files, args, ["parseFile", "generateModule", "inferFile"])).toEqual({
      parseFile: 9,
      generateModule: 10,
      inferFile: name === "sigilate build" ? 10 : 0,
    });
  });

  test("builds 100 pages over 100 partials in a heap of 512 MB", () => {
    expect(() => timeBuild(site({ pages: 100, partials: 100, depth: 1 }), args)).not.toThrow();
  });
});
