import { compile, interpret, precompile } from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, readAll, render, withPartials } from "../support/render.js";

const BADGE = "{{#define badge}}<b>{{ $text }}</b>{{/define}}";
const PANEL = `{{#define panel}}<p>{{#slot}}none{{/slot}}</p>{{#if filled("foot")}}<hr>{{#slot foot /}}{{/if}}{{/define}}`;
const TREE = "{{#define tree}}{{ $n }}{{#if $n}}{{> tree n = $n - 1}}{{/if}}{{/define}}";
const partials = {
  "ui.sigil": `ignored${BADGE}${PANEL}{{#define größe-2}}ß{{/define}}`,
  "title.sigil": '<p title="{{ $a }}">',
  "blocks/p.sigil": "<p>{{ $text }}{{#slot /}}</p>",
  "blocks/note.txt.sigil": "{{ $text }}",
  "blocks/open.sigil": "<script>",
  "a.css": "\ufeffa{b{c:d}} {{ $x }}",
  "open.js": 'f("',
  "end.js": 'f("</SCRIPT >")',
  "near.js": 'f("</scripts></style>")',
  "empty.js": "",
};

const warningsOf = (source) => precompile(source, withPartials({ partials })).warnings;

describe.each([{}, { untrusted: true }])("with the options %j", (options) => {
  test.each([
    [`{{> badge text = $a}}${BADGE}{{> badge}}`, "<b>&lt;</b><b></b>"],
    ["{{#define c}}\r\n  x\r\n\r\n  {{/define}}\r\n[{{> c}}]", "[  x\r\n]"],
    ["{{#define c}}\n{{/define}}\n[{{> c}}]", "[]"],
    ["{{ @v = 1 }}{{#define c}}[{{ $a }}{{ @v }}]{{ @v = 2 }}{{/define}}{{> c}}{{> c}}{{ @v }}", "[][]1"],
    ["{{#define c}}{{ @n = @n + $i }}{{ @n }}{{/define}}{{#each [1, 2] as @i}}{{> c i = @i}}{{/each}}", "12"],
    ["{{#define c}}{{ $a = 1 }}{{ $a }}{{/define}}{{> c a = $a}}{{ $a }}", "1&lt;"],
    ['{{#define c}}{{ fetchvar("$" + $k) }}{{/define}}{{> c k = "v", v = 3}}', "3"],
    [
      "{{#define c}}{{#slot /}}{{ $v }}{{/define}}{{ @v = 1 }}{{#layout c v = @v}}{{ @v = 2 }}{{/layout}}{{ @v }}",
      "12",
    ],
    [
      "{{#define c}}{{#each $l as @i}}{{#slot /}}{{ @i }}{{/each}}{{/define}}{{#layout c l = [1, 2]}}{{#layout c l = [3]}}-{{/layout}}{{/layout}}",
      "-31-32",
    ],
    ["{{#define c}}{{#slot /}}{{#slot /}}{{/define}}{{#layout c}}{{ @n = @n + 1 }}{{ @n }}{{/layout}}", "12"],
    [
      "{{#define c}}<title>{{#slot /}}</title>{{/define}}{{#layout c}}<i>{{/layout}}",
      "<title>&lt;i></title>",
    ],
    [`${TREE}{{> tree n = 3}}`, "3210"],
    [`${PANEL}{{> panel}}{{#layout panel}}x{{#fill foot}}{{/fill}}{{/layout}}`, "<p>none</p><p>x</p><hr>"],
    [
      `${PANEL}{{#define c}}{{#layout panel}}{{ filled() }}{{#slot /}}{{/layout}}{{/define}}{{> c}}{{#layout c}}!{{/layout}}`,
      "<p>false</p><p>true!</p>",
    ],
    ['{{> b text = 1}}{{> größe-2}}{{#use badge as b, größe-2 from "./ui.sigil"}}', "<b>1</b>ß"],
    [
      '{{#use panel from "./ui.sigil"}}{{#define c}}{{#layout panel}}{{#fill foot}}f{{/fill}}{{/layout}}{{/define}}{{> c}}',
      "<p>none</p><hr>f",
    ],
    [
      `${BADGE}{{#capture @n}}<i>{{ $a }}</i>{{/capture}}{{> badge text = @n}}{{ @n }}`,
      "<b><i>&lt;</i></b><i>&lt;</i>",
    ],
    [`${BADGE}<p title="a{{#capture @n}}"{{> badge}}{{/capture}}b">{{ @n }}`, '<p title="ab">"<b></b>'],
    ["{{#each [1, 2] as @i}}{{#capture @n}}({{ @n }}{{ @i }}){{/capture}}{{/each}}{{ @n }}", "((1)2)"],
    [
      "{{#capture @n}}{{ $none }}{{/capture}}{{#capture @z}}0{{/capture}}{{ if(@n, 1, 2) }}{{ if(@z, @z) }}",
      "20",
    ],
    [
      "{{#define c}}{{#capture @n}}{{#slot /}}{{/capture}}{{ @n }}{{ @n }}{{/define}}{{#layout c}}<br>{{/layout}}",
      "<br><br>",
    ],
    ['<style>{{#embed "./a.css"}}</style>', "<style>a{b{c:d}} {{ $x }}</style>"],
    ['<script>{{#embed "open.js"}}{{ $a }}")</script>', '<script>f("\\u003c")</script>'],
    [
      '<script>{{#embed "near.js"}}{{#embed "empty.js"}}</script>',
      '<script>f("</scripts></style>")</script>',
    ],
    [`${PANEL}{{#layout panel}}{{#embed "open.js"}}{{/layout}}`, '<p>f("</p>'],
    ['{{#layout "./blocks/" + "p" + ".sigil" text = $a}}!{{/layout}}', "<p>&lt;!</p>"],
    ['{{> concat("blocks/", "note.txt", ".sigil") text = $a}}', "&lt;"],
    ['{{ @f = "blocks/note.txt.sigil" }}{{> @f text = $a}}', "&lt;"],
    ['{{> "blocks/" + "note" + ".txt.sigil" text = $a}}', "&lt;"],
  ])("%s", (source, output) => {
    expect(render(source, { a: "<" }, { partials, ...options })).toBe(output);
  });
});

