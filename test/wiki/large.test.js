// A large file is compiled to fewer statements than a small one, and must print the same.

import fc from "fast-check";
import { compile, precompile } from "sigilate";
import { expect, test } from "vitest";
import { infobox } from "../../bench/samples/infobox.js";
import { templates } from "../generators/wiki.js";
import { failure, render } from "../support/render.js";
import { exists, pageCalls } from "../support/wiki-pages.js";

const small = (source) => `<noinclude> </noinclude>${source}`;
const large = (source) => `<noinclude>${" ".repeat(10_000)}</noinclude>${source}`;
const WIKI = { dialect: "wiki" };
const now = new Date("2024-05-17T12:00:00Z");

/** A marker that leaks into the output has a number that depends on how many tags were hidden before it. */
const unnumbered = (text) => text.replace(/[\dA-F]{8}(?=-QINU)/gi, "");

function expectSame(source, ...rest) {
  expect(unnumbered(render(large(source), ...rest))).toBe(unnumbered(render(small(source), ...rest)));
}

test("random templates print the same in a large file", () => {
  fc.assert(
    fc.property(templates, ({ source, data, options }) =>
      expectSame(source, data, { ...options, escape: "none" }, { now }),
    ),
  );
});

test("the words that read the page print the same in a large file", () => {
  fc.assert(
    fc.property(pageCalls, fc.boolean(), ({ template, data, context }, hasWiki) =>
      expectSame(template, data, WIKI, hasWiki ? { wiki: { ...context.wiki, exists } } : {}),
    ),
  );
});

test("a large file makes less code", () => {
  const { source, options } = infobox(3000);
  const length = (text) => precompile(text, options).code.length;
  expect(length(large(source))).toBeLessThan(0.8 * length(small(source)));
});

test("an error in a large file points at the start of its run, and under strict at the parameter", () => {
  const source = large(`\n${"x".repeat(2000)}\n{{{a}}} {{{b}}}`);
  const data = {
    a: 1,
    get b() {
      throw new Error("unreadable");
    },
  };
  expect(failure(source, data, WIKI)).toMatchObject({ line: 3, column: 1 });
  expect(failure(source, { a: 1 }, { ...WIKI, strict: true })).toMatchObject({ line: 3, column: 9 });
});

test("a missing page is asked of load once, however often it is named", () => {
  const asked = [];
  const template = compile("{{Gone}}{{gone|x}}", { ...WIKI, load: (path) => void asked.push(path) });
  expect(template({})).toBe("[[:Template:Gone]][[:Template:Gone]]");
  expect(asked).toEqual(["Gone.wiki"]);
});
