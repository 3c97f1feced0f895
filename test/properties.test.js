// biome-ignore-all lint/suspicious/noTemplateCurlyInString: text that generated code must not run
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyInputIsHandled, assertWithFloors, formsAgree, GENERATORS } from "./support/properties.js";
import { render } from "./support/render.js";

const seeded = { seed: 20261221, numRuns: 300 };
const WELL_FORMED = { compiled: 0.85, rendered: 0.55 };
const DAMAGED = { compiled: 0.1, rendered: 0.08 };

describe.each(Object.keys(GENERATORS))("%s", (dialect) => {
  test("string, bytes, stream and interpreter agree", () =>
    assertWithFloors((tally) => formsAgree(dialect, {}, tally), seeded, WELL_FORMED));
  test("any input gives a template or an error with a position", () =>
    assertWithFloors((tally) => anyInputIsHandled(dialect, tally), seeded, DAMAGED));
});

const awkward = fc.constantFrom(
  "`",
  "${",
  "${x}",
  "\\",
  "\\n",
  "\r\n",
  "\r",
  "\u2028",
  "\u2029",
  "'",
  '"',
  "*/",
  "</script>",
  "\0",
  "\ud83d",
  "\ude00",
  "😀",
  "\ufeff",
  "}}",
);
const anyText = fc
  .array(fc.oneof(awkward, fc.string({ unit: "binary" })), { maxLength: 30 })
  .map((parts) => parts.join(""));

test("any text comes out as it went in", () => {
  const property = fc.property(anyText, (text) => {
    fc.pre(!text.includes("{{") && !text.startsWith("\ufeff"));
    expect(render(text)).toBe(text);
    expect(render(`.{{#verbatim}}${text}{{ $a }}{{/verbatim}}`)).toBe(`.${text}{{ $a }}`);
    expect(render("{{ $text }}", { text }, { escape: "none" })).toBe(text);
  });
  fc.assert(property, seeded);
});

test("the forms agree on surrogates at any edge, and on values larger than the buffer", () => {
  const edge = fc.constantFrom("", "\ud83d", "\ude00", "😀", "é", "<", "&", '"');
  const lengths = fc.oneof(fc.nat(140), fc.integer({ min: 16_375, max: 16_390 }), fc.constant(70_000));
  const value = fc
    .tuple(edge, fc.constantFrom("a", "é", "語", "😀", "a<", "\ud83d"), lengths, edge)
    .map(([start, unit, length, end]) => start + unit.repeat(length) + end);
  const property = fc.property(
    fc.array(value, { maxLength: 4 }),
    edge,
    fc.constantFrom("html", "none"),
    (values, between, mode) => {
      const text = /[<&"]/.test(between) ? "" : between;
      const escaped = (item) =>
        mode === "html" ? item.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : item;
      const output = render(
        `{{#each $values as @value}}{{ @value }}${text}{{/each}}`,
        { values },
        { escape: mode },
      );
      expect(output === values.map((item) => escaped(item) + text).join("")).toBe(true);
    },
  );
  fc.assert(property, { ...seeded, numRuns: 150 });
});

test("numbers are written as bytes with the digits that they have in a string", () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(6)).map(([units, places]) => units / 10 ** places);
  const property = fc.property(
    fc.array(fc.oneof(fc.double(), fc.integer(), decimal), { minLength: 20, maxLength: 20 }),
    fc.nat(11),
    (numbers, places) => {
      const lines = render(
        "{{#each $numbers as @n}}{{ @n }} {{ @n * 1 }} {{ precision(@n, $places) }}\n{{/each}}",
        { numbers, places },
      ).split("\n");
      for (const [index, number] of numbers.entries()) {
        const [printed, , fixed] = lines[index].split(" ").map(Number);
        if (!(Math.abs(number) < 1e300)) continue;
        expect(Math.abs(printed - number)).toBeLessThanOrEqual(Math.abs(number) * 1e-14);
        expect(Math.abs(fixed - number)).toBeLessThanOrEqual(
          0.5000001 / 10 ** places + Math.abs(number) * 1e-15,
        );
      }
    },
  );
  fc.assert(property, seeded);
});
