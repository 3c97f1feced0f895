// A long block is printed in parts while it is built. These tests cross the edges of those parts.

import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { precompile } from "sigilate";
import { expect, test } from "vitest";
import { failure, render } from "../support/render.js";

const ROWS = 3000;
const rows = (row) => Array.from({ length: ROWS }, (_, n) => row(n)).join("");
const fields = rows((n) => `語 {{ $a${n} }}\n`);

test("the source map ties every field to its position in the template, in all three forms", () => {
  const source = `${fields}{{#if $on}}\n${fields}{{/if}}{{ $a0 }}`;
  const { code, map } = precompile(source);
  const [generated, original] = [code, source].map((text) => text.split("\n"));
  const wordAt = (lines, line, column) => /^\$?(\w*)/.exec(lines[line - 1].slice(column))[1];
  let mapped = 0;
  eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
    const name = wordAt(original, originalLine, originalColumn);
    if (!/^a\d+$/.test(name)) return;
    const call = new RegExp(`^(\\w+\\(.*\\$\\.)?${name}\\b`);
    expect(generated[generatedLine - 1].slice(generatedColumn)).toMatch(call);
    mapped++;
  });
  expect(mapped).toBe(3 * (2 * ROWS + 1));
});

test("a long choice takes one branch, and reports an error at its position", () => {
  const source = `{{#if false}}\n${rows((n) => `{{#else if $n == ${n}}}{{ 6 / $d }}:${n}\n`)}{{/if}}`;
  expect(render(source, { n: 2500, d: 2 })).toBe("3:2500\n");
  expect(failure(source, { n: 2500, d: 0 }).line).toBe(2502);
});

test("a long text with control characters is printed once and keeps every character", () => {
  const text = "\x01\ud800é😀".repeat(30_000);
  expect(render(`${text}{{ $a }}`, { a: 1 }) === `${text}1`).toBe(true);
  expect(precompile(`${text}{{ $a }}`).code.split("\\u0001")).toHaveLength(30_001);
});
