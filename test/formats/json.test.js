import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "../support/render.js";

const json = (source, data, options) => render(source, data, { filename: "a.json.sigil", ...options });

const partials = {
  "value.json.sigil": "{{ $a }}",
  "string.json.sigil": '"{{ $a }}"',
  "base.json.sigil": '"{{#slot /}}"',
  "note.txt.sigil": '"{{ $a }}"\n',
  "body.sigil": '<p id="p">{{ $a }}</p>',
};

test.each([
  ['{"{{ $a }}": 1}', '"\\\n\0', '{"\\"\\\\\\n\\u0000": 1}'],
  ['["\\"", "\\\\", "{{ $a }}"]', '"', '["\\"", "\\\\", "\\""]'],
  ['"{{ $a }}"', "<é😀/\u2028", '"<é😀/\u2028"'],
  ['"{{ $a }}"', "\ud800", '"\\ud800"'],
  ['"\\{{ $a }}"', '"', '"\\\\\\""'],
  [`"{{ '"' + $a + '"' }}"`, "a", '"\\"a\\""'],
  [`"{{ $a + '\\n' + $a }}"`, '"', '"\\"\\n\\""'],
  ['"{{> "body.sigil" a = $a}}"', "<\n", '"<p id=\\"p\\">&lt;\\n</p>"'],
  ['[{{> "note.txt.sigil" a = $a}}]', '"', '["\\""\n]'],
])("%j with %j", (source, a, output) => {
  expect(json(source, { a }, { partials })).toBe(output);
});

test("a JSON layout takes the body of a page in another format as string content", () => {
  const source = '{{#layout "base.json.sigil"}}Say "{{ $a }}"{{/layout}}';
  expect(json(source, { a: "\n" }, { partials, filename: "a.txt.sigil" })).toBe('"Say \\"\\n\\""');
});

test.each([
  '{"a": {{ json($a) }}, "b": {{ $serialized }}, "c": "{{ $n }}", "d": {{ $n }} }',
  `"{{ replace($a, '"', '\\"') }}"`,
  `{{ $a = replace($a, '"', '\\"') }}"{{ $a }}"`,
  `["{{ join($list, '", "') }}"]`,
  '["{{ content($a) }}", "{{ raw($escaped) }}", "{{ "a\\nb" }}"]',
  `[{{ '"' + $n + '"' }}, {{ if($n, '"yes"', "null") }}]`,
])("the careful %j prints what it would without escaping", (source) => {
  const data = { a: 'a"b', serialized: '{"a": "\\""}', escaped: '\\"', n: -1.5, list: ["a", "b"] };
  const functions = { content: (text) => JSON.stringify(text).slice(1, -1) };
  const output = json(source, data, { functions });
  expect(output).toBe(json(source, data, { functions, escape: "none" }));
  expect(() => JSON.parse(output)).not.toThrow();
});

test("a parser reads back every string", () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a"\\/u\n\r\t\0\x7f,:{}[]é😀\u2028', "\ud800"),
    maxLength: 8,
  });
  /** Each is a string's source for a value, and the text that the string then has before and after it. */
  const STRINGS = [
    (value) => [`"{{ ${value} }}"`],
    (value) => [`"\\"{{ ${value} }}\\\\"`, '"', "\\"],
    (value) => [`{{ json(${value}) }}`],
    (value) => [`{{#if true}}"{{/if}}{{ ${value} }}"`],
    (value) => [`"{{> "value.json.sigil" a = ${value}}}"`],
    (value) => [`{{> "string.json.sigil" a = ${value}}}`],
    (value) => [`"{{> "note.txt.sigil" a = ${value}}}"`, '"', '"\n'],
    (value) => [`{{#layout "base.json.sigil"}}{{ ${value} }}{{/layout}}`],
  ];
  const items = fc.array(fc.tuple(fc.constantFrom(...STRINGS), text), { maxLength: 5 });

  const property = fc.property(items, fc.boolean(), (chosen, untrusted) => {
    const strings = chosen.map(([string], index) => string(`$values[${index}]`));
    const values = chosen.map(([, value]) => value);
    const output = json(
      `[${strings.map(([source]) => source).join(", ")}]`,
      { values },
      { partials, untrusted },
    );
    expect(JSON.parse(output)).toEqual(
      strings.map(([, before = "", after = ""], index) => before + values[index] + after),
    );
  });
  fc.assert(property, { numRuns: 400 });
});
