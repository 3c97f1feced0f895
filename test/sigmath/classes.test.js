import { raw } from "sigilate";
import { expect, test } from "vitest";
import { failure, render } from "../support/render.js";

const data = {
  on: true,
  off: "0",
  list: ["a", null, ["b", ""], { c: 1, d: [] }],
  map: new Map([
    ["e", 1],
    ["f", 0],
  ]),
  loose: "\n  d\te\n",
  quote: '"',
  marked: raw('"'),
};

test.each([
  ["$none", ""],
  ['"", 0, false, true, [], {}', ""],
  ['{ a: $off, b: $on }, "c", 2', "b c 2"],
  ['"a", { b: $on, c: $none }', "a b"],
  ['if($off, "a"), if($on, ["b", $none], "c")', "b"],
  ['" a  b ", " ", { "c ": $on }, $loose', "a b c d e"],
  ["$list, $map", "a b c e"],
  ["{ g: 1, ...$map }", "g e"],
  ["$quote, { '\"': $on }, $marked", "&quot; &quot; &quot;"],
])("classes(%s)", (args, expected) => {
  expect(render(`<p class="{{ classes(${args}) }}">`, data)).toBe(`<p class="${expected}">`);
});

test("a function is no class", () =>
  expect(failure("{{ classes($a) }}", { a() {} }).code).toBe("unprintable"));
