import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, test, vi } from "vitest";
import { CASES } from "./cases.js";

// Two dialects run at a time, in 512 MB each. The first test of each waits for the whole shared process.
vi.setConfig({ maxConcurrency: 2, testTimeout: 600_000 });

const runner = fileURLToPath(new URL("run-case.js", import.meta.url));
const run = (dialect, names) =>
  promisify(execFile)(process.execPath, ["--max-old-space-size=512", runner, dialect, ...names]);

/**
 * Most cases of a dialect share one process, where each has only less memory. Those that may recurse deeply
 * get their own, because code takes the most stack before V8 has optimised it.
 */
const RECURSES = /^(nesting|nested|deepest|long (sum|path|choice|expression)|unclosed braces)/;

describe.concurrent.each(Object.entries(CASES))("%s, in 512 MB", (dialect, cases) => {
  const sharing = Object.keys(cases).filter((name) => !RECURSES.test(name));
  let shared;

  /** A case that the shared process did not finish runs alone, so that a crash fails only its own test. */
  async function outputOf(name) {
    if (sharing.includes(name)) {
      shared ??= run(dialect, sharing).catch((crash) => crash);
      const line = (await shared).stdout.split("\n")[sharing.indexOf(name)];
      if (line) return line;
    }
    return (await run(dialect, [name])).stdout;
  }

  test.sequential.for(Object.keys(cases))("%s", async (name, { expect }) => {
    const { ends } = cases[name];
    const results = JSON.parse(await outputOf(name));
    expect(results).toHaveProperty("string");
    for (const [form, result] of Object.entries(results)) {
      expect(result, form).toEqual(ends instanceof RegExp ? expect.stringMatching(ends) : ends);
    }
  });
});
