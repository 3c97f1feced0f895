// In a module, the bytes and the stream of a long body that cannot pause print its string.

import { pathToFileURL } from "node:url";
import { interpret, precompile } from "sigilate";
import { expect, test } from "vitest";
import { folder } from "../support/files.js";
import { readAll, withPartials } from "../support/render.js";

const rows = (row) => Array.from({ length: 400 }, (_, n) => row(n)).join("");
const LONG = rows((n) => `{{#if:{{{a|}}}|語${n} {{Cell|{{{a}}}}}}}\n`);
const copies = (source, options) => precompile(source, options).code.split("語399").length - 1;

async function build(files, ...flags) {
  const project = folder(files);
  expect((await project.command(["build", ".", "--out", "out", ...flags])).status).toBe(0);
  return (name) => import(/* @vite-ignore */ pathToFileURL(project.path(`out/${name}.js`)).href);
}

test("the module holds such a body once, and any other three times", () => {
  expect(copies(LONG, { dialect: "wiki" })).toBe(1);
  const streamed = rows((n) => `{{#each $a as @b}}{{ "語${n}" + @b }}{{/each}}`);
  expect(copies(streamed, { escape: "none" })).toBe(3);
});

test.each([[[]], [["--untrusted"]]])(
  "all forms agree, also where the file is included, with %j",
  async (flags) => {
    const partials = {
      "Long.wiki": LONG,
      "Cell.wiki": "[{{{1}}}]",
      "page.sigil": '<{{> "./Long.wiki" $a}}>',
    };
    const load = await build(partials, "--escape", "none", ...flags);
    const data = { a: "é😀" };
    for (const filename of ["Long.wiki", "page.sigil"]) {
      const output = interpret(
        partials[filename],
        withPartials({ filename, escape: "none", partials }),
      )(data);
      expect(output).toContain("語399 [é😀]");
      const module = await load(filename);
      expect(module.default(data)).toBe(output);
      expect(Buffer.from(module.bytes(data)).toString()).toBe(output);
      expect(await readAll(module.stream(data))).toBe(output);
    }
  },
);

test("an error keeps its position in every form", async () => {
  const module = await (await build({ "Long.wiki": `${LONG}{{{b}}}` }, "--strict"))("Long.wiki");
  const error = { code: "missing-value", line: 401 };
  expect(() => module.default({})).toThrow(expect.objectContaining(error));
  expect(() => module.bytes({})).toThrow(expect.objectContaining(error));
  await expect(readAll(module.stream({}))).rejects.toMatchObject(error);
});
