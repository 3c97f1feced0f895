// The syntax tree, as a formatter and a language server need it.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "../../src/dialects/sigmath/parse/index.ts";
import { childrenOf, walk } from "../../src/dialects/sigmath/walk.ts";
import { templates, tokens } from "../generators/sigmath.js";

const seeded = { seed: 20261224, numRuns: 1000 };

const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...tokens), weight: 9 },
  fc.string({ unit: "binary", maxLength: 2 }),
);
const noise = (maxLength) => fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
const generated = templates.map(({ source }) => source);
const damaged = fc.tuple(generated, fc.nat(), fc.nat(30), noise(2)).map(([text, at, length, insert]) => {
  const from = at % (text.length + 1);
  return text.slice(0, from) + insert + text.slice(from + length);
});

const slice = (text, { start, end }) => text.slice(start, end);

/** What may stand between the children of a tag or an expression. */
const PUNCTUATION = /^(?:[\s{}~#/>()[\].,:=!<&|?*+-]|as|if|from)*$/;

function checkSpans(text, node) {
  const children = childrenOf(node);
  const gaps = [];
  let at = node.span.start;
  for (const { span } of children) {
    if (span.start < at) throw new Error(`the children of ${node.kind} overlap at ${at}`);
    gaps.push(text.slice(at, span.start));
    at = span.end;
  }
  if (at > node.span.end) throw new Error(`${node.kind} ends before ${at}`);
  gaps.push(text.slice(at, node.span.end));

  const isTag = "closed" in node;
  if (isTag) gaps[0] = gaps[0].replace(node.name, "");
  if (node.body || node.branches) expect(gaps.join("")).toBe("");
  else if (children.length > 0 || (isTag && node.kind !== "comment"))
    expect(gaps.join(" ")).toMatch(PUNCTUATION);
}

test("for any input, the spans nest, are in order and cover the source", () => {
  const property = fc.property(fc.oneof(generated, damaged, noise(30)), (text) => {
    const tree = parse(text);
    expect(tree.span).toEqual({ start: 0, end: text.length });
    walk(tree, (node) => {
      checkSpans(text, node);
      if (node.faulty || ["missing", "skipped", "invalid"].includes(node.kind))
        expect(tree.faults).not.toEqual([]);
    });
  });
  fc.assert(property, seeded);
});

test("the tree keeps comments, whitespace controls, parentheses and spellings", () => {
  const text = "a\n  {{/* note */}}\n b {{~ ((1.50)) + 'x' }}";
  const [before, comment, between, print] = parse(text).body;
  expect([before, between].map(({ span, printed }) => [slice(text, span), slice(text, printed)])).toEqual([
    ["a\n  ", "a\n"],
    ["\n b ", " b"],
  ]);
  expect(slice(text, comment.content)).toBe(" note ");
  expect(print).toMatchObject({ trimsBefore: true, trimsAfter: false });
  expect(print.value.left.expression.expression).toMatchObject({ kind: "number", digits: "1.50" });
  expect(slice(text, print.value.right.span)).toBe("'x'");
});

describe("half-typed text", () => {
  /** The kinds of the nodes around the cursor, from the outside in. */
  function kindsAt(marked) {
    const cursor = marked.indexOf("‸");
    const holdsCursor = ({ kind, span }) => span.start <= cursor && cursor <= span.end && kind !== "skipped";
    const kinds = [];
    let node = parse(marked.replace("‸", ""));
    for (node = childrenOf(node).find(holdsCursor); node; node = childrenOf(node).find(holdsCursor)) {
      if (node.kind !== "branch") kinds.push(node.kind);
    }
    return kinds.join(" ");
  }

  test.each([
    ["{{ $user.‸", "print member name"],
    ["{{ $user.‸ }}", "print member name"],
    ["{{ $user.‸\n<p>{{ $b }}</p>", "print binary binary member name"],
    ["{{#each $a as @b}}{{ @b.‸\n{{/each}}", "each print member name"],
    ["{{#if‸", "if open missing"],
    ["{{#if ‸ }}{{/if}}", "if open missing"],
    ["{{ round(‸", "print call missing"],
    ["{{ round(1, ‸", "print call missing"],
    ["{{ round($a.‸, 2) }}", "print call member name"],
    ["{{ 1 + rou‸ }}", "print binary name"],
    ["{{ @‸ }}", "print variable"],
    ["{{#each $a as ‸", "each open variable"],
    ['{{> "./ca‸', "include string"],
    ['{{> "a" ti‸}}', "include argument name"],
    ['{{#layout "a"}}{{#fill ‸', "layout fill open name"],
    ["{{#ea‸", "invalid open"],
  ])("%j has a node at the cursor", (marked, kinds) => {
    expect(kindsAt(marked)).toBe(kinds);
  });

  test("the tags after an unclosed one are still read", () => {
    const { body, faults } = parse("{{ $user.\n<p>{{#if $a}}{{ $b }}{{/if}}</p>");
    expect(body.map(({ kind }) => kind)).toEqual(["print", "if", "text"]);
    expect(faults).toHaveLength(1);
  });
});

test.each([
  ["nesting-limit", "{{#if $a}}".repeat(201)],
  ["size-limit", "{{ $a }}".repeat(130_000)],
])("the %s stops the parser, which still returns a tree", (code, text) => {
  const { body, faults } = parse(text);
  expect(body).toEqual([{ kind: "skipped", span: { start: 0, end: text.length } }]);
  expect(faults.map(({ problem }) => problem.code)).toEqual([code]);
});
