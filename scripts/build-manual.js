// Collects the manual's tables of functions and tags, so that an editor describes them in the manual's words.

import { readFileSync, writeFileSync } from "node:fs";

const PAGES = [
  "functions",
  "handlebars",
  "dialects/cml",
  "dialects/miva",
  "dialects/terremote",
  "dialects/wiki",
];

const cellsOf = (row) =>
  row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));

/** Links lead to other pages of the manual, which an editor cannot open. */
const withoutLinks = (text) => text.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1").replaceAll(" _(ours)_", "");

function describe([, what, ...more], head) {
  if (head[1] === "Attributes") return [what && `Takes ${what}.`, more[0]].filter(Boolean).join(" ");
  return head[2] === "example" ? `${what}\n\n${more[0]} prints ${more[1]}.` : what;
}

function entriesOf(page) {
  const text = readFileSync(new URL(`../docs/${page}.md`, import.meta.url), "utf8");
  const entries = new Map();
  for (const [table] of text.matchAll(/(?:^\|.*\n)+/gm)) {
    const [head, , ...rows] = table.trimEnd().split("\n").map(cellsOf);
    for (const row of rows) {
      let parameters = "";
      for (const [, name, rest] of row[0].matchAll(/`([$#]?[a-z]\w*(?::\w+)?)([ ({:][^`]*)?`/gi)) {
        // A name that stands alone takes the parameters of the one before it.
        parameters = rest ?? parameters;
        const entry = { signature: name + parameters, description: withoutLinks(describe(row, head)) };
        entries.set(name, [...(entries.get(name) ?? []), entry]);
      }
    }
  }
  return [...entries];
}

const manual = Object.fromEntries(PAGES.map((page) => [page, entriesOf(page)]));

writeFileSync(
  new URL("../src/dialects/shared/editor/manual.generated.ts", import.meta.url),
  `// scripts/build-manual.js makes this file from the tables in docs/.
export const MANUAL: Record<${PAGES.map((page) => `"${page}"`).join(" | ")}, [string, { signature: string; description: string }[]][]> = ${JSON.stringify(manual, null, 2)};
`,
);
