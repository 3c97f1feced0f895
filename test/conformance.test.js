import { readdirSync, readFileSync } from "node:fs";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import { parse, serialize } from "parse5";
import { evaluate, precompile, TemplateError } from "sigilate";
import { describe, expect, test } from "vitest";
import { render, withPartials } from "./support/render.js";

const folder = new URL("./cases/", import.meta.url);

/** The template that prints an expression, so that it is compiled as well as evaluated. */
const AS_TEMPLATE = {
  sigmath: (expression) => `{{ ${expression} }}`,
  wiki: (expression) => `{{#expr:${expression}}}`,
  "wiki-2006": (expression) => `{{#expr:${expression}}}`,
  miva: (expression) => `<MvEVAL EXPR="${/^\s*\{/.test(expression) ? expression : `{${expression}}`}">`,
  cml: (expression) => `"${expression}`,
  terremote: (expression) => expression,
};

/** In a case's data, an object whose only key is one of these stands for a value that JSON lacks. */
const SPECIAL_VALUES = new Map([
  ["$bigint", BigInt],
  ["$date", (time) => new Date(time)],
  ["$luxon", (time) => DateTime.fromISO(time, { setZone: true })],
  ["$dayjs", (time) => dayjs(time)],
  ["$decimal", (digits) => new Decimal(digits)],
  ["$search", (query) => new URLSearchParams(query)],
]);

function revive(_key, value) {
  const [key, ...others] = Object.keys(value ?? {});
  return others.length === 0 && SPECIAL_VALUES.has(key) ? SPECIAL_VALUES.get(key)(value[key]) : value;
}

/** The markup as a parser reads it, with each element's attributes in the order of their names. */
function normalizeHtml(html) {
  const sortAttributes = (node) => {
    node.attrs?.sort((a, b) => a.name.localeCompare(b.name));
    (node.content ?? node).childNodes?.forEach(sortAttributes);
  };
  const document = parse(html);
  sortAttributes(document);
  return serialize(document);
}

function check({ output, html, range, error }, run) {
  if (error) {
    expect(run).toThrow(TemplateError);
    expect(run).toThrow(expect.objectContaining({ line: expect.any(Number), column: expect.any(Number) }));
  } else if (range) {
    expect(Number(run())).toBeGreaterThanOrEqual(range[0]);
    expect(Number(run())).toBeLessThanOrEqual(range[1]);
  } else if (html !== undefined) {
    expect(normalizeHtml(run())).toBe(normalizeHtml(html));
  } else {
    expect(run()).toBe(output);
  }
}

function optionsOf({ dialect, filename, escape: mode, partials = {}, options }) {
  const extension = dialect.startsWith("wiki") ? ".wiki" : "";
  const files = Object.entries(partials).map(([name, text]) => [name + extension, text]);
  return { dialect, filename, escape: mode, partials: Object.fromEntries(files), ...options };
}

/** The time and the random number are fixed, so that every form sees the same. */
function contextOf({ now, zone, context }) {
  const draw = Math.random();
  return { zone, random: () => draw, ...context, now: new Date(now ?? context?.now ?? Date.now()) };
}

function run(example) {
  const { dialect, template, expression, data, warning } = example;
  const options = optionsOf(example);
  const context = contextOf(example);
  if (warning !== undefined) {
    const { warnings } = precompile(template ?? AS_TEMPLATE[dialect](expression), withPartials(options));
    expect(warnings.length > 0).toBe(warning);
    if (!["output", "html", "range", "error"].some((result) => result in example)) return;
  }
  if (template !== undefined) return check(example, () => render(template, data, options, context));

  check(example, () => evaluate(expression, data, withPartials(options), context));
  const source = AS_TEMPLATE[dialect](expression);
  const printed = () => render(source, data, { ...options, escape: "none" }, context);
  check(example, dialect === "cml" ? () => printed().replace(/\n$/, "") : printed);
}

for (const file of readdirSync(folder)) {
  describe(file, () => {
    const lines = readFileSync(new URL(file, folder), "utf8").trimEnd().split("\n");
    for (const [index, line] of lines.entries()) {
      const example = JSON.parse(line, revive);
      test(`line ${index + 1}: ${(example.template ?? example.expression).slice(0, 80)}`, () => run(example));
    }
  });
}
