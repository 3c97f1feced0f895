import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { compile } from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, readAll, render } from "../support/render.js";

const csv = (source, data, options) => render(source, data, { filename: "a.csv.sigil", ...options });

test.each([
  ["{{ $a }},x", "plain", "plain,x"],
  ["{{ $a }},x", 'a,"b"', '"a,""b""",x'],
  ["x,{{ $a }}\r\n", "a\nb", 'x,"a\nb"\r\n'],
  ['"{{ $a }}"', 'a"b', '"a""b"'],
  ['"say ""{{ $a }}""",x', '"', '"say """"""",x'],
  ["No. {{ $a }} of {{ $a }},x", "1,2", '"No. 1,2 of 1,2",x'],
  ['{{ $a }} 5" pipe,x', "a,b", '"a,b 5"" pipe",x'],
  ['"{{ $a }}\n{{ $a }}\n",x', '"', '"""\n""\n",x'],
  ["{{#if $a}}{{ $a }}{{/if}},x", "a,b", '"a,b",x'],
  ['{{ $a + ", " + $a }},x', "b", '"b, b",x'],
  ['{{ $a ?? "," }}x,y', "a,b", '"a,bx",y'],
  ["{{ number($a) }},x", 1234, '"1,234",x'],
  ['{{ "\ufeff" }}{{ $a }},x', "=a,b", '\ufeff"\'=a,b",x'],
  ['{{ $a }}"{{ "a" + $a }}",x', "\ufeff", '\ufeff"a\ufeff",x'],
])("%j keeps %j within its field", (source, a, output) => {
  expect(csv(source, { a })).toBe(output);
});

describe("formulas", () => {
  test.each(["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "-1 +cmd|x", "--1"])("%j is made text", (a) => {
    expect(csv('{{ $a }};"{{ $a }}";{{ $none }}{{ $a }};x{{ $a }}', { a })).toBe(`'${a};"'${a}";'${a};x${a}`);
  });

  test.each([-4, -1e-7, -5n, "-", "+15551234", "-1.234,50\u00a0€", "-$5.00", "-5%", "a=b"])(
    "%s is none",
    (a) => {
      expect(csv("{{ $a }};x", { a })).toBe(`${a};x`);
    },
  );

  test("two values cannot make one together", () => {
    expect(csv("{{ $a }}{{ $b }},x", { a: "-1", b: "+A1" })).toBe("'-1+A1,x");
    expect(csv('"{{ $a }},{{ $b }}",x', { a: -33.9, b: -70.7 })).toBe('"-33.9,-70.7",x');
  });

  test("the template may write one", () => {
    expect(csv('=A{{ $n }}*2,="{{ $zip }}"', { n: 2, zip: "007" })).toBe('=A2*2,="007"');
  });
});

test.each([
  ["{{ $a }};x", ";"],
  ["{{ $a }}\tx", "\t"],
  ["{{ $a }}|x", "|"],
  ["{{ $a }}^{{ $b }}", "^"],
  ["{{ $a }};Doe, Jane, Dr.", ";"],
  ['{{ $a }};"a,b,c"', ";"],
  ["{{ $a }}, {{ $h }}:{{ $m }}", ","],
  ["name,tags\n{{ $a }},{{ $b }}|{{ $c }}|{{ $d }}|{{ $e }}", ","],
  ["name;price\n{{ $a }};{{ $euros }},{{ $cents }}", ";"],
  ["sep=|\n{{ $a }}|a,b,c", "|"],
  ['{{ @sep = ";" }}{{ $a }}{{ @sep }}x', ";"],
])("the separator of %j is %j", (source, separator) => {
  const quoted = [...",;\t|^:"].filter((sign) => csv(source, { a: `1${sign}2` }).includes(`"1${sign}2"`));
  expect(quoted).toEqual([separator]);
});

test("a TSV file's separator is a tab, whatever it writes", () => {
  expect(csv("{{ $a }},{{ $b }}", { a: "1,2", b: 3 }, { filename: "A.TSV.sigil" })).toBe("1,2,3");
  expect(csv("x{{ $a }}", { a: "1\t2" }, { filename: "a.tsv.sigil" })).toBe('"x1\t2"');
});