test.each([
  [`${BADGE}{{> bagde}}`, "unknown-component", 51, 'Did you mean "badge"?'],
  ["{{> card}}", "unknown-component", 5, "stands in quotes"],
  ['{{#use badge, nope from "ui.sigil"}}{{> nope}}', "unknown-component", 15, "are: badge, panel"],
  ['{{#use a from "title.sigil"}}', "unknown-component", 8, '{{> "title.sigil"}}'],
  ['{{#use a from "none.sigil"}}{{> a}}', "missing-file", 8, "none.sigil"],
  ['{{#use { a } from "ui.sigil"}}', "syntax", 8, "Write {{#use"],
  ['{{#use a from ""}}', "syntax", 15, "a file's name"],
  [`{{#use badge from "ui.sigil"}}${BADGE}`, "duplicate", 41, "badge"],
  [`{{#if 1}}${BADGE}{{/if}}{{> badge}}`, "misplaced", 10, "top level"],
  ["{{#define a(b)}}{{/define}}", "syntax", 12, "no parameters"],
  [`{{#layout badge}}x{{/layout}}${BADGE}`, "unknown-slot", 1, '"badge" has no slot'],
  ["{{> c}}{{#define c}}<p {{/define}}", "unfinished-markup", 1, "inside a tag"],
  [`<p title="{{> badge}}">${BADGE}`, "unsafe-place", 11, "between elements"],
  ["{{#define c}}{{> c}}{{/define}}{{> c}}", "depth-limit", 14, "nested"],
  ["{{#define c}}{{ 1 / $n }}{{/define}}{{> c n = 0}}", "division-by-zero", 17, "zero"],
  ["{{> card.sigil}}", "syntax", 5, "stands in quotes"],
  ["{{#layout ../base}}{{/layout}}", "syntax", 11, "stands in quotes"],
  [`{{> badge(text = 1)}}${BADGE}`, "syntax", 10, "without brackets"],
  [`{{ badge(1) }}${BADGE}`, "unknown-function", 4, "Write {{> badge"],
  ["{{#macro a}}{{/macro}}", "unknown-tag", 1, "{{#define name}}"],
  ["{{#capture @a}}x{{/capture}}{{#each @a as @b}}{{/each}}", "unsafe-place", 37, "is not text"],
  ["{{ filled($a) }}", "syntax", 4, 'filled("footer")'],
  ["{{#capture $a}}{{/capture}}", "syntax", 12, "@note"],
  ['{{#capture @a}}<p title="{{/capture}}', "ambiguous-context", 1, "Close each"],
  ["{{#capture @a}}{{/capture}}<title>{{ @a }}</title>", "unsafe-place", 38, "inside <title>"],
  ['{{#capture @a}}x{{/capture}}{{> "title.sigil" a = @a}}', "unsafe-place", 14, "between elements"],
  ["{{#capture @a}}x{{/capture}}<script>f({{ [@a] }})</script>", "unsafe-place", 42, "between elements"],
  ["{{#capture @a}}x{{/capture}}{{ uppercase(@a) }}", "unsafe-place", 32, "between elements"],
  ['<script>{{#embed "end.js"}}</script>', "unsafe-place", 9, "would end the script"],
  ['<svg><style>{{#embed "near.js"}}</style></svg>', "unsafe-place", 13, "would end the style"],
  ['<p onclick="{{#embed "open.js"}}">', "unsafe-place", 13, "would end the attribute"],
  ['{{#embed "none.css"}}', "missing-file", 1, "none.css"],
  ["{{#embed $a}}", "syntax", 10, "cannot be computed"],
  ['{{> "blocks/" + "none.sigil"}}', "missing-file", 1, "blocks/none.sigil"],
  ['{{> "blocks/" + "open.sigil"}}', "unfinished-markup", 1, "<script>"],
])("%s is the error %s", (source, code, column, advice) => {
  const error = failure(source, {}, { partials });
  expect(error).toMatchObject({ code, column });
  expect(error.message).toContain(advice);
  expect(error.others ?? []).toEqual([]);
});

