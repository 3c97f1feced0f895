import { evaluate } from "sigilate";
import { describe, expect, test } from "vitest";
import { FUNCTIONS } from "../../src/dialects/cml/functions.ts";
import { line, lineRefusal, page, refusal } from "./support.js";

/** For each function, its arguments and the result. */
const RESULTS = {
  plus: {
    "": "0",
    "2 3": "5",
    "1 2 3 4": "10",
    "0.10 0.2": "0.30",
    "1 1.55x 2": "1",
    "-. 1": "1.",
    "-0.0": "0.0",
  },
  minus: { "2 5": "-3", "1.5x 2": "-2", "1 2 3.55": "-1", "3 0.25": "2.75", "-0.0 0": "-0.0", "": "0" },
  mult: {
    "": "1",
    "-3 0": "0",
    "2 x 3": "2",
    "1.5 2.00": "3.000",
    "-1 0.0": "-0.0",
    ". 2": "0.",
    "2 3 4": "24",
  },
  divide: { "-7 2": "-3", "12px 2": "0", "12 2px": "", "9.9 3.9": "3", "-.5 1": "0", 4: "" },
  plusmod: { "5 4 7": "2", "-9 2 4": "-3", "-3 0 3": "0", "1.9 1.9 5": "2", "x 1 5": "1", "1 2": "" },
  quotient: {
    "9 3": "3",
    "9 3 2.": "3.00",
    "2 3": "0.6666666667",
    "1 3 x": "0.3333333333",
    "3 8 2": "0.38",
    "1 3 20": "0.33333333333333331483",
    "1 2048": "0.0004882812",
    "0 -5.0 1": "-0.0",
    "1 0": "",
  },
  round: {
    "2.5 0": "2.",
    "1.567 1.9": "1.6",
    "1.5 -1": "1.500000",
    "007 2": "7",
    "x 2": "",
    "-0 2.0": "0.00",
  },
  max: { "1 9 4": "9", "x 3": "3", "1 x 3": "1", "2 1.50": "2.00", "-0.0 -1": "-0.0", "": "0" },
  min: { "4 1 9": "1", "x -3": "-3", "2 x 1.55": "2", "2.5 -1": "-1.0" },
  greater: { "2 1": "1", "2 2": "0", "10 9.5": "1", "1 1.5x": "1" },
  gt_equal: { "2 2": "1", "1 2": "0", "1.99 2": "0", "x y": "1" },
  less: { "1 2": "1", "2 2": "0", "-0.5 0": "1", "9 10": "1" },
  between: { "1 1 3": "1", "1 3 3": "1", "1 3.01 3": "0", "-1 x 1": "1", "1 2": "0" },
  bit_and: { "12 10": "8", "5-3": "5", "7 3x 1": "3", "-1 4294967297": "1" },
  bit_or: { "12 10": "14", "": "0", "1x 2": "1", "010": "10", "99999999999999999999": "1661992959" },
  bit_not: { 1: "65534", x: "65535", "5x": "65530", "-2": "1" },
  hex2dec: { fF: "255", "-f": "-15", fg: "15", "0x": "0", 123456789: "591751049", 80000000: "-2147483648" },
  dec2hex: { 255: "ff", "+17": "11", "17x": "11", 4294967297: "1", "-16": "fffffff0" },
  and: { "1 2": "1", "1 0": "0", "1 x": "1", "1x 0": "1", "x 1": "0", "": "0" },
  or: { "0 3": "1", "0 0": "0", "0.5 1": "0", "0 1x": "1", "": "0" },
  not: { "": "1", x: "1", "0 1": "1", "1x": "0", "+1": "0", "-0": "1", "--1": "1" },
  equal: { "": "1", a: "0", "a a b": "1", "a A": "0", "5 05": "0", "5 5": "1" },
  not_equal: { "": "0", a: "1", "a a": "0", "0 -0": "1" },
  empty: { "": "1", "  ": "1", 0: "0" },
  not_empty: { "": "0", " a": "1", 0: "1" },
  if: { "1 a b c": "a", "0 a  b  c ": "b  c ", "0 a": "", 1: "", "": "", "2x a b": "a" },
  ifthen: { "1   a  b ": "a  b ", "0 a": "", "0.5 a": "", "": "" },
  word: { "2 a b": "b", "0 a b": "", "3 a b": "", "-1 a b ": "b", "-3 a b": "", "1.9 a b": "a", "x a": "" },
  words: { "2 9 a b c": "b c ", "2 -1 a  b  c": "b  c", "0 2 a b": "", "1 0 a": "", "1.5 2 a b": "" },
  rest: { "1   a  b ": "a  b ", "3 a b  ": "", "-1 a b": "", " x a": "x a" },
  sizeof: { "": "0", " a  b ": "2", "a,b (c d)": "3" },
  tablefind: { "b a B b": "2", "z a b": "0", a: "0", "": "0" },
  quote: { " a b": "\x01a\x01b" },
  unquote: { "a\x01b\x02c\x03d\x05": "a b\nc\td\x05" },
  upper: { " straße ": " STRASSE " },
  lower: { " ÉA ": " éa " },
  upper1: { " élan vITAL (x) 1a": " Élan VITAL (x) 1a" },
  strlen: { "": "0", " a ": "3", "é😀": "2" },
  str_index: { "a   ba": "1", "A a": "-1", "": "-1", "b 😀b": "1" },
  str_revdex: { "a aba": "2", "aa aaa": "1", "z a": "-1", "": "-1" },
  str_sub: {
    "0 2   abc": "ab",
    "-1 2 abc": "ab",
    "1 9 abc ": "bc ",
    "5 2 abc": "",
    "x 2 abc": "",
    "1 1 a😀b": "😀",
  },
  str_replace: { "a aa aba": "aabaa", "a $& bab": "b$&b", "a\x01b c\x01d a b": "c d", "a b": "", "": "" },
  replace: { "1 2 131": "232", "32 _ a b ": "a_b_", "a 10 bab": "b\nb", "ab c abc": "abc", "a 00 bab": "bb" },
  t2esc: { "<'&\">": "&lt;'&amp;\"&gt;" },
  escquote: { '"<a>"': "&quot;<a>&quot;" },
  newline: { "": "\n", x: "\n" },
};

