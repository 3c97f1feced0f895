import { expect, test } from "vitest";
import { editorWith, SITE } from "./support.js";

const editor = editorWith(SITE);

const USE = '{{#use button, badge as pill from "./ui.sigil"}}';

test.each([
  ["{{#if $a}}{{#each $b as @c}}{{/▮", ["each"]],
  ["{{#if $a}}{{#each $b as @c}}{{/each}}{{/▮}}", ["if"]],
  ["{{ $user }}{{ $$site }}{{ @n = 1 }}{{ $▮", ["$user", "$$site"]],
  ["{{#each $a as @item, @key}}{{ @▮ }}{{/each}}", ["@item", "@key"]],
  ["{{#each $a as @item}}{{/each}}{{ @n = 1 }}{{ @▮ }}", ["@n"]],
  ["{{#each $a as @item}}<p>{{ @▮\n</p>", ["@item"]],
  ["{{ sum($a, @row => @▮", ["@row"]],
  ["{{#await $p as @value}}{{#catch @error}}{{ @▮ }}{{/await}}", ["@error"]],
  ["{{ $outer }}{{#define row}}{{ $inner }}{{ $▮ }}{{/define}}", ["$inner"]],
  ["{{#each $a as @item, @key, @loop}}{{ @loop.▮ }}{{/each}}", ["first", "last", "number"]],
  ["{{ $user.name }}{{ $shop.city }}{{ $user.▮", ["name"]],
  ["{{#each $a ▮", ["as"]],
  ["{{#each $a as @▮", []],
  ["{{/* $▮ */}}", []],
  ['{{ "a ▮" }}', []],
  ['{{> "./parts/▮', ["card.sigil", "logo.svg"]],
  ['{{> "./parts/▮"}}', ["card.sigil", "logo.svg"]],
  ['{{#embed "./parts/l▮"}}', ["card.sigil", "logo.svg"]],
  ['{{#use a from "./parts/▮"}}', ["card.sigil"]],
  ['{{> "./nowhere/▮"}}', []],
  ['{{#import { a } from "./lib/▮"}}', ["index.js", "money.ts", "text.js", "types.ts"]],
  ['{{#import { ▮ } from "./lib/index.js"}}', ["shout", "whisper", "price"]],
  ['{{> "./parts/card.sigil" ▮}}', ["name", "price"]],
  ['{{> "./parts/card.sigil" name = 1, ▮', ["price"]],
  ['{{> "./parts/card.sigil" name = 1, p▮}}', ["price"]],
  ['{{> "kit/tile" ▮}}', ["caption"]],
  [
    "{{#data { a: Map<string, { b: 1 }>, readonly c?: (d: 1) => 2 // e: 3\n f: 'g:' } }}{{ $▮",
    ["$a", "$c", "$f"],
  ],
  ["{{#define row}}{{#data { cells: string[] } }}{{/define}}{{> row ▮}}", ["cells"]],
  ['{{#import type { User } from "./lib/types.js"}}{{#data { user: ▮ } }}', ["User"]],
  ['{{> "./Convert.wiki" ▮}}', ["metres"]],
  ['{{#use badge, ▮ from "./ui.sigil"}}', ["button"]],
  [`${USE}{{#define row}}{{/define}}{{> ▮`, ["row", "button", "pill"]],
  [`${USE}{{> button ▮}}`, ["kind", "label"]],
  [`${USE}{{#layout button}}{{#fill ▮`, ["icon"]],
  ['{{#layout "./base.sigil"}}{{#fill head}}{{/fill}}{{#fill ▮}}{{/layout}}', ["side-bar"]],
  ['{{#slot footer /}}{{ filled("▮") }}', ["footer"]],
])("%j offers just %j", async (text, labels) => {
  expect(await editor.labels(text)).toEqual(labels);
});

