import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { COMMAND, folder } from "../support/files.js";

const SCRIPT = fileURLToPath(new URL("neovim.lua", import.meta.url));

/** The manual has one configuration for Neovim 0.11 and later, and one for earlier versions. */
function configuration() {
  const manual = readFileSync(new URL("../../docs/editors.md", import.meta.url), "utf8");
  const [recent, earlier] = Array.from(manual.matchAll(/^```lua\n(.*?)^```/gms), ([, code]) => code);
  return /^NVIM v0\.(?:\d|10)\./.test(execFileSync("nvim", ["--version"])) ? earlier : recent;
}

test("Neovim, set up as the manual says, checks, mends, formats and completes an unsaved template", () => {
  const project = folder({
    "init.lua": configuration(),
    "page.sigil": '<p>😀 {{uppercse($name)}}</p>\n{{> "./card.sigil"}}\n',
    "card.sigil": "{{ $title }} {{ $price }}",
  });
  // npm does both as it installs a package.
  chmodSync(COMMAND, 0o755);
  project.link("node_modules/.bin/sigilate", COMMAND);

  const folders = ["CACHE", "STATE", "DATA", "CONFIG"].map((kind) => [
    `XDG_${kind}_HOME`,
    project.path(".home"),
  ]);
  execFileSync("nvim", ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", SCRIPT], {
    cwd: project.path(),
    env: { ...process.env, ...Object.fromEntries(folders) },
    stdio: "ignore",
    timeout: 100_000,
  });
  expect(JSON.parse(project.read("result.json"))).toEqual({
    fault: { line: 0, byte: 10, code: "unknown-function" },
    lines: ["<p>😀 {{ uppercase($name) }}</p>", '{{> "./card.sigil"}}'],
    hover: expect.stringMatching(/uppercase\(text.*escaped as HTML text/s),
    definition: expect.stringMatching(/\/card\.sigil$/),
    completions: ["title", "price"],
  });
});
