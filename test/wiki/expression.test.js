import fc from "fast-check";
import { compile, evaluate, precompile } from "sigilate";
import { wikiExpr } from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { render } from "../support/render.js";
import { expressions, number, pick, weighted, words } from "./arbitraries.js";

const NAMES = ["a", "b", "c"];
const hole = pick(NAMES.map((name) => `{{{${name}}}}`));
const value = fc.oneof(
  weighted(12, number),
  weighted(1, expressions(number)),
  weighted(1, pick(["", "-", "e", ")"])),
);
const data = fc.record(Object.fromEntries(NAMES.map((name) => [name, value.map((text) => text.trim())])));
const spliced = (text, values) => text.replace(/\{\{\{(\w)\}\}\}/g, (_, name) => values[name]);

const operand = fc.oneof(hole, hole, number);
const GRAMMARS = {
  wiki: expressions(operand),
  "wiki-2006": expressions(operand, words("+ - * / div mod round = <> < >= and or"), words("- + not")),
};

describe.each(Object.entries(GRAMMARS))("compiled arithmetic in %s", (dialect, expression) => {
  const parsed = (text, values) => wikiExpr(spliced(text, values), dialect === "wiki-2006");
  const inputs = fc.array(data, { minLength: 4, maxLength: 4 });
  const settings = { seed: 2006, numRuns: 1500, unbiased: true };
  const isError = (result) => /error|Division/.test(result);
  // Two equal error messages agree too, so a floor keeps the tests from passing on those alone.
  const expectMostlyNumbers = (count) => expect(count / (4 * settings.numRuns)).toBeGreaterThan(0.5);

  test("agrees with the run-time parser", () => {
    let compiledToArithmetic = 0;
    let numbers = 0;
    const agrees = fc.property(expression, inputs, (text, all) => {
      const source = `{{#expr:${text}}}`;
      if (precompile(source, { dialect }).code.includes("wikiNumber(")) compiledToArithmetic++;
      const template = compile(source, { dialect });
      for (const values of all) {
        const result = parsed(text, values);
        expect(template(values)).toBe(result);
        if (!isError(result)) numbers++;
      }
    });
    fc.assert(agrees, settings);
    expectMostlyNumbers(numbers);
    expect(compiledToArithmetic).toBeGreaterThan(settings.numRuns / 2);
  });

  test("reads an inner result as it prints", () => {
    let numbers = 0;
    const agrees = fc.property(expression, expression, inputs, (outer, inner, all) => {
      const template = compile(`{{#expr:${outer.replaceAll("{{{a}}}", `{{#expr:${inner}}}`)}}}`, { dialect });
      for (const values of all) {
        const result = parsed(outer, { ...values, a: parsed(inner, values) });
        expect(template(values)).toBe(result);
        if (!isError(result)) numbers++;
      }
    });
    fc.assert(agrees, settings);
    expectMostlyNumbers(numbers);
  });

  test("chooses the branch that the parser's result stands for", () => {
    let numbers = 0;
    const agrees = fc.property(expression, inputs, (text, all) => {
      const template = compile(`{{#ifexpr:${text}|yes|no}}`, { dialect });
      for (const values of all) {
        const result = parsed(text, values);
        expect(template(values)).toBe(isError(result) ? result : /^(-?0)?$/.test(result) ? "no" : "yes");
        if (!isError(result)) numbers++;
      }
    });
    fc.assert(agrees, settings);
    expectMostlyNumbers(numbers);
  });
});

test("splices an argument as text", () => {
  expect(render("{{#expr:{{{1}}}*2}}", { 1: "2+3" }, { dialect: "wiki" })).toBe("8");
  expect(render("{{#expr:{{{a}}}{{{b}}}+1}}", { a: 1, b: 2 }, { dialect: "wiki" })).toBe("13");
});

test("counts an argument's minus sign among the waiting operators", () => {
  const source = `{{#expr:${"-".repeat(100)}{{{1}}}}}`;
  expect(render(source, { 1: "1" }, { dialect: "wiki" })).toBe("1");
  expect(render(source, { 1: "-1" }, { dialect: "wiki" })).toContain("Stack exhausted");
});

test("evaluates the argument of #expr", () => {
  expect(evaluate("{{{1}}} / 7", { 1: 30 }, { dialect: "wiki" })).toBe("4.2857142857143");
  expect(evaluate("{{{1}}} / 7", { 1: 30 }, { dialect: "wiki-2006" })).toBe("4.28571428571");
  expect(evaluate("1/0", {}, { dialect: "wiki-2006" })).toBe("Division by zero");
});

test.each([
  ["2^3", 'Expression error: unrecognised punctuation character "^"'],
  ["floor 1.5", 'Expression error: unrecognised word "floor"'],
  ["pi", 'Expression error: unrecognised word "pi"'],
  ["999999999999+1", "1E+12"],
])("2006 answers %s with %s", (expression, expected) => {
  expect(render(`{{#expr:${expression}}}`, {}, { dialect: "wiki-2006" })).toBe(expected);
  expect(render("{{#expr:{{{1}}}}}", { 1: expression }, { dialect: "wiki-2006" })).toBe(expected);
});
