import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { editorWith, SITE } from "./support.js";

const editor = editorWith(SITE);

const FIXTURES = [
  "sigmath.sigil",
  "handlebars.hbs",
  "wiki.wiki",
  "miva.mv",
  "mvt.mvt",
  "cml.cml",
  "terremote.terremote",
];

test.each(FIXTURES)("every question is answered wherever a part of %s is missing", async (name) => {
  const text = readFileSync(new URL(`../generated-code/fixtures/${name}`, import.meta.url), "utf8");
  const property = fc.asyncProperty(fc.nat(text.length), fc.nat(text.length), async (offset, missing) => {
    const marked = `${text.slice(0, offset)}▮${text.slice(offset + missing)}`;
    const lines = text.slice(0, offset).split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    const list = await editor.ask("completion", marked, name);
    // Editors drop a completion whose range does not hold the cursor.
    for (const { start, end } of list?.items.slice(0, 1).map(({ textEdit }) => textEdit.range) ?? []) {
      expect([start.line, end.line]).toEqual([position.line, position.line]);
      expect(start.character <= position.character && position.character <= end.character).toBe(true);
    }
    const range = { start: { line: 0, character: 0 }, end: position };
    const params = { position, range, context: { diagnostics: [] }, options: {} };
    const methods = ["hover", "definition", "documentSymbol", "codeAction", "formatting"];
    await expect(
      Promise.all(methods.map((method) => editor.request(method, name, params))),
    ).resolves.toHaveLength(5);
  });
  await fc.assert(property, { seed: 1, numRuns: name.endsWith(".sigil") ? 60 : 15 });
});
