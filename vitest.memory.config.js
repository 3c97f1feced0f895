import { defineConfig } from "vitest/config";
import config, { MEMORY_SUITE } from "./vitest.config.js";

export default defineConfig({ test: { ...config.test, include: [MEMORY_SUITE], exclude: [] } });
