// Follows docs/getting-started.md, except that the package is linked instead of installed.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "./support/files.js";

const guide = readFileSync(new URL("../docs/getting-started.md", import.meta.url), "utf8");
const fences = Array.from(guide.matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm), ([, kind, name, body]) => ({
  kind,
  name,
  body,
}));
const files = Object.fromEntries(fences.filter(({ name }) => name).map(({ name, body }) => [name, body]));
const shown = (kind) => fences.find((fence) => fence.kind === kind).body;
const argumentsOf = (command) => new RegExp(`^${command} (.*)`, "m").exec(guide)[1].split(" ");

test("the server sends the page that the guide shows", async () => {
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, argumentsOf("node"), { cwd: folder(files).path(), env });
  onTestFinished(() => server.kill());
  const [url] = await once(server.stdout, "data");
  expect(await (await fetch(`${String(url).trim()}?name=<Ada>`)).text()).toBe(shown("html"));
});

test("the mistake gets the advice that the guide shows", () => {
  const misspelt = files["views/tea.sigil"].replace("currency", "curency");
  const { status, stderr } = folder({ ...files, "views/tea.sigil": misspelt }).sigilate(
    argumentsOf("npx sigilate"),
  );
  expect(status).toBe(1);
  expect(stderr).toContain("views/tea.sigil:1:");
  expect(stderr).toContain(shown("text").trim());
});