test.each([
  ["page.sigil", "{{#▮", ["if", "each", "define", "layout"], ["else", "fill"]],
  ["page.sigil", "{{#if $a}}{{#▮}}{{/if}}", ["else", "if"], ["fill", "define"]],
  ["page.sigil", '{{#layout "./base.sigil"}}{{#f▮', ["fill"], ["else"]],
  ["page.sigil", "{{ $a }}{{ ▮ }}", ["$a", "uppercase", "sort", "true"], ["span"]],
  ["page.sigil", "{{▮}}", ["uppercase"], []],
  ["page.sigil", "{{ 1 + }}<a href='{{ round(upp▮", ["uppercase"], []],
  ["page.sigil", '{{#import { shout as loud } from "./lib/text.js"}}{{#if ▮', ["loud"], ["shout"]],
  ["page.sigil", "{{#if $a}}<▮{{/if}}", ["div"], ["uppercase"]],
  ["page.sigil", '<a class="{{ $a > 1 }}" ▮>', ["href"], ["class"]],
  ["page.sigil", '{{ $a }}<input type="▮">', ["checkbox"], []],
  ["note.txt.sigil", "<▮", [], ["div"]],
  ["page.hbs", "{{#▮", ["if", "each"], ["lookup"]],
  [
    "page.hbs",
    "{{title}}{{#each rows as |row at|}}{{▮",
    ["title", "rows", "row", "at", "@index", "lookup"],
    ["each"],
  ],
  ["page.hbs", '{{#*inline "cell"}}{{/inline}}{{> ▮', ["cell", "person"], []],
  ["page.hbs", "{{a}}<▮", ["span"], []],
  ["Page.wiki", "{{#▮", ["#if", "#switch"], []],
  ["Page.wiki", "{{▮", ["Convert", "PAGENAME", "CURRENTYEAR", "lc"], []],
  ["Page.wiki", "{{{size|1}}} {{{▮", ["size"], ["lc"]],
  ["page.mv", "<Mv▮", ["MvIF", "MvEVAL"], ["mvt:if"]],
  ["page.mv", '<MvASSIGN NAME="l.sum" VALUE="1"><MvEVAL EXPR="{ 1 + ▮', ["l.sum", "toupper"], []],
  ["page.mv", '<MvINCLUDE FILE="▮', ["part.mv"], []],
  ["page.mv", "<d▮", ["div"], []],
  ["page.mvt", "<mvt:▮", ["mvt:foreach"], ["MvIF"]],
  ["page.mvt", "&mvte:product:name; &mvt:▮", ["product:name"], []],
  ["page.cml", 'set rate 2\r\n"$(▮', ["rate"], []],
  ["page.cml", '"$up▮', ["upper"], []],
  ["page.cml", "inc▮", ["include"], []],
  ["page.cml", "include ▮", ["head.i"], []],
  ["page.terremote", "$t▮", ["tuc"], []],
])("%s: %j offers %j, and not %j", async (name, text, wanted, unwanted) => {
  const labels = await editor.labels(text, name);
  expect(labels).toEqual(expect.arrayContaining(wanted));
  expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
});

test.each([
  ["$user", "{{ $user }}{{ $u▮s + 1 }}", "{{ $user }}{{ $user + 1 }}"],
  ["$$site", "{{ $$site }}{{ $$▮ }}", "{{ $$site }}{{ $$site }}"],
  ["each", "😀\r\n{{#ea▮", "😀\r\n{{#each"],
  ["uppercase", "\ufeff{{ up▮($a) }}", "\ufeff{{ uppercase($a) }}"],
  ["card.sigil", '{{> "./parts/ca▮rt.sigil"}}', '{{> "./parts/card.sigil"}}'],
  ["side-bar", '{{#layout "./base.sigil"}}{{#fill side-▮}}', '{{#layout "./base.sigil"}}{{#fill side-bar}}'],
  ["href", "\ufeff<a hr▮>", '\ufeff<a href="">'],
  ["/p", "<p>{{ $a }}</▮", "<p>{{ $a }}</p>"],
])("choosing %s in %j gives %j", async (label, text, result) => {
  expect(await editor.accept(label, text)).toBe(result);
});

test("a function comes with its signature and description", async () => {
  const { items } = await editor.ask("completion", "{{ ▮ }}");
  expect(items.find(({ label }) => label === "abs")).toMatchObject({
    detail: "abs(n)",
    documentation: { value: expect.stringContaining("Drops the sign.") },
  });
  expect(items.filter(({ kind, detail }) => kind === 3 && !detail)).toEqual([]);
});

test("every tag is described", async () => {
  const { items } = await editor.ask("completion", "{{#▮");
  expect(items.filter(({ detail, documentation }) => !detail || !documentation)).toEqual([]);
});

test("a full stop in the text offers nothing", async () => {
  const context = { triggerKind: 2, triggerCharacter: "." };
  expect(await editor.ask("completion", "<p>End.▮", "page.sigil", { context })).toBeNull();
});
