import fc from "fast-check";
import { compile } from "sigilate";
import { expect, test } from "vitest";
import { awkwardText, holds, readPage } from "./support.js";

const MARKUP = [
  ..."<>\"'= /&-!`\n",
  ...[
    "<p ",
    "<a href=",
    '<a href="',
    "<p title='",
    '<p onclick="',
    '<p style="',
    '<img srcset="',
    '">',
    " b=",
    "/>",
    "&am",
    "]]>",
  ],
  ...["<!--", "-->", "--", "<![CDATA[", "<?", "</", "url("],
  ..."script style title textarea noscript svg math mi desc iframe template"
    .split(" ")
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
];

const { sequence, short } = fc.letrec((tie) => ({
  sequence: fc.array(tie("piece"), { maxLength: 10, size: "max" }).map((pieces) => pieces.join("")),
  short: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
  piece: fc.oneof(
    { maxDepth: 2 },
    { weight: 10, arbitrary: fc.constantFrom(...MARKUP) },
    { weight: 4, arbitrary: fc.constant("{{ $x }}") },
    {
      weight: 1,
      arbitrary: fc.tuple(tie("short"), tie("short")).map(([a, b]) => `{{#if $on}}${a}{{#else}}${b}{{/if}}`),
    },
    { weight: 1, arbitrary: tie("short").map((body) => `{{#each $l as @i}}${body}{{/each}}`) },
  ),
}));

function compileUnlessRefused(source, ...codes) {
  try {
    return compile(source);
  } catch (error) {
    expect(["unsafe-place", "ambiguous-context", ...codes]).toContain(error.code);
    return fc.pre(false);
  }
}

test("any markup is either refused or keeps its elements and attributes whatever the value", () => {
  const values = fc.array(awkwardText, { minLength: 4, maxLength: 4 });
  let tried = 0;
  let withValue = 0;
  holds(
    [sequence, values, fc.boolean(), fc.boolean()],
    (source, xs, on, scripting) => {
      tried++;
      const template = compileUnlessRefused(source);
      if (source.includes("{{ $x }}")) withValue++;
      const shape = (x) => readPage(template({ x, on, l: [1, 2] }), scripting).shape;
      // Text reopens an unclosed <a>, so a value is compared with a harmless one that prints as little.
      const harmless = ["x", "", " "].map(shape);
      for (const x of [...xs, "\"'></script></style></title></textarea></noscript>--><i>"]) {
        expect(harmless).toContain(shape(x));
      }
    },
    3000,
  );
  // A template without a value, or one that is refused, would pass without testing any escaper.
  expect(withValue / tried).toBeGreaterThan(0.35);
});

test("captured markup is either refused or keeps the page's elements and attributes wherever it is printed", () => {
  const captured = fc.oneof(
    short,
    fc.constantFrom('<p title="{{ $x }}">"', "<script>f({{ $x }})</script>{{ $x }}"),
  );
  let tried = 0;
  let printed = 0;
  holds(
    [captured, short, short, awkwardText, fc.boolean(), fc.boolean()],
    (body, before, after, x, on, scripting) => {
      tried++;
      // As an argument, the value is not known to be markup until it is printed.
      const page = `{{#define page}}${before}{{ $note }}${after}{{/define}}`;
      const template = compileUnlessRefused(
        `{{#capture @note}}<hr>${body}{{/capture}}{{> page @note, $x, $on, $l}}${page}`,
        "unfinished-markup",
      );
      const shape = (x) => readPage(template({ x, on, l: [1, 2] }), scripting).shape;
      try {
        shape("x");
      } catch (error) {
        return void expect(error.code).toBe("unsafe-place");
      }
      printed++;
      const harmless = ["x", "", " "].map(shape);
      for (const value of [x, "\"'></script></style></title></textarea></noscript>--><i>"])
        expect(harmless).toContain(shape(value));
    },
    500,
  );
  expect(printed / tried).toBeGreaterThan(0.15);
});
