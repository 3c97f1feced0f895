import { defineConfig } from "vitest/config";

/** Runs greedy and huge templates in processes with a small heap, which takes long. */
export const MEMORY_SUITE = "test/limits/{limits,precompile}.test.js";

// Most generated code runs once, so V8 is told to collect and optimise less eagerly. Only Node.js 20 has the second flag.
const V8_FLAGS = [
  "--max-semi-space-size=64",
  ...(process.version.startsWith("v20.") ? ["--interrupt-budget=1000000"] : []),
];

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    exclude: ["test/browser/**", "test/tools/**", MEMORY_SUITE],
    maxWorkers: "100%",
    // The files share their workers, so the package is loaded and optimised once in each.
    isolate: false,
    execArgv: V8_FLAGS,
    setupFiles: ["test/support/setup.js"],
    // The built package runs as users get it, not through the test runner's module loader.
    server: { deps: { external: [/\/dist\//] } },
    // Nothing here is timed; the limit only has to end a hang on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
