import { defineConfig } from "vitest/config";
import config from "./vitest.config.js";

// Runs the real bundlers, Bun, Deno and Neovim, which takes long.
export default defineConfig({ test: { ...config.test, include: ["test/tools/*.test.js"], exclude: [] } });
