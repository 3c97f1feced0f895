import { describe, expect, test } from "vitest";
import { editorWith, SITE } from "./support.js";

const editor = editorWith(SITE);

const IMPORT =
  '{{#import greet, { shout, whisper } from "./lib/text.js"}}{{#import { price } from "./lib/index.js"}}';

describe("hover", () => {
  test.each([
    ["page.sigil", "{{#if ro▮und($a)}}", /round\(.*\).*Rounds/s],
    ["page.sigil", "{{#ea▮ch $a as @b}}{{/each}}", /\{\{#each items as/],
    ["page.sigil", "{{#each $rows as @row}}{{#if @r▮ow}}", /An item of `\$rows`/],
    ["page.sigil", `${IMPORT}{{ sh▮out($a) }}`, /shout\(text, times = 1\).*Makes a text loud\./s],
    ["page.sigil", `${IMPORT}{{ pr▮ice(1) }}`, /\(cents: number\): string.*Prints cents\./s],
    [
      "page.sigil",
      '{{#layout "./ba▮se.sigil"}}{{/layout}}',
      /Arguments: `title`.*`head`, `side-bar`, the body/s,
    ],
    ["page.sigil", "{{ $a }}<ta▮ble>", /table element/],
    ["page.hbs", "{{#ea▮ch a}}", /#each items/],
    ["Page.wiki", "{{#i▮f: a | b }}", /#if: text \| then \| else/],
    ["page.mv", '<MvEVAL EXPR="{ glos▮ub(1', /glosub\(s, search, replacement\)/],
    ["page.cml", '"$div▮ide(4 2)', /\$divide\(a b\)/],
    ["page.terremote", "$t▮uc{a}", /\$tuc\{/],
  ])("%s: %j", async (name, text, expected) => {
    expect(await editor.hover(text, name)).toMatch(expected);
  });

  test.each([
    ["page.sigil", "<p>{{ $▮a }}</p>", "escaped as HTML text"],
    ["page.sigil", "<p>{▮{ $a }}</p>", "escaped as HTML text"],
    ["page.sigil", "{{ 1 + }}<p>{{ trim($▮a) }}</p>", "escaped as HTML text"],
    ["page.sigil", '<p title="{{ $▮a }}">', "attribute in double quotes"],
    ["page.sigil", '<a href="{{ $▮a }}">', "checked as a whole URL"],
    ["page.sigil", '<a href="/p/{{ $▮a }}">', "URL's path"],
    ["page.sigil", '<a href="/?q={{ $▮a }}">', "one component"],
    ["page.sigil", "<script>let a = {{ $▮a }};</script>", "JSON"],
    ["page.sigil", '<p style="color: {{ $▮a }}">', "CSS value"],
    ["page.sigil", "<p {{ attrs($▮a) }}>", "attribute"],
    ["page.sigil", "<p>{{ raw($▮a) }}</p>", "not escaped"],
    ["page.sigil", "{{#define a}}<b>{{ $▮a }}</b>{{/define}}", "escaped as HTML text"],
    ["page.hbs", "{{▮a}}", "seven entities"],
    ["page.hbs", "{{{▮a}}}", "not escaped"],
    ["feed.xml.sigil", "<a>{{ $▮a }}</a>", "XML text"],
    ["rows.csv.sigil", "a,{{ $▮a }}", "CSV"],
    ["note.txt.sigil", "{{ $▮a }}", "not escaped"],
  ])("%s: %j says how the value is escaped", async (name, text, expected) => {
    expect(await editor.hover(text, name)).toContain(expected);
  });

  test("plain text has none", async () => {
    expect(await editor.hover("{{ $a }} wo▮rd")).toBeUndefined();
  });
});

test.each([
  ['{{> "./parts/ca▮rd.sigil"}}', "card.sigil", "«»"],
  ['{{ 1 + }}{{#layout "./ba▮se.sigil"}}', "base.sigil", "«»"],
  ['{{#embed "./parts/lo▮go.svg"}}', "logo.svg", "«»"],
  ['{{> "./parts/card.sigil" pr▮ice = 1}}', "card.sigil", "{{ «$price»"],
  ['{{#layout "./base.sigil"}}{{#fill side-b▮ar}}{{/fill}}{{/layout}}', "base.sigil", "{{#slot «side-bar»"],
  ['{{#use badge as pill from "./ui.sigil"}}{{> pi▮ll}}', "ui.sigil", "{{#define «badge»"],
  ['{{#use but▮ton from "./ui.sigil"}}', "ui.sigil", "{{#define «button»"],
  ["{{> r▮ow}}\n{{#define row}}{{/define}}", "page.sigil", "{{#define «row»"],
  ["{{ @n = 1 }}\n{{ @n = 2 }}{{ @▮n }}", "page.sigil", "{{ «@n»"],
  ["{{#capture @a}}x{{/capture}}{{ @▮a }}", "page.sigil", "{{#capture «@a»"],
  ["{{#each $a as @x}}\n{{#each @x as @x}}{{ @▮x }}", "page.sigil", "{{#each @x as «@x»"],
  ["{{#each $a as @x}}\n{{#each @▮x as @x}}", "page.sigil", "{{#each $a as «@x»"],
  ['{{> "kit/ti▮le"}}', "tile.sigil", "«»"],
  ["{{#data { a: 1; note?: string } }}{{ $no▮te }}", "page.sigil", "{{#data { a: 1; «note»"],
  ['{{#import type { User } from "./lib/types.js"}}{{#data Us▮er}}', "types.ts", "export interface «User»"],
  ["{{ map($a, @x => @▮x) }}", "page.sigil", "{{ map($a, «@x»"],
  [`${IMPORT}{{ sh▮out($a) }}`, "text.js", "export function «shout»"],
  [`${IMPORT}{{ whi▮sper($a) }}`, "text.js", "const «quiet»"],
  [`${IMPORT}{{ gr▮eet($a) }}`, "text.js", "export default function «greet»"],
  [`${IMPORT}{{ pr▮ice($a) }}`, "money.ts", "export const «money»"],
  ['{{#import { whisper, sh▮out } from "./lib/index.js"}}', "text.js", "export function «shout»"],
])("the definition for %j is in %s at %j", async (text, ...expected) => {
  expect(await editor.definition(text)).toEqual(expected);
});

test.each([
  ["Page.wiki", "{{conv▮ert|1}}", "Convert.wiki", "«»"],
  ["Page.wiki", "{{Conv▮ert|1}}", "Convert.wiki", "«»"],
  ["page.hbs", "{{> per▮son}}", "person.hbs", "«»"],
  ["page.hbs", "{{#each a as |row|}}{{r▮ow}}", "page.hbs", "{{#each a as |«row»"],
  ["page.cml", "include he▮ad.i", "head.i", "«»"],
  ["page.cml", 'set rate 2\r\n"$(ra▮te)', "page.cml", "set «rate»"],
  ["page.mv", '<MvINCLUDE FILE="pa▮rt.mv">', "part.mv", "«»"],
  ["page.mv", '<MvEVAL EXPR="{ ad▮d(1) }">\n<MvFUNCTION NAME="Add">', "page.mv", '<MvFUNCTION NAME="«Add»'],
])("%s: the definition for %j is in %s at %j", async (name, text, ...expected) => {
  expect(await editor.definition(text, name)).toEqual(expected);
});

test.each(['{{> "./no▮ne.sigil"}}', "{{ ro▮und(1) }}", "te▮xt"])("%j has no definition", async (text) => {
  expect(await editor.definition(text)).toBeUndefined();
});

test("the unsaved text of a module counts", async () => {
  editor.type("lib/fresh.js", "export const fresh = (a) => a;");
  expect(await editor.labels('{{#import { ▮ } from "./lib/fresh.js"}}')).toEqual(["fresh"]);
  editor.type("lib/fresh.js", "export const fresh = (a) => a; export const");
  expect(await editor.labels('{{#import { ▮ } from "./lib/fresh.js"}}')).toEqual(["fresh"]);
});

test.each([
  [
    "page.sigil",
    `{{#define row}}{{#slot cell /}}{{/define}}
{{#layout "./base.sigil"}}{{#fill head}}{{ @n = 1 }}{{/fill}}{{#each $rows as @row}}{{> row}}{{#if $`,
    [
      { row: ["#slot cell"] },
      { '#layout "./base.sigil"': [{ "#fill head": ["@n"] }, { "#each $rows as @row": ["> row", "#if $"] }] },
    ],
  ],
  ["Page.wiki", "{{{a}}} {{Convert|{{{a}}}}}", ["a", "Convert.wiki"]],
  ["page.cml", "set a 1\ninclude head.i\nset a 2\n", ["a", "head.i"]],
])("the outline of %s", async (name, text, expected) => {
  const names = (items) =>
    items.map(({ name, children }) => (children.length > 0 ? { [name]: names(children) } : name));
  await editor.type(name, text);
  expect(names(await editor.request("documentSymbol", name))).toEqual(expected);
});