test("a computed name, and any name in an untrusted template, stays in the root", () => {
  const options = { filename: "blocks/page.sigil", partials };
  expect(failure("{{> $a}}", { a: "../ui.sigil" }, options).code).toBe("missing-file");
  for (const source of ['{{#embed "../a.css"}}', '{{#use badge from "../ui.sigil"}}'])
    expect(failure(source, {}, { ...options, untrusted: true }).code).toBe("outside-root");
});

test("components, captures and embeds cannot multiply past the limits", () => {
  const doubling = Array.from(
    { length: 40 },
    (_, n) => `{{#define c${n + 1}}}{{> c${n}}}{{> c${n}}}{{/define}}`,
  );
  const components = `{{#define c0}}x{{/define}}${doubling.join("")}{{> c40}}`;
  const captures = "{{#each range(1, 40) as @i}}{{#capture @a}}x{{ @a }}{{ @a }}{{/capture}}{{/each}}";
  for (const source of [components, captures])
    expect(failure(source, {}, { limits: { steps: 5000 } }).code).toBe("steps-limit");
  expect(precompile(components).code.length).toBeLessThan(200_000);
  const embeds = '{{#embed "big"}}'.repeat(200);
  expect(() => compile(embeds, { load: () => "x".repeat(100_000) })).toThrow(/size-limit/);
});

test.each([
  ["a.txt.sigil", "{{#capture @n}}<{{ $a }}>{{/capture}}{{ uppercase(@n) }}", '<A,"B>'],
  ["a.json.sigil", '{{#capture @n}}"{{ $a }}{{/capture}}["{{ @n }}"]', '["\\"a,\\"b"]'],
  ["a.csv.sigil", "{{#capture @n}}{{ $a }}!{{/capture}}1,{{ @n }}", '1,"a,""b!"'],
  [
    "a.csv.sigil",
    "{{#define c}}{{ $v }},{{#slot /}}{{/define}}0,{{#layout c v = $a}}{{ $a }}{{/layout}}",
    '0,"a,""b","a,""b"',
  ],
  ["a.txt.sigil", "{{#define c}}<{{ $v }}{{/define}}{{> c v = $a}}", '<a,"b'],
  ["a.xml.sigil", "{{#capture @n}}<i>{{ '>' }}</i>{{/capture}}<a>{{ @n }}</a>", "<a><i>&gt;</i></a>"],
])("in %s, %s", (filename, source, output) => {
  expect(render(source, { a: 'a,"b' }, { filename })).toBe(output);
});

