// The tests that every version of TypeScript has to pass.

import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Compiler } from "../../src/compiler/compiler.ts";
import { DiskHost } from "../../src/node/disk-host.ts";
import { TypeScriptHost } from "../../src/node/typescript/index.ts";
import { TypeChecker } from "../../src/types/check/index.ts";
import { folder } from "../support/files.js";
import { HEAD, PROJECT, RIGHT, WRONG } from "./mistakes.js";

// A mirror must not depend on how strict a project is.
const compilerOptions = {
  module: "nodenext",
  strict: false,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
};

const withHead = (source) => (source.includes("#data") ? source : HEAD + source);
const unmarked = (source) => source.replace(/[«»]/g, "");

function positionsOfMarks(source) {
  return Array.from(source.matchAll(/«/g), ({ index }) => {
    const lines = unmarked(source.slice(0, index)).split("\n");
    return `${lines.length}:${lines.at(-1).length + 1}`;
  });
}

/** `installed` returns the folder of the package `typescript`. */
export function testChecking(installed) {
  function projectWith(files) {
    const project = folder({ ...PROJECT, "tsconfig.json": JSON.stringify({ compilerOptions }), ...files });
    project.link("node_modules/typescript", installed());
    return project;
  }

  /** Returns a checker, and a function that links unsaved text as an editor does. */
  function editing(project) {
    const host = new TypeScriptHost();
    onTestFinished(() => host.close());
    const compiler = new Compiler({});
    const draft = (text, name = "src/page.sigil") => {
      const entry = { filename: project.path(name), text };
      return compiler.start(new DiskHost({})).linker(entry).linkDraft(entry).file;
    };
    return { host, checker: new TypeChecker(host), draft };
  }

  test("right templates pass, and each mistake is reported once, at its place", async () => {
    const cases = [...Object.values(RIGHT).map((source) => [source]), ...WRONG];
    const files = cases.map(([source], index) => [`src/${index}.sigil`, unmarked(withHead(source))]);
    const { status, stderr } = await projectWith(Object.fromEntries(files)).command("check src");
    const messages = stderr.split(/^(?=src\/|warning:|Checked)/m);

    for (const [index, [source, ...phrases]] of cases.entries()) {
      const own = messages.filter((message) => message.startsWith(`src/${index}.sigil:`));
      const positions = own.map((message) => /\d+:\d+/.exec(message)[0]);
      expect.soft(positions, `${source}\n${own.join("")}`).toEqual(positionsOfMarks(withHead(source)));
      for (const message of own) for (const phrase of phrases) expect.soft(message).toContain(phrase);
    }
    const count = WRONG.flatMap(([source]) => positionsOfMarks(source)).length;
    expect(messages.at(-1)).toMatch(`; ${count} errors.`);
    expect(status).toBe(1);
  }, 60_000);

  test("an editor gets types and members from half-typed text", async () => {
    const { checker, draft } = editing(projectWith());
    const at = (question, marked) => {
      const text = HEAD + marked;
      return checker[question](draft(text.replace("‸", "")), text.indexOf("‸"));
    };
    const namesAt = async (marked) => (await at("membersAt", marked))?.members.map(({ name }) => name);

    expect(await at("typeAt", "😀{{ $user.na‸me }}")).toMatchObject({
      type: "string",
      description: "What the user is called.",
    });
    expect(await at("typeAt", "{{#if $viewer}}{{ $vie‸wer.name }}{{/if}}")).toMatchObject({ type: "User" });
    expect(await at("typeAt", "{{#each $items as @i‸tem}}{{/each}}")).toMatchObject({ type: "Item" });
    expect(await at("typeAt", "{{ $json.a‸ }} text")).toBeUndefined();
    expect(await namesAt("{{ $viewer.address.‸ }}")).toEqual(["city", "zip"]);
    expect(await namesAt('{{#if $block.kind == "text"}}{{ $block.t‸ <p>')).toEqual(["kind", "text"]);
    expect(await namesAt("{{#if $block.‸}}{{/if}}")).toEqual(
      expect.arrayContaining(["text", "src", "items"]),
    );
    expect(await namesAt("{{ sum($blocks, @b => $totals.‸) }}")).toEqual(["net", "tax"]);
    expect(await namesAt("{{ $items.‸ }}")).toEqual(["length"]);
    expect(await namesAt("{{ $‸ }}")).toContain("$title");
    expect(await namesAt("{{ $$‸ }}")).toEqual(["$$site", "$$theme"]);
    expect(await namesAt("{{ 1‸ }}")).toBeUndefined();
    expect(await checker.faults(draft(`${HEAD}{{ $user. }}{{ $usr + }}{{ $x }}`))).toHaveLength(1);
  }, 60_000);

  test("a checker follows edits, and files that change, appear and go", async () => {
    const project = projectWith({ "src/a.ts": "export interface A { one: 1 }" });
    const { host, checker, draft } = editing(project);
    const codesOf = async (text, name) =>
      (await checker.faults(draft(text, name))).map(({ problem }) => problem.code);
    const page = (module) => `{{#import type { A } from "./${module}.js"}}{{#data A}}{{ $two }}`;

    expect(await codesOf(page("a"))).toEqual(["unknown-member"]);
    expect(await codesOf(page("a").replace("two", "one"))).toEqual([]);
    expect(await codesOf("{{#data {}}}", "src/other.sigil")).toEqual([]);
    project.write("src/a.ts", "export interface A { one: 1; two: 2 }");
    expect(await codesOf(page("a"))).toEqual([]);

    expect(await codesOf(page("b"))).toEqual(["invalid-type"]);
    project.write("src/b.ts", "export interface A { two: 2 }");
    host.refresh();
    expect(await codesOf(page("b"))).toEqual([]);
    rmSync(project.path("src/b.ts"));
    expect(await codesOf(page("b"))).toEqual(["invalid-type"]);

    expect(await codesOf("{{ $$nonce }}")).toEqual(["unknown-member"]);
    project.write(
      "src/more.d.ts",
      'export {};\ndeclare module "sigilate" { interface Shared { nonce: string } }',
    );
    host.refresh();
    expect(await codesOf("{{ $$nonce }}")).toEqual([]);

    const including = '{{> "./frame.sigil" title = 1}}';
    expect(await codesOf(including)).toEqual(["wrong-type"]);
    project.write("src/frame.sigil", "{{#data { title: number } }}");
    expect(await codesOf(including)).toEqual([]);
  }, 60_000);

  test.each([
    ["no configuration", { "package.json": "{}" }, "../types.js"],
    [
      "paths in a configuration that another refers to",
      {
        "tsconfig.json":
          '{ "files": [], "references": [{ "path": "./node.json" }, { "path": "./app.json" }] }',
        "node.json": '{ "include": ["vite.config.ts"] }',
        "app.json": `{ // Comments are allowed.
          "compilerOptions": { "module": "preserve", "composite": true, "paths": { "~/*": ["./src/*"] } }, "include": ["src"] }`,
      },
      "~/types",
    ],
  ])(
    "a project with %s is checked",
    async (_, files, specifier) => {
      const page = `{{#import type { User } from "${specifier}"}}{{#data User}}{{ $nam }}{{ $$site.nam }}`;
      const project = folder({ ...PROJECT, ...files, "src/views/page.sigil": page });
      project.link("node_modules/typescript", installed());
      const { stderr } = await project.command("check src/views");
      expect(stderr.match(/\[[\w-]+\]$/gm)).toEqual(["[unknown-member]", "[unknown-member]"]);
    },
    60_000,
  );
}
