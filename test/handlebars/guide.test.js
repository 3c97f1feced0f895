// Each construct of Handlebars' guide, compared with the package itself.

import { describe, expect, test } from "vitest";
import { compare, compareDialect } from "./reference.js";

class Account {
  own = "own";
  get balance() {
    return 12;
  }
  describe() {
    return `account ${this.own}`;
  }
}

const data = {
  title: 'Tea & "cake" <\'`=>',
  author: { name: "Ada", address: { city: "Leeds" }, "first name": "A.", true: "word" },
  people: [
    { name: "Bo", pets: ["cat", "owl"] },
    { name: "Cy", pets: [] },
  ],
  prices: { tea: 2.5, cake: 0.1 + 0.2 },
  sparse: Object.assign([], { 1: "b", 3: "d" }),
  map: new Map([["k", "v"]]),
  set: new Set(["x", "y"]),
  zero: 0,
  no: false,
  empty: [],
  lines: "one\ntwo\n",
  which: "card",
  big: 10n ** 20n,
  day: new Date(0),
  account: new Account(),
  greeting() {
    return `Hello, ${this.author.name}`;
  },
  twice: (value) => value * 2,
  wrap(options) {
    return `[${options.fn(this)}]`;
  },
};

const helpers = ({ SafeString, escapeExpression, createFrame }) => ({
  loud: (text) => String(text).toUpperCase(),
  link: (text, { hash }) =>
    new SafeString(`<a ${Object.entries(hash).join(" ")}>${escapeExpression(text)}</a>`),
  json: (...args) => JSON.stringify(args.slice(0, -1)),
  about: ({ name, loc, lookupProperty, data }) =>
    JSON.stringify([name, loc, lookupProperty(data.root, "zero")]),
  self() {
    return JSON.stringify(this);
  },
  raw: ({ fn }) => fn(),
  same(a, b, { fn, inverse }) {
    return a === b ? fn(this) : inverse(this);
  },
  list: (items, { fn, data }) =>
    items
      .map((item, at) =>
        fn(item, { data: Object.assign(createFrame(data), { at }), blockParams: [item, at] }),
      )
      .join(),
  set(name, value, { data }) {
    data[name] = value;
  },
  later({ fn, data }) {
    data.root.kept ??= [];
    data.root.kept.push(() => fn(this));
  },
  flush: ({ data }) =>
    data.root.kept
      .splice(0)
      .map((render) => render())
      .join(),
});

const partials = {
  card: "<b>{{name}}{{mark}}</b>",
  "shared/lines": "a\n{{lines}}b\n",
  layout: "<main>{{> @partial-block}}</main>",
  nested: "{{#> layout}}({{> @partial-block author}}){{/layout}}",
  page: "{{> head}}|{{#> foot}}default{{/foot}}",
  tree: "{{name}}{{#each people}}({{> tree}}){{/each}}",
  outer: "{{../title}}{{which}}{{@root.zero}}{{@index}}",
};

const CASES = {
  paths: [
    "{{title}} {{{title}}} {{&title}}",
    "{{author.name}} {{author/address/city}} {{author.none.deeper}} {{this.zero}} {{./no}}",
    '{{author.[first name]}} {{people.[1].name}} {{#with author}}{{"first name"}} {{[true]}} {{true}}{{/with}}',
    "{{#each people}}{{#each pets}}{{.}} {{../name}} {{../../which}} {{@root.which}}{{/each}}{{/each}}",
    "{{#each people}}{{#if name}}{{../which}}{{/if}}{{/each}}",
    "{{people.length}} {{title.length}} {{prices.cake}} {{big}} {{day}} {{people.0.pets}} {{author}}",
    "{{greeting}} {{twice 4}} {{#if greeting}}yes{{/if}} {{#wrap}}{{which}}{{/wrap}}",
    "\\{{title}} \\\\{{which}} {{! short }}{{!-- {{long}} --}}",
  ],
  "built-in helpers": [
    "{{#if zero}}a{{else if empty}}b{{else unless no}}c{{else}}d{{/if}}",
    "{{#if zero includeZero=true}}a{{/if}} {{#unless zero includeZero=true}}b{{^}}c{{/unless}}",
    "{{#with author as |a|}}{{a.name}} {{name}}{{/with}} {{#with empty}}a{{else}}b{{/with}} {{#with zero}}{{.}}{{/with}}",
    "{{#each people as |person at|}}{{#each pets as |pet|}}{{at}}{{person.name}}{{pet}}{{@../index}}{{else}}none{{/each}}{{/each}}",
    "{{#each prices}}{{@key}} {{@index}} {{@first}} {{@last}} {{this}};{{/each}}",
    "{{#each sparse}}{{@index}}{{.}}{{@first}}{{/each}} {{#each map}}{{.}}{{/each}} {{#each set}}{{@key}}{{.}}{{@last}}{{/each}}",
    "{{#each title}}a{{else}}b{{/each}}",
    '{{lookup author "name"}} {{#each people}}{{lookup ../sparse @index}}{{/each}} {{lookup zero "a"}}',
    '{{log "hidden" level="debug"}}',
  ],
  sections: [
    "{{#people}}{{@index}}{{name}}{{/people}} {{#author}}{{name}}{{/author}} {{#zero}}{{.}}{{/zero}}",
    "{{^empty}}a{{/empty}} {{#no}}a{{else}}b{{/no}} {{#author.address}}{{city}}{{/author.address}}",
  ],
  helpers: [
    "{{loud author.name}} {{loud (loud (lookup author 'name'))}}",
    '{{link title href="/" class=which skipped=undefined kept=none}}',
    '{{{json 1 -1.5 \'a\' "b\\"" true null undefined}}}',
    "\n {{{about}}} {{#each prices}}{{self}}{{/each}}",
    "{{{{raw}}}} {{title}} {{{{inner}}}}{{{{/inner}}}} {{{{/raw}}}}",
    "{{#same zero 1}}a{{else same zero 0}}{{which}}{{else}}c{{/same}} {{^same 1 2}}d{{/same}}",
    "{{#list people as |person at|}}{{@at}}{{at}}{{person.name}}{{../which}}{{/list}}",
    '{{#each people}}{{@last-name}}{{set "last-name" name}}{{/each}}',
    "{{#each people as |person|}}{{#later}}{{person.name}}{{/later}}{{/each}}{{flush}}",
    "{{#each people as |loud|}}{{loud.name}}{{/each}} {{this.loud}}",
  ],
  "white space": [
    "  {{#if no}}\n  a\n  {{else if title}}\n  b\n  {{/if}}\nc",
    "a  {{~which~}} \n b {{~#if no~}} c {{~else~}} d {{~/if~}} e {{~{title}~}} f {{~! note ~}} g",
    "a\n  {{#each people}}\n  {{name}}\n  {{else}}\n  {{/each}}\r\n  {{! note }}\nb",
  ],
  partials: [
    '{{> card author}} {{> card name="Di" mark=zero}} {{> card author mark="!"}} {{> "card"}}',
    '{{> (lookup . "which") author}}',
    "<p>\n  {{> shared/lines}}\n</p>",
    "{{#> missing author}}{{name}}{{/missing}} {{#> nested}}{{name}}{{/nested}}",
    "{{#each people as |person|}}{{#> layout}}{{person.name}}{{../which}}{{/layout}}{{/each}}",
    '{{#> page}}{{#*inline "head"}}{{which}}{{/inline}}{{/page}}',
    '{{> card}}{{#*inline "card"}}inline{{/inline}}',
    '{{#> card author}}{{#*inline "card"}}not this{{/inline}}{{/card}}',
    "{{> tree}} {{#each people}}{{> outer}}{{/each}}",
  ],
};

