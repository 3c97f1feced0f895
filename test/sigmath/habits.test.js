import { precompile } from "sigilate";
import { expect, test } from "vitest";
import { failure, render } from "../support/render.js";

test.each([
  ["{{name}}", 3, "Write $name for data"],
  ["{{this}}", 3, "as @item"],
  ["{{ loop.index }}", 4, "@loop.number"],
  ["{{! note }}", 5, "{{/* note */}}"],
  ["{{!-- $5 isn't much --}}", 10, "{{/* note */}}"],
  ["{{!}}", 4, "{{/* note */}}"],
  ["{{& name}}", 3, "raw($value)"],
  ["{{../name}}", 3, "Write $name"],
  ["{{- $a -}}", 9, "{{~ $value ~}}"],
  ["{{ $a | upcase }}", 7, "There are no filters. Write uppercase($value)."],
  ["{{ a.b | safe }}", 4, "raw($value)"],
  ["{{ $a|slugify }}", 6, "slugify($value)"],
  ["{{#each $a | sort as @b}}{{/each}}", 12, "sort($value)"],
  ["{{ $a ? 1 : 2 }}", 7, "if(test, then, otherwise)"],
  ["{{ a ? b : c }}", 4, "if(test, then, otherwise)"],
  ["{{ uc($a ? 1 : 2) }}", 10, "if(test, then, otherwise)"],
  ["{{ 1 if $a else 2 }}", 6, "if(test, then, otherwise)"],
  ["{{upper name}}", 3, "A call has brackets. Write uppercase($value)."],
  ['{{t "key"}}', 3, "Write t($a, $b)."],
  ["{{#each items as @a}}{{/each}}", 9, "Write $items for data"],
  ["{{#each $a as |b|}}{{/each}}", 15, "without the bars"],
  ["{{ $a ~ $b }}", 7, "concat(a, b)"],
  ["{{#if $a is not defined}}{{/if}}", 10, "!exists($value)"],
  ["<p {{ ...$a }}>", 7, "attrs($object)"],
  ["{{ `a` }}", 4, "stands in quotes"],
  ["{{ $a?.b }}", 6, "write . for ?."],
])("%s is an error with advice", (source, column, advice) => {
  expect(failure(source)).toMatchObject({
    code: "syntax",
    line: 1,
    column,
    hint: expect.stringContaining(advice),
  });
});

test.each([
  ["{{#each [1] as @a}}{{ @last }}{{/each}}", "", "unassigned-variable", 23, "@loop.last"],
  ["{{ @index }}", "", "unassigned-variable", 4, "as @item, @index"],
  ["a {% if b %}c{% endif %}", "a {% if b %}c{% endif %}", "foreign-tag", 3, "{{#if $value}}"],
  ["{%- for a in b %}", "{%- for a in b %}", "foreign-tag", 1, "{{#each"],
])("%s compiles, with a warning", (source, output, code, column, advice) => {
  expect(render(source)).toBe(output);
  expect(precompile(source).warnings).toMatchObject([
    { code, column, hint: expect.stringContaining(advice) },
  ]);
});

test.each([
  "{{! $a }}",
  "{{!--$a}}",
  "{{#verbatim}}{% if a %}{{/verbatim}}",
  "{%d} {% of all}",
  "{{ @last = 1 }}{{ @last }}",
])("%s is left alone", (source) => expect(precompile(source).warnings).toEqual([]));

test.each([
  ["lenght", 'Did you mean "length"?'],
  ["tirm", 'Did you mean "trim"?'],
  ["flor", 'Did you mean "floor"?'],
  ["urlEncode", 'Did you mean "urlencode"?'],
  ["count", "length($value)"],
  ["now", "date("],
  ["find", "first(filter("],
  ["some", "filter("],
  ["fromNow", "ago("],
  ["nl2br", "lines("],
  ["format", "number($value)"],
  ...["sin", "rate", "urldecode", "t"].map((name) => [name, "#import"]),
])("the unknown function %s", (name, advice) => expect(failure(`{{ ${name}(1) }}`).hint).toContain(advice));
