// One run reports every fault of a file, and nothing that merely follows from another.

import { compile, precompile } from "sigilate";
import { expect, test } from "vitest";
import { buildError } from "./plugin/support.js";
import { folder } from "./support/files.js";

const FILES = {
  "base.sigil": "<title>{{#slot title /}}</title>{{#slot /}}",
  "fills.sigil": "{{#slot a /}}{{#slot b /}}",
  "page.sigil": `{{#layout "./base.sigil"}}
{{#fill titel}}Shop{{/fill}}
{{#fill foot}}Bye{{/fill}}
<h1>{{ trunctae($name, round()) }}</h1>
<p {{ $attributes }}>{{ $price * }}</p>
{{> "./gone.sigil"}}
{{#each $items as @item}}
  {{#if @item.sale}}<{{ @item.tag }}>
{{/each}}
{{/layout}}
`,
};

function faultsOf(source, run = compile) {
  try {
    run(source, { filename: "page.sigil", load: (path) => FILES[path] });
  } catch (error) {
    return [error, ...error.others];
  }
  return [];
}

const messages = (run) => faultsOf(FILES["page.sigil"], run).map(({ message }) => message);
const places = (text) => text.match(/page\.sigil:\d+:\d+(?=: )/g);

test("compile and precompile report faults of every kind", () => {
  expect(messages(compile).join("\n\n")).toMatchSnapshot();
  expect(messages(precompile)).toEqual(messages(compile));
});

test("sigilate check reports the same", () => {
  const { status, stderr } = folder(FILES).sigilate("check page.sigil");
  expect(places(stderr)).toEqual(places(messages(compile).join("\n")));
  expect(stderr).toContain("Checked 1 template; 9 errors.");
  expect(status).toBe(1);
});

test("the plugin reports the same", async () => {
  const { message, frame } = await buildError({ ...FILES, "main.js": 'import "./page.sigil";' });
  expect(places(`${message}\n${frame}`)).toEqual(places(messages(compile).join("\n")));
});

test.each([
  ["a misspelt block", "{{#eahc $a as @b}}{{ @b }}{{#else}}{{/eahc}}", "unknown-tag"],
  ["a misspelt opening tag", "{{#eahc $a as @b}}{{#else}}{{/each}}", "unknown-tag"],
  ["a misspelt end tag", "{{#if $a}}{{#each $a as @b}}{{/eahc}}{{/if}}", "misplaced"],
  ["a foreign divider", "{{#if $a}}{{#elif $b}}{{#else}}{{/if}}", "unknown-tag"],
  ["a missing end tag", "{{#if $a}}{{#each $a as @b}}{{/if}}", "misplaced"],
  ["swapped end tags", "{{#if $a}}{{#each $a as @b}}{{/if}}{{/each}}", "misplaced"],
  ["a spare end tag", "{{#if $a}}{{/each}}{{/if}}", "misplaced"],
  ["an unclosed fill", '{{#layout "fills.sigil"}}{{#fill a}}{{#fill b}}{{/fill}}{{/layout}}', "misplaced"],
  ["a misspelt fill", '{{#layout "fills.sigil"}}{{#fil a}}text{{/fil}}{{/layout}}', "unknown-tag"],
  ["a tag without its braces", '<a href="{{ $a ">x</a>{{#if $b}}{{> "base.sigil"}}{{/if}}', "syntax"],
  ["a tag with one brace", "{{#if $a}<p>{{#each $a as @b}}{{/each}}{{/if}}", "syntax"],
  ["a faulty import", "{{#import { slug } form 'a'}}{{ slug(1) }}", "syntax"],
  ["an unknown function in a tag", "<a {{ attributes($a) }}>", "unknown-function"],
  ["an unsafe place in a loop", "{{#each $a as @b}}<a {{ @b }}>{{/each}}", "unsafe-place"],
  ["branches that end apart", '{{#if $a}}<a title="{{/if}}', "ambiguous-context"],
])("%s is one fault, and the next is still found", (_, source, code) => {
  expect(faultsOf(source).map((error) => error.code)).toEqual([code]);
  expect(
    faultsOf(`${source}\n{{ nope() }}`)
      .map(({ line }) => line)
      .sort(),
  ).toEqual([1, 2]);
});

test.each([
  ["{{ nope() }}\n{{#if $a}}", [2, 1]],
  ["{{ 1 + }}\n{{ $a", [2, 1]],
  ["<a {{ $a }}>\n{{ nope() }}", [2, 1]],
  ['{{> "gone.sigil"}}\n<a {{ $a }}>\n<b {{ $b }}>', [2, 1, 3]],
])("the fault of the earliest stage is thrown, and the others follow in order: %j", (source, lines) => {
  expect(faultsOf(source).map(({ line }) => line)).toEqual(lines);
});

test("at most 20 others are listed", () => {
  expect(faultsOf('{{ nope() }}<a {{ $a }}>{{> "gone.sigil"}}\n'.repeat(9))).toHaveLength(21);
});
