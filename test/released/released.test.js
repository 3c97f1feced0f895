// `modules/` holds what release 0.1.0 built from `templates/`, and `exports.txt` what its runtime exported.
// Users have stored such modules, so neither may ever be regenerated.

import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as runtime from "sigilate/runtime";
import { describe, expect, test } from "vitest";
import { folder } from "../support/files.js";
import { readAll } from "../support/render.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const DATA = {
  name: `<R&D's "é">`,
  n: 2.5,
  half: "\ud83d",
  otherHalf: "\ude00",
  rows: [
    { slug: "a b/ü", count: 12 },
    { slug: "plain", count: -0.5 },
  ],
};

const ROWS = `<hr><a href="/rows/a%20b/%C3%BC?q=a%20b%2F%C3%BC">12</a><br><hr><a href="/rows/plain?q=plain">-0.5</a><br>··`;
const PAGE = `<title>&lt;R&amp;D's "é"> &lt;b>\ud83d</title><main>
<p title="<R&amp;D's &quot;é&quot;>" lang='<R&amp;D&#39;s "é">'>Größe 5 2.50</p>
${ROWS}
&lt;&lt;R&amp;D's "é">>😀0.4</main>
<footer>A text that is longer than what version 1 stores as numbers, so that the module encodes it once and then copies it: 😀 and é.</footer>`;

const OUTPUTS = {
  "page.sigil": PAGE,
  "limited/page.sigil": PAGE,
  "Page.wiki": `[<R&D'S "É">] 5 2024-05-17`,
  "Old.wiki": "3",
  "page.mv": `5 <R&D'S "É">`,
  "page.mvt": "a b/ü,plain,",
  "page.cml": `1 <R&D'S "É"> 2\n2 <R&D'S "É"> 3\n3 <R&D'S "É"> 4\n`,
  "page.terremote": `<R&D's "é"> 3.5`,
};

/** The stored modules in a project of their own, where today's compiler has built those in `rebuilt` again. */
function install(rebuilt = []) {
  const project = folder();
  cpSync(here("modules"), project.path("modules"), { recursive: true });
  cpSync(here("templates"), project.path("templates"), { recursive: true });
  if (rebuilt.length > 0) expect(project.sigilate("build templates --out today").status).toBe(0);
  for (const name of rebuilt) {
    for (const file of [`${name}.js`, `${name}.js.map`])
      project.write(`modules/${file}`, project.read(`today/${file}`));
  }
  return (name) => import(/* @vite-ignore */ pathToFileURL(project.path(`modules/${name}.js`)).href);
}

async function expectInAllForms(module, data, output) {
  expect(module.default(data)).toBe(output);
  expect(Buffer.from(module.bytes(data)).equals(Buffer.from(output))).toBe(true);
  expect(await readAll(module.stream(data))).toBe(output.toWellFormed());
}

async function expectInAllFormsToFail(module, data, error) {
  expect(() => module.default(data)).toThrow(expect.objectContaining(error));
  expect(() => module.bytes(data)).toThrow(expect.objectContaining(error));
  await expect(readAll(module.stream(data))).rejects.toMatchObject(error);
}

test("the runtime still has every export", () => {
  const names = readFileSync(here("exports.txt"), "utf8").trim().split("\n");
  expect(names).toHaveLength(460);
  expect(names.filter((name) => !Object.hasOwn(runtime, name))).toEqual([]);
});

test.each(Object.entries(OUTPUTS))("%s renders as it did", async (name, output) => {
  await expectInAllForms(await install()(name), DATA, output);
});

test("the output limit counts characters in every form", async () => {
  const page = await install()("limited/page.sigil");
  const filling = (length) => ({ ...DATA, otherHalf: "é".repeat(length) });
  const room = 2000 - page.default(filling(0)).length;
  await expectInAllForms(page, filling(room), page.default(filling(room)));
  await expectInAllFormsToFail(page, filling(room + 1), { code: "output-limit" });
});

describe.each([
  [[]],
  [["page.sigil", "wait.sigil"]],
  [["base.sigil"]],
  [["row.sigil", "note.txt.sigil"]],
  [["base.sigil", "row.sigil", "note.txt.sigil"]],
])("with %j built again", (rebuilt) => {
  test("a page is whole, however long", async () => {
    const page = await install(rebuilt)("page.sigil");
    await expectInAllForms(page, DATA, PAGE);
    const long = { ...DATA, name: "é<".repeat(40_000), rows: Array(10_000).fill(DATA.rows).flat() };
    await expectInAllForms(page, long, page.default(long));
    await expectInAllFormsToFail(page, { ...DATA, n: 0 }, { code: "division-by-zero", line: 4 });
  });

  test("a stream waits", async () => {
    const { stream } = await install(rebuilt)("wait.sigil");
    async function* rows() {
      yield* DATA.rows;
    }
    expect(await readAll(stream({ later: Promise.resolve(DATA.rows[1]), rows: rows() }))).toBe(
      'before <a href="/rows/plain?q=plain">-0.5</a>12,-0.5,',
    );
    expect(await readAll(stream({ later: Promise.reject(new Error("late")) }))).toBe("before late");
  });
});
