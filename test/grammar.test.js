import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const { resolve } = createRequire(import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const ofExtension = (path) => readJson(new URL(`../editors/vscode/${path}`, import.meta.url));
const { contributes } = ofExtension("package.json");

let grammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(resolve("vscode-oniguruma/release/onig.wasm")));
  const [{ scopeName, path }] = contributes.grammars;
  const builtIn = ["html", "css", "javascript"].map((name) =>
    readJson(resolve(`tm-grammars/grammars/${name}.json`)),
  );
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => [ofExtension(path), ...builtIn].find((known) => known.scopeName === scope),
  });
  grammar = await registry.loadGrammar(scopeName);
});

function tokenize(source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

/** The innermost scope of the last token that is spelt `text`. */
const scopeOf = (text, source) =>
  tokenize(source)
    .findLast((token) => token.text.trim() === text)
    ?.scopes.at(-1);

test.each([
  ["{{ $größe }}", "$größe", "variable.other.data"],
  ["{{~ @row.name ~}}", "@row", "variable.other.local"],
  ["{{~ @row.name ~}}", "~}}", "punctuation.section.embedded.end"],
  ["{{ $$site.name }}", "$$site", "variable.other.shared"],
  ["{{ json({ a: { b: 1 }, ...$c }) }}", "b", "meta.object-literal.key"],
  ["{{ json({a:{b:1}}) + $c }}", "$c", "variable.other.data"],
  ['{{ uc("}}") + $c }}', "$c", "variable.other.data"],
  ['{{> "./card.sigil" ...$c}}', "...", "keyword.operator"],
  ["{{ map($a, @x => @x !== 1) }}", "=>", "keyword.operator"],
  ["{{ map($a, @x => @x !== 1) }}", "!==", "keyword.operator"],
  ["{{ $row.as }}", "as", "variable.other.property"],
  ["{{ $rows.0 }}", "0", "variable.other.property"],
  ["{{ round(2.55, 1) }}", "round", "entity.name.function"],
  ["{{ round(2.55, 1) }}", "2.55", "constant.numeric"],
  ["{{ if($a, true) }}", "if", "entity.name.function"],
  ["{{ if($a, true) }}", "true", "constant.language"],
  ["{{ $a\n  ?? 'none' }}", "??", "keyword.operator"],
  ["{{ $a <b }}", "<", "keyword.operator"],
  ['{{ "{{" }}', "{{", "string.quoted.double"],
  ['{{ "a\\" + $b }}', "$b", "variable.other.data"],
  ["{{ #else if $a }}", "#else if", "keyword.control"],
  ["{{#each $a as @b, @c}}", "as", "keyword.control"],
  ["{{/each}}", "/each", "keyword.control"],
  ["{{#iff $a}}", "#iff", "invalid.illegal"],
  ["{{#slot side-bar /}}", "side-bar", "entity.name.section"],
  ['{{> "./card.sigil" product = @p}}', "product", "variable.parameter"],
  ['{{#layout "./base.sigil"}}', "#layout", "keyword.control.include"],
  ["{{#define text-field}}", "text-field", "entity.name.section"],
  ["{{/define}}", "/define", "keyword.control"],
  ["{{> badge text = 1}}", "badge", "entity.name.section"],
  ["{{> concat($a)}}", "concat", "entity.name.function"],
  ['{{#use aside as b from "./a.sigil"}}', "aside", "entity.name.section"],
  ['{{#use aside as b from "./a.sigil"}}', "from", "keyword.control.import"],
  ["{{#capture @note}}", "@note", "variable.other.local"],
  ['{{#embed "./a.css"}}', "#embed", "keyword.control.include"],
  ['{{#import { money as price } from "./a.js"}}', "price", "entity.name.function"],
  ['{{#import { money as price } from "./a.js"}}', "from", "keyword.control.import"],
  ['{{#import type { User } from "./a.js"}}', "type", "keyword.control.import"],
  ["{{#data { user: { name: User }}}}", "user", "variable.other.property"],
  ["{{#data { a: { b: 1 }} | User }}", "User", "entity.name.type"],
  ["{{#data {\n// it's }}\na: 1 } }}{{ $b }}", "$b", "variable.other.data"],
  ["{{/* a\n{{ $b }}\n*/}}", "{{ $b }}", "comment.block"],
  ["{{#verbatim}}\n{{ $b }}\n{{/verbatim}}", "{{ $b }}", "markup.raw"],
  ["{{#verbatim}}{{{{/verbatim}}{{ $b }}", "$b", "variable.other.data"],
])("in %j, %j is %s", (source, text, scope) => {
  expect(scopeOf(text, source)).toBe(`${scope}.sigil`);
});

test.each([
  '<a href="/{{ $a ?? "x" }}">',
  "<a href={{ $a }}>",
  "<input {{#if $a > 1}}checked{{/if}}>",
  '<h{{ $a }} id="b">c</h{{ 1 + 1 }}>',
  "<!-- {{ $a }} -->",
  "<script>const a = {{ $a }};</script>",
  '<script>const a = "{{ $a }}";</script>',
  "<style>p { color: {{ $a }} }</style>",
  '{{ $a + "unclosed }}',
  "{{ $a }}}",
])("a tag is found in %j, and HTML goes on after it", (source) => {
  expect(scopeOf("$a", source)).toBe("variable.other.data.sigil");
  expect(tokenize(`${source}\n<hr>`).at(-2).scopes).toEqual(tokenize("<hr>").at(-2).scopes);
  expect(scopeOf("hr", `${source}\n<hr>`)).toBe("entity.name.tag.html");
});

test("every tag of the examples is found, and none is marked invalid", () => {
  const folder = new URL("../examples/", import.meta.url);
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".sigil"));
  expect(names).not.toEqual([]);
  for (const name of names) {
    const source = readFileSync(new URL(name, folder), "utf8");
    const scopes = tokenize(source).map((token) => token.scopes.at(-1));
    expect(scopes, name).not.toContain("invalid.illegal.sigil");
    const ends = scopes.filter((scope) => scope === "punctuation.section.embedded.end.sigil");
    expect(ends.length, name).toBe(source.match(/(?<!\*\/)\}\}/g).length);
  }
});

test("blocks fold, unless they end on their own line", () => {
  const { start, end } = ofExtension(contributes.languages[0].configuration).folding.markers;
  const lines = ["{{#each $a as @b}}", "{{#if $a}}b{{/if}}", "{{#slot /}}", "  {{/each}}", "{{/* a */}}"];
  expect(lines.filter((line) => new RegExp(start).test(line))).toEqual([lines[0]]);
  expect(lines.filter((line) => new RegExp(end).test(line))).toEqual([lines[3]]);
});
