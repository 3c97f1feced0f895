// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are JavaScript source
import { readFileSync } from "node:fs";
import { sigil, TemplateError } from "sigilate";
import { describe, expect, test } from "vitest";
import { readAll } from "../support/render.js";
import { build, buildError, buildWithRuntime, output, project, run, runFailing } from "./support.js";

const IMPORT = 'import { sigil } from "sigilate";\n';

describe("without the plugin", () => {
  test("renders in all three forms", async () => {
    const greet = sigil`<p>{{ $name }}</p>`;
    expect(greet({ name: "R&D" })).toBe("<p>R&amp;D</p>");
    expect(Buffer.from(greet.bytes({ name: "é" })).toString()).toBe("<p>é</p>");
    expect(await readAll(greet.stream({ name: 1 }))).toBe("<p>1</p>");
  });

  test("compiles on first use, and once", () => {
    const broken = () => sigil`{{ nope() }}`;
    expect(broken()).toBe(broken());
    expect(broken()).toThrow(TemplateError);
  });

  test("refuses what is not plain text", () => {
    expect(() => sigil`a\n${1}`).toThrow("template:1:4: an inline template cannot hold ${…}");
    expect(() => sigil`\\u \u{41} C:\users`).toThrow(/^template:1:14: .*inline-escape/);
    expect(() => sigil("text")).toThrow("use `compile`");
  });
});

describe("with the plugin", () => {
  test("no compiler is bundled, nor the forms of a template that is only called", async () => {
    project({
      "main.js": `${IMPORT}const a = sigil\`<p>{{ $a }}</p>\`; process.stdout.write(a({ a: "<" }));`,
    });
    const { code, chunks, warnings } = await buildWithRuntime();
    expect(run()).toBe("<p>&lt;</p>");
    expect(code).not.toMatch(/ExpressionStatement|renderBytes|renderStream/);
    expect([...chunks[0].imports, ...warnings]).toEqual([]);
  });

  test("an exported template has bytes and stream, and an unused one is dropped", async () => {
    const main = `import { a } from "./views.js";
      process.stdout.write(a({ n: 1 }));
      process.stdout.write(a.bytes({ n: 2 }));
      for await (const chunk of a.stream({ n: 3 })) process.stdout.write(chunk);`;
    const views = `${IMPORT}export const a = sigil\`{{ $n }}\`, b = sigil\`never shown\`;`;
    expect(await output({ "main.js": main, "views.js": views })).toBe("123");
    expect(readFileSync("dist/main.mjs", "utf8")).not.toContain("never shown");
  });

  test("escapes and line ends mean what they do in JavaScript", async () => {
    const main = `${IMPORT}process.stdout.write(sigil\`\\\`\\\${{ 2 }}\\\\\\u{1F600}\\x41\\\nb\r\n\`());`;
    expect(await output({ "main.js": main })).toBe("`$2\\😀Ab\n");
  });

  test("aliases, namespaces, raw and includes work", async () => {
    const main = `#!/usr/bin/env node
      import { raw, sigil as html } from "sigilate"
      import * as all from "sigilate"
      const sigil_0 = "!"
      process.stdout.write(html\`{{ $a }}\`({ a: raw("<hr>") }) + all.sigil\`{{> "./b.sigil"}}\`() + sigil_0)`;
    expect(await output({ "main.js": main, "b.sigil": "b" })).toBe("<hr>b!");
  });

  test("other variables named sigil are left alone", async () => {
    const uses = [
      "((sigil) => $)(String.raw)",
      "(({ tag: [sigil] }) => $)({ tag: [String.raw] })",
      "(() => { const use = () => $; { var sigil = String.raw; } return use(); })()",
      "(() => { return $; function sigil([text]) { return text; } })()",
      "(() => { try { throw String.raw; } catch (sigil) { return $; } })()",
      "(() => { for (const sigil of [String.raw]) return $; })()",
      "(() => { switch (1) { case 1: const sigil = String.raw; return $; } })()",
      "(function sigil(strings) { return strings ? strings[0] : $; })()",
      "({ sigil: String.raw }).$",
    ].map((use) => use.replace("$", "sigil`{{ 1 }}`"));
    const main = `${IMPORT}process.stdout.write(JSON.stringify([sigil\`{{ 2 }}\`(), ${uses}]));`;
    expect(JSON.parse(await output({ "main.js": main }))).toEqual(["2", ...uses.map(() => "{{ 1 }}")]);
  });

  test("an import that is still needed stays", async () => {
    project({ "main.js": 'import { compile, sigil } from "sigilate"; export default [compile, sigil`a`];' });
    const { chunks } = await buildWithRuntime({}, { external: ["sigilate"] });
    expect(chunks[0].importedBindings).toEqual({ sigilate: ["compile"] });
  });

  test.each([
    ["unknown-function", "const a = sigil`\\u{1F600}\\n{{ nope() }}`;", 2, 30],
    ["unknown-function", "const a = sigil`\r\n\\\r\n  {{ nope() }}`;", 4, 5],
    ["inline-substitution", "const a = sigil`<p>\n  ${1}</p>`;", 3, 2],
    ["inline-escape", "const a = sigil`C:\\users`;", 2, 18],
  ])("%s is placed in the script", async (pluginCode, code, line, column) => {
    const error = await buildError({ "main.js": IMPORT + code });
    expect(error).toMatchObject({ pluginCode, loc: { file: `${process.cwd()}/main.js`, line, column } });
    expect(error.message).toContain(`main.js:${line}:${column + 1}:`);
    expect(error.frame).toContain(`${line} | ${(IMPORT + code).split(/\r?\n/)[line - 1]}`);
  });

  test("so is an error while rendering, and its stack", async () => {
    const folder = project({ "main.js": `${IMPORT}const a = sigil\`<p>\n  {{ 1 / $n }}\`;\n\na({ n: 0 });` });
    await build();
    const stderr = runFailing();
    expect(stderr).toContain("main.js:3:6: division by zero");
    expect(stderr).toContain(`(${folder}/main.js:3:6)`);
    expect(stderr).toContain(`${folder}/main.js:5:1`);
  });
});