describe("a careful template", () => {
  const data = { a: 'a,"b"', comma: "a,b", row: "1,2", list: [1, "=2"] };
  const functions = { quote: (text) => `"${text.replaceAll('"', '""')}"` };
  const doubled = `replace($a, '"', '""')`;

  test.each([
    `"{{ ${doubled} }}",x`,
    `{{ '"' + ${doubled} + '"' }},x`,
    `"{{ $row + ": " + ${doubled} }}",x`,
    `{{ @v = ${doubled} }}"{{ @v }}",x`,
    `{{ $a = ${doubled} }}"{{ $a }}",x`,
    `{{ @v = $a }}{{ @v = replace(@v, '"', '""') }}"{{ @v }}",x`,
    `{{#each [$a] as @v}}{{ @v = replace(@v, '"', '""') }}"{{ @v }}",{{/each}}x`,
    `"{{ if($a, ${doubled}, $row) }}",x`,
    `"{{ $none ?? ${doubled} }}",x`,
    `{{ if(contains($comma, ","), '"' + $comma + '"', $comma) }},x`,
    "{{ quote($a) }},{{ json($comma) }}",
    '{{ raw($row) }},{{ join($list, ",") }},{{ "=A1,b" }}',
    '{{#each ["a,b", "=c"] as @head}}{{ @head }},{{/each}}x',
    "a,b\n{{ $row }}\n  {{ $row }}\r\n{{ $row }}",
    "{{#each $list as @row}}\n{{ @row }}\n{{/each}}",
    '"{{ $comma }}",{{ $none }},""',
  ])("%j prints what it would without escaping", (source) => {
    expect(csv(source, data, { functions })).toBe(csv(source, data, { functions, escape: "none" }));
  });

  test.each([
    '{{ @v = "own" }}{{ @v = $comma }}{{ @v }},x',
    '{{ @v = "" }}{{ @v = @v + $comma }}{{ @v }},x',
    '{{#if $none}}{{ $comma = "own" }}{{/if}}{{ $comma }},x',
    '{{#each [0, $comma] as @v}}{{#if @v}}{{ @v }}{{/if}}{{ @v = "own" }}{{/each}},x',
    '{{ if($none, "own", $comma) }},x',
  ])("%j still prints data", (source) => {
    expect(csv(source, data)).toBe('"a,b",x');
  });
});

describe("other files", () => {
  const partials = {
    "cell.csv.sigil": "{{ $a }}",
    "row.csv.sigil": "{{ $a }};{{ $a }}\n",
    "base.csv.sigil": 'a;b\n{{#slot /}};"{{#slot note}}{{ $a }}{{/slot}}"',
    "note.txt.sigil": 'Say "{{ $a }}"',
    "pair.txt.sigil": "{{ $a }};{{ $a }}",
    "base.txt.sigil": "[{{#slot /}};{{ $a }}]",
    "body.sigil": '<p id="p">{{ $a }}</p>',
    "meta.json.sigil": '{"a": "{{ $a }}"}',
  };

  test.each([
    ['x;{{> "cell.csv.sigil" a = $a}}', 'x;"<;"""'],
    ['x;"{{> "cell.csv.sigil" a = $a}}"', 'x;"<;"""'],
    ['x,{{> "cell.csv.sigil" a = "1;2"}}', "x,1;2"],
    ['{{> "cell.csv.sigil" a = "1,2"}}\n', "1,2\n"],
    ['{{> "row.csv.sigil" a = $a}}', '"<;""";"<;"""\n'],
    ['{{#layout "base.csv.sigil" a = $a}}{{ $a }}{{/layout}}', 'a;b\n"<;""";"<;"""'],
    ['{{#layout "base.csv.sigil"}}x{{#fill note}}{{ $a }}{{/fill}}{{/layout}}', 'a;b\nx;"<;"""'],
    ['x,"{{> "note.txt.sigil" a = $a}}"', 'x,"Say ""<;"""""'],
    ['x;{{> "pair.txt.sigil" a = $a}}', 'x;"<;""";"<;"""'],
    ['{{#layout "base.txt.sigil" a = $a}}{{ $a }}{{/layout}}', '"[<;""";"<;""]"'],
    ['x,"{{> "body.sigil" a = $a}}"', 'x,"<p id=""p"">&lt;;""</p>"'],
    ['x,"{{> "meta.json.sigil" a = $a}}"', 'x,"{""a"": ""<;\\""""}"'],
  ])("%j", (source, output) => {
    for (const untrusted of [false, true])
      expect(csv(source, { a: '<;"' }, { partials, untrusted })).toBe(output);
  });

  test("HTML escapes the CSV that it includes", () => {
    expect(render('{{> "row.csv.sigil" a = $a}}', { a: "<;" }, { partials })).toBe('"&lt;;";"&lt;;"\n');
  });
});

