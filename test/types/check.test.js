import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { FUNCTIONS } from "../../src/dialects/sigmath/lower/functions.ts";
import { FUNCTIONS as MIRRORED } from "../../src/dialects/sigmath/mirror/functions.ts";
import { folder } from "../support/files.js";
import { testChecking } from "./checking.js";

const TYPESCRIPT = fileURLToPath(new URL("../../node_modules/typescript", import.meta.url));

testChecking(() => TYPESCRIPT);

test("every built-in function is mirrored", () => {
  expect([...MIRRORED.keys()].sort()).toEqual([...FUNCTIONS.keys()].sort());
});

test("without TypeScript, check does the rest and says what it skipped", async () => {
  const project = folder({
    "a.sigil": "{{#data {}}}{{ $a }}",
    "b.sigil": "{{ $$b }}",
    "c.sigil": "{{ f() }}",
  });
  const note = "Skipped the types of 1 template: TypeScript 5.9 or later is not installed.";
  expect(await project.command("check a.sigil b.sigil")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(note),
  });
  expect(await project.command("check b.sigil")).toMatchObject({ status: 0, stderr: "" });
  expect(await project.command("check .")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/unknown-function.*Skipped/s),
  });
});

test("the functions of --functions are checked, and untrusted templates are not", async () => {
  const project = folder({
    "helpers.js": "/** @param {string} text */\nexport const round = (text) => text;",
    "a.sigil": "{{#data { n: number } }}{{ round($n) }}",
  });
  project.link("node_modules/typescript", TYPESCRIPT);
  const checked = await project.command("check a.sigil --functions ./helpers.js");
  expect(checked.stderr).toContain("a.sigil:1:34: round needs string, not $n of type number [wrong-type]");
  const untrusted = await project.command("check a.sigil --functions ./helpers.js --untrusted");
  expect(untrusted).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Skipped the types of 1 template"),
  });
});

test("a file's other faults do not hide those of its types", async () => {
  const project = folder({ "a.sigil": '{{#data {}}}{{ f($a) }}{{ $b + }}{{> "./none.sigil" $c}}' });
  project.link("node_modules/typescript", TYPESCRIPT);
  const { stderr } = await project.command("check a.sigil");
  expect(stderr.match(/[\w-]+(?=\]$)/gm).sort()).toEqual([
    "missing-file",
    "syntax",
    "unknown-function",
    "unknown-member",
    "unknown-member",
  ]);
});

test("build moves the imports of a declared type along with the declarations", async () => {
  const project = folder({
    "views/a.sigil": '{{#import type { A } from "../types.js"}}{{#data A & import("./b.js").B}}',
  });
  await project.command("build views --out dist/views");
  expect(project.read("dist/views/a.sigil.d.ts")).toMatch(
    /from "\.\.\/\.\.\/types\.js".*import\("\.\.\/\.\.\/views\/b\.js"\)/s,
  );
});
