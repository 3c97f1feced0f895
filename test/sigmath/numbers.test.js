import Decimal from "decimal.js";
import fc from "fast-check";
import { precompile } from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, render } from "../support/render.js";

const Exact = Decimal.clone({ precision: 200 });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 150 });
const print = (expression, data, context) => render(`{{ ${expression} }}`, data, { escape: "none" }, context);

const data = {
  average: "12.3333333333333333",
  price: "19.990000000000000000",
  money: "12345678901234567.895",
  id: "12345678901234567891",
  big: 12345678901234567891n,
  two: 2n,
  tiny: new Decimal("1e-8"),
  huge: new Decimal("1.2345678901234567891e+30"),
  third: new Decimal("33.333333333333333333"),
};

test.each([
  ["$average > 9", "true"],
  ["$average + 1", "13.3333333333333"],
  ["$average / 2", "6.16666666666667"],
  ["$average", "12.3333333333333333"],
  ['$average + "%"', "12.3333333333333333%"],
  ["$price + $price", "39.98"],
  ["$price == 19.99", "true"],
  ["$third + 1", "34.3333333333333"],
  ["$tiny < 0.001 && $tiny > 0", "true"],
  ["$tiny * 100", "0.000001"],
  ['"1e-8" + 1', "1e-81"],
  ["$huge > $big", "true"],
  ["$id == $big", "true"],
  ["$id == 12345678901234567891", "true"],
  ["$id < 12345678901234567892", "true"],
  ["$id + 1", "123456789012345678911"],
  ["$id - 1", "12345678901234567890"],
  ['"123456789012345" + 1', "123456789012346"],
  ["$big + 1", "12345678901234567892"],
  ["-$big", "-12345678901234567891"],
  ["$big * $big", "152415787532388367526596557677488187881"],
  ["$two * 9007199254740991 + 1", "18014398509481983"],
  ["$two * 0.25", "0.5"],
  ["$two / 4", "0.5"],
  ["json([$two + 1, $big - $big, $big + 1])", '[3,0,"12345678901234567892"]'],
  ["abs(-$big)", "12345678901234567891"],
  ["floor($money)", "12345678901234567"],
  ["ceil($money)", "12345678901234568"],
  ['floor("-0.00000000000000000001")', "-1"],
  ['round("1.0049999999999999999", 2)', "1"],
  ["round($big, -2)", "12345678901234567900"],
  ["div($big, 10)", "1234567890123456789"],
  ["mod($id, 10)", "1"],
  ["max($big, 1, $big + 1)", "12345678901234567892"],
  ["min($big + 1, $id)", "12345678901234567891"],
  ["precision($average, 1)", "12.3"],
  ["precision($money, 2)", "12345678901234567.90"],
  ["precision(-$big, 0)", "-12345678901234567891"],
  ["number($big)", "12,345,678,901,234,567,891"],
  ["number($huge)", "1,234,567,890,123,456,789,100,000,000,000"],
  ["number($tiny, 8)", "0.00000001"],
  ["currency($money)", "$12,345,678,901,234,567.90"],
  ['currency("0.00499999999999999999")', "$0.00"],
  [`length(number("1${"0".repeat(402)}"))`, "537"],
  ['if("0.000000000000000000000", "owed", "paid")', "paid"],
  ["21.3 - 21.1", "0.2"],
  ["100 - 99.9 == 0.1", "true"],
  ["1.1 * 3 - 3.3", "0"],
  ["2 / 3 + 2 / 3 == 4 / 3", "true"],
])("%s prints %s", (expression, expected) => expect(print(expression, data)).toBe(expected));

test("a running total of bigints is exact, and leaves as a number where one holds it", () => {
  const source = "{{#each $items as @item}}{{ @sum = @sum + @item }}{{/each}}{{ json(@sum) }}";
  const total = (items) => render(source, { items }, { escape: "none" });
  expect(total([1n, 9007199254740991n, 1n])).toBe('"9007199254740993"');
  expect(total([1n, 2n])).toBe("3");
});

test.each([
  ["mod($big, 0)", "division-by-zero"],
  ['$big * "a"', "not-a-number"],
  ["range($big, $big + 5)", "invalid-argument"],
])("%s fails with %s", (expression, code) => expect(failure(`{{ ${expression} }}`, data).code).toBe(code));

test("an untrusted template calculates with long numbers", () => {
  expect(render("{{ $a * $a > $a }}", { a: "7".repeat(500) }, { untrusted: true })).toBe("true");
});

describe("against a decimal library", () => {
  const decimal = (digits, places) =>
    fc
      .tuple(fc.bigInt(-(10n ** digits), 10n ** digits), fc.nat(places))
      .map(([units, shift]) => new Exact(`${units}e-${shift}`));
  const ORDER = "concat($a < $b, $a <= $b, $a == $b, $a != $b, $b <= $a, $b < $a)";
  const order = (a, b) => [a.lt(b), a.lte(b), a.eq(b), !a.eq(b), a.gte(b), a.gt(b)].join("");
  const nudge = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(3, 14, 15, 16, 17, 18, 25, 60))
    .map(([digit, place]) => `${digit}e-${place}`);

  test("sums and differences of short decimals have no noise", () => {
    check(decimal(7n, 7), decimal(7n, 7), (a, b) => {
      const sums = print("json([$a + $b, $a - $b])", { a: +a, b: +b });
      expect(sums).toBe(JSON.stringify([+a.plus(b), +a.minus(b)]));
    });
  });

  test("bigints add, subtract and multiply", () => {
    check(fc.bigInt(), fc.bigInt(), (a, b) => {
      expect(print("join([$a + $b, $a - $b, $a * $b])", { a, b })).toBe([a + b, a - b, a * b].join(", "));
    });
  });

  test("long decimals compare", () => {
    check(decimal(30n, 30), nudge, (a, step) => {
      const b = a.plus(step);
      expect(print(ORDER, { a: a.toFixed(), b })).toBe(order(a, b));
    });
  });

  test("a literal compares as the same number in the data does", () => {
    check(fc.oneof(decimal(1n, 1), decimal(8n, 6)), nudge, fc.boolean(), (b, step, asText) => {
      const a = b.plus(step);
      const values = { a: asText ? a.toFixed() : a, b: +b };
      expect(print(ORDER.replaceAll("$b", b.toFixed()), values)).toBe(order(a, b));
      expect(print(ORDER, values)).toBe(order(a, b));
    });
  });

  test.each(["0", "5", "-2.5", '""', '"abc"', '"NaN"'])("so does %s, with any value", (literal) => {
    const underflow = new Decimal("-1e-400");
    for (const a of [null, "", "abc", "5.0", "-0", " 5", 5n, NaN, true, new Date(5000), underflow]) {
      expect(print(ORDER.replaceAll("$b", literal), { a })).toBe(print(ORDER, { a, b: JSON.parse(literal) }));
    }
  });
});

test("comparing with a literal needs neither exact arithmetic nor ISO text", () => {
  const { code } = precompile('{{ $a > 9.5 }}{{ -1 != $b }}{{ $c == "open" }}');
  expect(code).not.toMatch(/\b(greater|equals)\b/);
  expect(precompile("{{ $a > $b }}").code).toMatch(/\bgreater\b/);
});