test.each([
  ["wiki", "{{{a}}},{{#if:1| {{{a}}},x }}", '"1,""","1,""",x'],
  ["miva", '<MvEVAL EXPR="{ g.a }">,x', '"1,""",x'],
  ["mvt", "&mvt:a;,x", '"1,""",x'],
  ["cml", '"$(a),x', '"1,""",x'],
])("%s takes the option", (dialect, source, output) => {
  expect(render(source, { a: '1,"' }, { dialect, escape: "csv" }).trimEnd()).toBe(output);
});

describe("limits", () => {
  test("count each character once", () => {
    const run = (output) => csv("{{ $a }},x", { a: '"' }, { limits: { output } });
    expect(run(6)).toBe('"""",x');
    expect(() => run(5)).toThrow("output limit");
  });

  test("stop a field that never ends", () => {
    const source = '"{{#each range(1, 100000) as @n}}{{ $a }}{{/each}}{{ 1 / 0 }}';
    const options = { escape: "csv", untrusted: true, limits: { output: 1000 } };
    expect(failure(source, { a: "x" }, options).code).toBe("output-limit");
  });
});

test("an error points at its value", () => {
  expect(failure("a,b\nx,{{ $a }}", { a: [] }, { escape: "csv" })).toMatchObject({
    code: "unprintable",
    line: 2,
  });
});

describe("streams", () => {
  const template = compile(
    '{{#each $rows as @row}}"{{#await @row.a as @a}}{{ @a }}{{/await}}",x\n{{/each}}',
    {
      escape: "csv",
    },
  );

  test("send the finished rows before they wait", async () => {
    const reader = template.stream({ rows: [{ a: '"' }, { a: new Promise(() => {}) }] }).getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('"""",x\n');
    await reader.cancel();
  });

  test("do not share a field", async () => {
    const outputs = ["a", "b"].map((a) => readAll(template.stream({ rows: [{ a: Promise.resolve(a) }] })));
    expect(await Promise.all(outputs)).toEqual(['"a",x\n', '"b",x\n']);
  });
});

test("a parser reads back every field", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab"",;|\t\r\n =+-@\\é😀'), maxLength: 6 });
  /** Each is a field's source for a value, and the text that the field then has before and after it. */
  const FIELDS = [
    (value) => [`{{ ${value} }}`],
    (value) => [`"{{ ${value} }}"`],
    (value) => [`a{{ ${value} }}b`, "a", "b"],
    (value) => [`"""{{ ${value} }},"`, '"', ","],
    (value) => [`{{#if true}}{{ ${value} }}{{/if}}b`, "", "b"],
    (value) => [`{{ @v = ${value} }}{{ @v }}`],
    (value) => [`{{> "cell.csv.sigil" a = ${value}}}`],
    (value) => [`{{> "cell.txt.sigil" a = ${value}}}`],
    (value) => [`"{{> "cell.txt.sigil" a = ${value}}}"`],
    (value) => [`{{#layout "quoted.csv.sigil"}}{{ ${value} }}{{/layout}}`],
  ];
  const partials = {
    "cell.csv.sigil": "{{ $a }}",
    "cell.txt.sigil": "{{ $a }}",
    "quoted.csv.sigil": '"{{#slot /}}"',
  };
  const row = fc.array(fc.tuple(fc.constantFrom(...FIELDS), text), { minLength: 2, maxLength: 5 });
  const table = [row, fc.constantFrom(...",;|\t"), fc.constantFrom("\n", "\r\n"), fc.boolean()];

  const property = fc.property(...table, (cells, delimiter, end, untrusted) => {
    const fields = cells.map(([field], index) => field(`@row[${index}]`));
    const line = fields.map(([source]) => source).join(delimiter);
    const values = cells.map(([, value]) => value);
    const output = csv(
      `{{#each $rows as @row}}${line}${end}{{/each}}`,
      { rows: [values, values] },
      { partials, untrusted },
    );
    const expected = fields.map(([, before = "", after = ""], index) => {
      const value = values[index];
      const isFormula = !before && /^[-=+@\t\r]/.test(value) && value !== "-";
      return (isFormula ? "'" : before) + value + after;
    });
    expect(parse(output, { delimiter })).toEqual([expected, expected]);
  });
  fc.assert(property, { numRuns: 400 });
});
