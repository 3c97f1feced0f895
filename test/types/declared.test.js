import { precompile } from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, render } from "../support/render.js";
import { typeErrors } from "./tsc.js";

const typesOf = (source) => precompile(source).types;

describe("#data", () => {
  test.each([
    "User",
    "{a:{b:{c:string}}}",
    '{ end: "}}" | \'{{\' | `a}}`; quote: "\\"" }',
    "{\n  /** It's {{ $a }}. */\n  a: (n: number) => Map<string, [1, 2]>; // isn't }}\n}",
    '| { kind: "a" }\n  | { kind: "b" }',
  ])("takes %j, and prints nothing", (type) => {
    const source = `{{#data ${type}}}\n{{ $a }}{{ $b }}`;
    expect(render(source, { a: 1, b: 2 })).toBe("12");
    expect(typesOf(source)).toContain(`export type Data = ${type};`);
  });

  test("leaves no trace in a module", () => {
    const types = '{{#import type { User } from "./types.js"}}{{#data { user: User } }}';
    expect(precompile(`${types}a`).code).toBe(precompile("a").code);
  });

  test.each([
    ["{{#data}}", "1:1: cannot read the type: it is missing"],
    ["{{#data { a: (string } }}", "1:22: cannot read the type: it lacks a closing )"],
    ["{{#data { a: string }}", "1:21: cannot read the type: it lacks a closing }"],
    ['{{#data { a: "b } }}', '1:14: cannot read the type: it lacks a closing "'],
    ["{{#data a: 1; b: 2}}", "1:13: cannot read the type: it has a stray ;"],
    ["{{#data A}}{{#data B}}", "1:12: #data is given twice"],
    ["{{#if $a}}{{#data A}}{{/if}}", "1:11: #data belongs directly in a file or a component"],
    ['{{#import type { f } from "a"}}{{ f() }}', '1:35: unknown function "f"'],
    ['{{#import { f, type g } from "a"}}{{ g() }}', '1:38: unknown function "g"'],
    ['{{#import type { A } from "a"}}{{#import { A } from "b"}}', "1:32: the name A is given twice"],
    ['{{#import * as all from "a"}}', "1:1: cannot read the import"],
  ])("refuses %j", (source, message) => {
    expect(failure(source).message).toContain(message);
  });

  test("says which arguments there are, read or not", () => {
    const source = "{{#define c}}{{#data { a: 1 } }}{{/define}}{{> c a = 1}}";
    expect(precompile(source).warnings).toEqual([]);
  });
});

describe("#import type", () => {
  test.each([
    ["type { A, B }", '{ A } from "m"'],
    ["type{B as A}", '{ B as A } from "m"'],
    ["{ f, type A }", '{ A } from "m"'],
    ["type A", '{ default as A } from "m"'],
    ["type * as A", '* as A from "m"'],
  ])("reads %s", (clause, declared) => {
    const source = `{{#import ${clause} from "m"}}{{#data A}}`;
    expect(typesOf(source)).toContain(`\nimport type ${declared};\n\n`);
  });

  test.each([
    ["type", "type"],
    ["{ type }", "type"],
    ["{ type as f }", "f"],
    ["{ type A, f }", "f"],
  ])("%s imports a function", (clause, name) => {
    expect(precompile(`{{#import ${clause} from "m"}}{{ ${name}() }}`).code).toContain('from "m"');
  });
});

test("tsc checks calls against the declared types, whatever they are called", () => {
  const errors = typeErrors({
    "types.ts": `export interface Data { id: number } export type List = 1; export type Bytes = 2; export type Item = 3;
      declare module "sigilate" { interface Shared { site: string } }`,
    "page.d.sigil.ts": typesOf(`{{#import type { Data, List, Bytes, Item } from "./types.js"}}
      {{#data Data // the row }}
      {{#define row}}{{#data { a?: List | Bytes | Item } }}{{/define}}
      {{#define tree}}{{#each $list as @item}}{{ @item.name }}{{> tree list = @item.list}}{{/each}}{{/define}}`),
    "right.ts": `import page, { type Data, parts } from "./page.sigil";
      const data: Data = { id: 1 };
      page(data, { shared: { site: "a" } });
      parts.row.bytes().byteLength;
      parts.row({ a: 3 });
      parts.tree({ list: [{ name: "a", list: [] }] });`,
    "wrong.ts": `import page, { parts } from "./page.sigil";
      page();
      page({ id: "1" });
      page({ id: 1 }, { shared: { site: 1 } });
      parts.row({ a: 4 });`,
  });
  expect(errors).toMatchObject({ "types.ts": "", "page.d.sigil.ts": "", "right.ts": "" });
  expect(errors["wrong.ts"].match(/(?<=^wrong.ts\()\d/gm)).toEqual(["2", "3", "4", "5"]);
});
