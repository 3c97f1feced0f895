// The costliest few of the shapes that the benchmark's section `memory` measures.

import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { precompile } from "sigilate";
import { expect, test, vi } from "vitest";
import { SHAPES } from "../../bench/samples/large.js";

vi.setConfig({ testTimeout: 600_000 });

const runner = fileURLToPath(new URL("../../bench/lib/precompile-large.js", import.meta.url));

async function precompileIn512(name, mode) {
  const args = ["--max-old-space-size=512", "--expose-gc", runner, name, String(SHAPES[name].most), mode];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}

test.each([
  ["SigMath: control characters", "untrusted"],
  ["terRemote: long names", "trusted"],
])("%s, %s, precompiles in 512 MB", async (name, mode) => {
  const { codeBytes, sourceBytes } = await precompileIn512(name, mode);
  expect(codeBytes).toBeGreaterThan(sourceBytes);
});

test("a template of too many operations is refused before 512 MB run out", async () => {
  const { refusal } = await precompileIn512("wiki: one #switch", "untrusted");
  expect(refusal).toContain("at most 2000000 operations");
});

test("a module that would be too long is refused", () => {
  // The text before each condition is copied into its four branches, and takes six times its length in code.
  const choice = "{{#if $a}}1{{#else if $b}}2{{#else if $c}}3{{#else}}4{{/if}}";
  const row = (n) => `{{$a}}${n}${"\x01".repeat(110)}${choice}${"\x01".repeat(120)}`;
  const source = Array.from({ length: 21_000 }, (_, n) => row(n)).join("");
  expect(() => precompile(source)).toThrow(/longer than its limit of \d+ characters \[size-limit\]/);
});