function check(example, outcome) {
  const whole = { data, helpers, partials, ...example };
  expect(typeof compare(whole)).toBe(outcome);
  compareDialect(whole);
}

describe.each(Object.entries(CASES))("%s", (_name, sources) => {
  test.each(sources)("%j", (source) => check({ source }, "string"));
});

test.each([
  [{ noEscape: true }, "{{title}} {{> card name=title}}"],
  [{ strict: true }, "{{author.name}} {{#if none}}{{/if}} {{loud none}}"],
  [{ assumeObjects: true }, "{{author.none}}"],
  [{ knownHelpers: { loud: true }, knownHelpersOnly: true }, "{{loud which}} {{self}} {{greeting}}"],
  [{ preventIndent: true }, "  {{> shared/lines}}\n"],
  [
    { compat: true },
    "{{#each people}}{{which}}{{author.name}}{{> outer}}{{/each}} {{#with zero}}{{which}}{{/with}}",
  ],
  [{ explicitPartialContext: true }, "{{#with author}}{{> card}}{{> card .}}{{> card mark=1}}{{/with}}"],
  [{ ignoreStandalone: true }, "{{#if title}}\n  {{> card}}\n{{/if}}\n"],
])("the option %j", (options, source) => check({ source, options }, "string"));

test.each([
  {},
  { allowProtoPropertiesByDefault: true },
  { allowProtoMethodsByDefault: true },
  { allowedProtoProperties: { balance: true }, allowedProtoMethods: { describe: true } },
  { allowProtoPropertiesByDefault: true, allowedProtoProperties: { balance: false } },
  { data: { user: "Eve", root: { which: "other" } } },
])("the runtime options %j", (runtime) => {
  const source = `{{#with account}}{{own}} {{balance}} {{describe}} {{lookup . "balance"}} {{constructor.name}}
    {{__proto__}} {{__defineGetter__}}{{/with}} {{@user}} {{@root.which}}`;
  check({ source, runtime }, "string");
});

test("the hooks for missing helpers", () => {
  const hooks = {
    helperMissing: (...args) => `(${args.at(-1).name} ${args.length})`,
    blockHelperMissing: (value, { name, fn }) => `${name}=${fn(value)}`,
  };
  check(
    { source: "{{none}} {{none 1}} {{a.b}} {{#which}}{{.}}{{/which}} {{#none 1}}{{/none}}", helpers: hooks },
    "string",
  );
});

test("blockHelperMissing gets undefined for a name whose value is null", () => {
  const helpers = { blockHelperMissing: (value) => String(value) };
  check({ source: "{{#a}}{{/a}} {{#b.c}}{{/b.c}}", data: { a: null, b: { c: null } }, helpers }, "string");
});

test.each([
  ["{{none 1}}"],
  ["{{> none}}"],
  ["{{> @partial-block}}"],
  ["{{> card a b}}"],
  ["{{#if}}{{/if}}"],
  ["{{#each}}{{/each}}"],
  ["{{if title}}"],
  ["{{which 1}}"],
  ["{{helperMissing}}"],
  ["{{#a}}{{/b}}"],
  ["{{a/../b}}"],
  ["{{a=b}}"],
  ["{{(loud a)}}"],
  ["{{loud (a=b)}}"],
  ["{{(loud a).b}}"],
  ["{{author.#name}}"],
  ["{{author.#[name]}}"],
  ["{{* decorator}}"],
  ["{{none}}", { strict: true }],
  ["{{none.a}}", { assumeObjects: true }],
  ["{{loud a}}", { knownHelpersOnly: true }],
])("both refuse %j", (source, options) => check({ source, options }, "undefined"));
