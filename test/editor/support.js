import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startLanguageServer } from "../support/language-client.js";

/** Marks the cursor in a text. */
const CURSOR = "▮";

const documentOf = (text) => TextDocument.create("", "", 0, text);

const TYPESCRIPT = fileURLToPath(new URL("../../node_modules/typescript", import.meta.url));

/** One server for the tests of a file or a group, in a project with these files. */
export function editorWith(files, { hasTypeScript = true, ...options } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sigilate é #")));

  /** Types a text with a cursor in it, and asks about that place. */
  async function ask(method, marked, name = "page.sigil", params = {}) {
    const text = marked.replace(CURSOR, "");
    await editor.type(name, text);
    const position = documentOf(text).positionAt(marked.indexOf(CURSOR));
    return editor.request(method, name, { position, ...params });
  }

  const editor = {
    ask,
    path: (name) => join(folder, name),

    write(name, text) {
      mkdirSync(dirname(editor.path(name)), { recursive: true });
      writeFileSync(editor.path(name), text);
    },

    /** Lists each diagnostic as its code and the text that it underlines. */
    async faults(text, name = "page.sigil") {
      const diagnostics = await editor.type(name, text);
      return diagnostics.map(({ code, range }) => [code, documentOf(text).getText(range)]);
    },

    labels: async (marked, name) =>
      (await ask("completion", marked, name))?.items.map(({ label }) => label) ?? [],

    /** The text after a completion has been chosen. */
    async accept(label, marked, name) {
      const { items } = await ask("completion", marked, name);
      return applied(marked.replace(CURSOR, ""), [items.find((item) => item.label === label).textEdit]);
    },

    hover: async (marked, name) => (await ask("hover", marked, name))?.contents.value,

    /** The name of the file that a definition is in, and its line with the range in brackets. */
    async definition(marked, name = "page.sigil") {
      const found = await ask("definition", marked, name);
      if (!found) return undefined;
      const path = fileURLToPath(found.uri);
      const text = path === editor.path(name) ? marked.replace(CURSOR, "") : readFileSync(path, "utf8");
      const { start, end } = found.range;
      const line = text.split(/\r?\n/)[start.line];
      const shown = `${line.slice(0, start.character)}«${line.slice(start.character, end.character)}»`;
      return [basename(path), shown];
    },

    /** The texts that the quick fixes make. */
    async fixed(text, name = "page.sigil") {
      const [{ range }, ...others] = await editor.type(name, text);
      const actions = await editor.request("codeAction", name, { range, context: { diagnostics: others } });
      return actions.map(({ edit }) => applied(text, edit.changes[editor.uriOf(name)]));
    },
  };

  beforeAll(async () => {
    for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
      editor.write(name, text);
    mkdirSync(editor.path("node_modules"), { recursive: true });
    if (hasTypeScript) symlinkSync(TYPESCRIPT, editor.path("node_modules/typescript"), "junction");
    Object.assign(editor, await startLanguageServer(folder, options));
  });
  afterAll(async () => {
    const code = await editor.stop();
    rmSync(folder, { recursive: true });
    expect({ code, log: editor.log }).toEqual({ code: 0, log: [] });
  });
  return editor;
}

export const applied = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);

export const SITE = {
  "base.sigil":
    "<title>{{ $title }}</title>\n{{#slot head /}}\n{{#slot side-bar}}none{{/slot}}\n{{#slot /}}\n",
  "ui.sigil":
    '{{#define button}}<button class="{{ $kind }}">{{ $label }}{{#slot icon /}}</button>{{/define}}\n{{#define badge}}{{ $count }}{{/define}}\n',
  "parts/card.sigil": "<h2>{{ $name }}</h2>\n{{ $price }}\n",
  "parts/logo.svg": "<svg/>",
  "parts/.hidden": "",
  "Convert.wiki": "{{{metres}}}",
  "partials/person.hbs": "{{name}}",
  "partials/faulty.hbs": "{{#if}",
  "head.i": '"Hello\n',
  "part.mv": "<p>",
  "lib/text.js": `/** Makes a text loud. */
export function shout(text, times = 1) {}
const quiet = (text) => text;
export { quiet as whisper };
export default function greet(name) {}
`,
  "lib/types.ts": `/** Someone who has signed in. */
export interface User {
  /** As shown on the page. */
  name: string;
  role: "admin" | "guest";
  address?: { city: string } | null;
}`,
  "node_modules/kit/package.json": '{ "exports": { "./tile": "./src/tile.sigil" } }',
  "node_modules/kit/src/tile.sigil": "{{ $caption }}",
  "lib/money.ts":
    "/**\n * Prints cents.\n */\nexport const money = (cents: number): string => String(cents);\n",
  "lib/index.js":
    'export * from "./text.js";\nexport * from "./index.js";\nexport { money as price } from "./money.js";\n',
};