test("trim takes a component's indentation but no second line end, and an embedded file is still checked", () => {
  const options = { trim: true, partials };
  expect(render("{{#define c}}\n  <br>\n\n{{/define}}\n[{{> c}}]", {}, options)).toBe("[<br>\n]");
  expect(failure('<script>{{#embed "end.js"}}</script>', {}, options).code).toBe("unsafe-place");
});

test("CSV and JSON refuse a slot in a capture", () => {
  expect(failure("{{#capture @a}}{{#slot /}}{{/capture}}", {}, { escape: "csv" }).code).toBe("misplaced");
});

test("a stream waits inside captures, components and their fills", async () => {
  const wait = "{{#await $p as @v}}{{ @v }}{{/await}}";
  const { stream } = compile(
    `${PANEL}{{#define c}}${wait}{{/define}}{{#capture @n}}${wait}{{#layout panel}}{{> c p = $p}}${wait}{{/layout}}{{/capture}}[{{ @n }}]`,
  );
  expect(await readAll(stream({ p: Promise.resolve("<") }))).toBe("[&lt;<p>&lt;&lt;</p>]");
});

test("a function gets captured markup from toString()", () => {
  const functions = { size: (markup) => markup.toString().length };
  expect(render("{{#capture @n}}<br>{{/capture}}{{ size(@n) }}", {}, { functions })).toBe("4");
});

test("each part is a whole template", async () => {
  const { parts } = compile(BADGE + TREE, { limits: { depth: 5 } });
  expect(Object.keys(parts)).toEqual(["badge", "tree"]);
  expect(parts.constructor).toBeUndefined();
  expect(parts.badge({ text: "<" })).toBe("<b>&lt;</b>");
  expect(Buffer.from(parts.tree.bytes({ n: 2 })).toString()).toBe("210");
  expect(await readAll(parts.tree.stream({ n: 2 }))).toBe("210");
  expect(() => parts.tree({ n: 6 })).toThrow(/depth-limit/);
  expect(interpret(TREE).parts.tree({ n: 1 })).toBe("10");
  expect(Object.keys(compile("").parts)).toEqual([]);
});

test("a small component is inlined, and its constant arguments are folded", () => {
  const { code } = precompile(`${BADGE}${PANEL}{{#layout panel}}{{> badge text = "<"}}{{/layout}}`);
  expect(code).toContain('"<p><b>&lt;</b></p>"');
  expect(code).not.toContain("nextDepth");
});

test("an embedded file is a dependency", () => {
  const source = '{{#use badge from "ui.sigil"}}{{#define c}}{{#embed "./a.css"}}{{/define}}{{> c}}';
  expect(precompile(source, withPartials({ partials })).dependencies).toEqual(["ui.sigil", "a.css"]);
});

test.each([
  [`${BADGE}{{> badge txet = 1}}`, "unused-argument", 57, 'Did you mean "text"?'],
  ['{{> "title.sigil" a = 1, extra = 2}}', "unused-argument", 26, "$extra"],
  ['{{#use panel from "ui.sigil"}}{{#layout panel text = 1}}{{/layout}}', "unused-argument", 47, "$text"],
  ['{{ filled("fot") }}{{#slot foot /}}', "unknown-slot", 4, 'Did you mean "foot"?'],
])("%s warns of %s", (source, code, column, hint) => {
  expect(warningsOf(source)).toMatchObject([{ code, column, hint: expect.stringContaining(hint) }]);
});

test("an argument counts as read if a computed name may read it", () => {
  expect(warningsOf('{{#define c}}{{ fetchvar("$" + $k) }}{{/define}}{{> c k = "v", v = 1}}')).toEqual([]);
});
