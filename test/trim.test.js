import { expect, test } from "vitest";
import { render } from "./support/render.js";

const trimmed = (source, options) => render(source, { on: true, text: "\n  a" }, { trim: true, ...options });

test.each([
  ["  <p>\n\t a  b\r\n  \r  </p>\n", "<p>\na  b\r\n\r</p>\n"],
  [
    "<ul>\n  {{#each [1, 2] as @n}}\n    <li>{{ @n }} </li>\n  {{/each}}\n</ul>",
    "<ul>\n<li>1 </li>\n<li>2 </li>\n</ul>",
  ],
  ["  {{ $text }} b{{#if $on}} c{{/if}}", "\n  a b c"],
  ['<a\n  b="\n  c"\n  d>', '<a\nb="\n  c"\nd>'],
  ['<a b="c"\n  {{~#if $on}}\n  d{{/if}}>', '<a b="c"  d>'],
  ["  <PRE>\n  <b>\n  a</b>\n  </pre>\n  b", "<PRE>\n  <b>\n  a</b>\n  </pre>\nb"],
  ["<pre><pre></pre>\n  a</pre>", "<pre><pre></pre>\n  a</pre>"],
  ["{{#if $on}}<pre>{{#else}}<p>{{/if}}\n a{{#if $on}}</pre>{{/if}}\n b", "<pre>\n a</pre>\nb"],
  ["<!-- <pre>\n  a -->\n  <preview>\n  b", "<!-- <pre>\na -->\n<preview>\nb"],
  ["<svg><style/>\n  <style>\n  a{}</style>\n  </svg>", "<svg><style/>\n<style>\n  a{}</style>\n</svg>"],
  ...["textarea", "script", "style"].map((tag) => [
    `<${tag}>\n  a\n </${tag}>\n b`,
    `<${tag}>\n  a\n </${tag}>\nb`,
  ]),
])("%j", (source, expected) => expect(trimmed(source)).toBe(expected));

test.each([
  ["<b>\n  a</b>\n", "<b>\na</b>"],
  ["a\r\n", "a"],
  ["a\n\n", "a\n"],
  ["a", "a"],
  ["{{ $text }}", "\n  a"],
])("the included file %j", (part, expected) => {
  const partials = { "part.sigil": part };
  expect(trimmed('({{> "./part.sigil" text = $text}})\n', { partials })).toBe(`(${expected})\n`);
});

test("a file keeps its last line end only where it is the entry", () => {
  const source = '({{#if $on}}{{> "./self.sigil"}}{{/if}})\n';
  expect(trimmed(source, { filename: "self.sigil", partials: { "self.sigil": source } })).toBe("(())\n");
});

test.each([
  ["xml", "<a>\n  <script/>\n  <style>\n  b</style>\n</a>", "<a>\n<script/>\n<style>\n  b</style>\n</a>"],
  ["none", "a\n  b", "a\nb"],
  ["csv", "a\tb\n\tc\n", "a\tb\n\tc\n"],
])("under %s", (mode, source, expected) => expect(trimmed(source, { escape: mode })).toBe(expected));