describe.each(Object.entries(RESULTS))("$%s", (name, results) => {
  test.each(Object.entries(results))("(%s) is %j", (args, result) => {
    expect(line(`$${name}(${args})`)).toBe(result);
    expect(line(`$${name}($(all))`, { all: args })).toBe(result);
    const guarded = line(
      `$${name}($(all))`,
      { all: args },
      { escape: "html", strict: true, untrusted: true },
    );
    expect(guarded).toBe(result.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  });
});

test("the table above lacks only the functions that have tests of their own", () => {
  expect([...FUNCTIONS.keys()].filter((name) => !(name in RESULTS))).toEqual([
    "random",
    "set",
    "inc",
    "mac_define",
  ]);
});

test("$random draws from the context", () => {
  const drawn = (random) =>
    line("$random(10) $random(1) $random(0) $random(x)", {}, {}, { random: () => random });
  expect(drawn(0)).toBe("0 0 0 0");
  expect(drawn(0.999)).toBe("9 0 0 0");
});

test("integers do not wrap at 32 bits, and print in full", () => {
  expect(line("$mult(65536 65536) $plus(2147483647 1)")).toBe("4294967296 2147483648");
  expect(line("$mult(4294967296 4294967296 1024)")).toBe("18889465931478580854784");
});

test("a result beyond any double is an error", () => {
  expect(lineRefusal("ab $mult($(n) $(n))", { n: "9".repeat(200) })).toBe("number-too-large 1:5");
});

describe("data", () => {
  test.each([
    [7, "7|8"],
    [2.5, "2.5|3.5"],
    [1e-7, "0.0000001|1.0000001"],
    [true, "1|2"],
    [false, "0|1"],
    [null, "|1"],
    [12n, "12|13"],
    [[1, "2", 3.5], "1 2 3.5|7.5"],
    ["1\r\n2", "1\r\n2|4"],
  ])("%s", (value, result) => expect(line("$(v)|$plus($(v) 1)", { v: value })).toBe(result));

  test("may be a Map", () => expect(line("$(v)", new Map([["v", "x"]]))).toBe("x"));
  test("that has no text is an error", () => expect(lineRefusal("$(v)", { v: {} })).toBe("unprintable 1:2"));
  test("is never syntax", () => expect(line("$(v)$upper($(v))", { v: "$(v))%m(" })).toBe("$(v))%m($(V))%M("));
});

describe("the host's functions", () => {
  const functions = { list: (...words) => JSON.stringify(words), plus: () => "mine", yes: () => true };

  test("get the words of the evaluated text", () => {
    expect(line("$list($(two) $(none) $quote(c d) 5)$list()", { two: "a b" }, { functions })).toBe(
      '["a","b","c d","5"][]',
    );
  });

  test("are called from macros and included files", () => {
    const partials = { "a.i": '"%m($inc(1))' };
    const lines = ["eval $mac_define(m \\$list(@1 x))", "include a.i one"];
    expect(page(lines, {}, { functions, partials })).toBe('["one","x"]\n');
  });

  test("give text, never syntax", () => {
    expect(line("$give()", { a: 1 }, { functions: { give: () => "$(a) %m(" } })).toBe("$(a) %m(");
  });

  test("fail at their place", () => {
    const broken = () => JSON.parse("{");
    expect(refusal(['"a', '"b $broken()'], {}, { functions: { broken } })).toBe("thrown 2:4");
  });

  test("are never inherited ones", () => {
    expect(lineRefusal("$constructor(a)", {}, { functions })).toBe("unknown-function 1:2");
  });

  test("replace built-in ones", () => {
    expect(line("$plus(1 2) $if($yes() a b)", {}, { functions })).toBe("mine a");
  });
});

test("evaluate takes one line of text", () => {
  expect(evaluate('# "$plus (1\t$(n))', { n: 2 }, { dialect: "cml" })).toBe('# "3');
});
