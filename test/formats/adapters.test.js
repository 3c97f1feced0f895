import { renderFile } from "sigilate/node";
import { expect, test } from "vitest";
import { build, printing, project, run } from "../plugin/support.js";
import { folder, printed } from "../support/files.js";

const DATA = { a: '"' };
const FILES = {
  "a.tsv.sigil": '{{> "./cell.csv.sigil" a = $a}}\t{{> "./cell.txt.sigil" a = $a}}',
  "cell.csv.sigil": "{{ $a }}",
  "cell.txt.sigil": "{{ $a }}",
  "a.jsonl.sigil": '"{{ $a }}"',
  "a.sigil": '"{{ $a }}"',
  "data.json": JSON.stringify(DATA),
};
const ROW = '""""\t""""';

test("renderFile goes by the name, or by the option", async () => {
  const { path } = folder(FILES);
  expect(await renderFile(path("a.tsv.sigil"), DATA)).toBe(ROW);
  expect(await renderFile(path("a.jsonl.sigil"), DATA)).toBe('"\\""');
  expect(await renderFile(path("a.sigil"), DATA, { escape: "csv" })).toBe('""""');
});

test("the command takes the flag", () => {
  expect(folder(FILES).sigilate("render a.sigil --data data.json --escape json")).toEqual(printed('"\\""'));
});

test("built modules share a field", () => {
  const views = Object.entries(FILES).map(([name, text]) => [`views/${name}`, text]);
  const site = folder({ ...Object.fromEntries(views), "main.js": printing("out/a.tsv.sigil.js", DATA) });
  expect(site.sigilate("build views --out out").status).toBe(0);
  expect(site.node(["main.js"])).toEqual(printed(ROW));
});

test("so do imported ones", () => {
  const site = folder({ ...FILES, "main.js": printing("a.tsv.sigil", DATA) });
  expect(site.node(["--import", "sigilate/register", "main.js"])).toEqual(printed(ROW));
});

test("and bundled ones", async () => {
  project({ ...FILES, "main.js": printing("a.tsv.sigil", DATA) });
  await build();
  expect(run()).toBe(ROW);
});
