import { describe, expect, test } from "vitest";
import { editorWith, SITE } from "./support.js";

const IMPORT = '{{#import type { User } from "./lib/types.js"}}';
const HEAD = `${IMPORT}\n{{#data { user: User; rows: { price: number; "data-id": 1 }[]; note?: string } }}\n`;

describe("with TypeScript", () => {
  const editor = editorWith({
    ...SITE,
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
    "person.sigil": `${IMPORT}{{#data User}}{{ $name }}`,
  });

  test.each([
    ["{{ $user.name }}{{ $user.address.city }}", []],
    ["{{#if $user.nmae}}{{/if}}", ["nmae"]],
    ["{{ $user.nmae }}{{ tirm(1) }}{{ $user.", ["{{", "tirm", "nmae"]],
    ['{{#if $user.role == "admn"}}{{/if}}', ['"admn"']],
    ['{{> "./person.sigil" name = 1, role = "guest"}}', ["1"]],
  ])("in %j, the faults are %j", async (text, marked) => {
    expect((await editor.faults(HEAD + text)).map(([, underlined]) => underlined).sort()).toEqual(
      marked.sort(),
    );
  });

  test.each([
    ["{{ $user.nmae }}", "{{ $user.name }}"],
    ["{{ $uesr.name }}", "{{ $user.name }}"],
    ['{{ $user.role == "admn" }}', '{{ $user.role == "admin" }}'],
    ['{{> "./person.sigil" name = "", rol = "guest"}}', '{{> "./person.sigil" name = "", role = "guest"}}'],
  ])("a quick fix mends %j", async (text, mended) => {
    expect(await editor.fixed(HEAD + text)).toEqual([HEAD + mended]);
  });

  test.each([
    ["{{ $user.▮ }}", ["name", "role", "address"]],
    ["<p>{{ $user.▮\n</p>", ["name", "role", "address"]],
    ["{{#if $user.address.▮", ["city"]],
    ["{{ 1 + }}{{ round($rows[0].p▮", ["price"]],
    ["{{#each $rows as @row}}{{ @row.▮", ["price"]],
    ["{{#each sort($rows, @row => @row.▮", ["price"]],
    ["{{ @me = $user }}{{ @me.address.▮ }}", ["city"]],
    ["{{ $misspelt }}{{ $▮", ["$user", "$rows", "$note"]],
    ['{{> "./person.sigil" name = "", ▮', ["role", "address"]],
    ["{{#define card}}{{#data User}}{{/define}}{{> card ▮}}", ["name", "role", "address"]],
    ["{{#define card}}{{#data User}}{{ $▮ }}{{/define}}", ["$name", "$role", "$address"]],
  ])("%j offers just %j", async (text, labels) => {
    expect(await editor.labels(HEAD + text)).toEqual(labels);
  });

  test("a member comes with its type and its comment, and an empty tag offers the declared data", async () => {
    const { items } = await editor.ask("completion", `${IMPORT}{{#data User}}{{ ▮ }}`);
    expect(items[0]).toMatchObject({
      label: "$name",
      detail: "$name: string",
      documentation: { value: "As shown on the page." },
    });
    expect(items.map(({ label }) => label)).toContain("uppercase");
    expect(await editor.accept("role", `${HEAD}{{ $user.r▮x }}`)).toBe(`${HEAD}{{ $user.role }}`);
  });

  test.each([
    ["<p>{{ $user.na▮me }}", /\$user\.name: string\n.*As shown on the page\..*HTML text/s],
    ["{{ $us▮er.name }}", /\$user: User\n/],
    ["{{#each $rows as @row}}{{ @r▮ow.price }}{{/each}}", /@row: \{ price: number/],
    ["{{#each $rows as @r▮ow}}{{/each}}", /@row: \{ price: number/],
    ['{{#if $user.role == "admin"}}{{ $user.ro▮le }}{{/if}}', /\$user\.role: "admin"\n/],
    ["{{ upper▮case($user.name) }}", /uppercase\(text/],
  ])("the hover for %j", async (text, expected) => {
    expect(await editor.hover(HEAD + text)).toMatch(expected);
  });

  test("a page follows the unsaved type of its include, and a module once that is saved", async () => {
    editor.write("lib/shape.ts", "export type Shape = { side: number };");
    const head = '{{#import type { Shape } from "./lib/shape.js"}}{{#data Shape}}';
    expect(await editor.faults("{{#data { n: number } }}", "box.sigil")).toEqual([]);
    expect(await editor.faults(`${head}{{> "./box.sigil" n = $side}}`, "home.sigil")).toEqual([]);

    editor.type("box.sigil", "{{#data { n: string[] } }}");
    expect(await editor.diagnostics("home.sigil")).toHaveLength(1);

    editor.write("lib/shape.ts", "export type Shape = { side: string[] };");
    editor.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: editor.uriOf("lib/shape.ts"), type: 2 }],
    });
    expect(await editor.diagnostics("home.sigil")).toEqual([]);
  });
});

describe("without TypeScript", () => {
  const editor = editorWith(SITE, { hasTypeScript: false });

  test("the rest works, and the user is told once", async () => {
    expect(await editor.faults(`${HEAD}{{ tirm($user.nmae) }}`)).toEqual([["unknown-function", "tirm"]]);
    expect(await editor.labels(`${HEAD}{{ $▮`)).toEqual(["$user", "$rows", "$note"]);
    expect(await editor.hover(`${HEAD}{{#if $ro▮ws}}`)).toContain(
      'rows: { price: number; "data-id": 1 }[]\n',
    );
    expect(editor.log.splice(0)).toEqual([expect.stringContaining("npm install --save-dev typescript")]);
  });
});
