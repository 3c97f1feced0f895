import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { EXTENSIONS } from "../../src/dialects/names.ts";
import { folder } from "../support/files.js";

test("the extension packs with every file that its manifest names, and starts for every dialect", () => {
  const extension = folder();
  const filter = (path) => !/(?:node_modules|dist|\.vsix)$/.test(path);
  cpSync(new URL("../../editors/vscode", import.meta.url), extension.path(), { recursive: true, filter });
  const npm = (...args) => execFileSync("npm", args, { cwd: extension.path(), stdio: "pipe" });
  npm("ci", "--ignore-scripts", "--no-audit");
  npm("run", "package");

  const { main, contributes, activationEvents } = JSON.parse(extension.read("package.json"));
  // A zip file holds the names of its entries uncompressed.
  const archive = extension.read("sigilate.vsix");
  const named = [main, contributes.grammars[0].path, contributes.languages[0].configuration];
  expect(named.filter((path) => !archive.includes(path.replace("./", "extension/")))).toEqual([]);

  const pattern = `**/*.{${[...EXTENSIONS.keys()].filter((name) => name !== "sigil")}}`;
  expect(activationEvents).toEqual(["onLanguage:sigil", `workspaceContains:${pattern}`]);
  expect(extension.read(main)).toContain(pattern);
});
