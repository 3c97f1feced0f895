// Drives each real tool in the working folder, from main.js to dist/main.mjs. "~lib" is an alias of lib/.
//
// `build` takes the options of each instance of the plugin, and resolves to the warnings as texts. It rejects with
// the errors as the tool prints them. `watch` calls back after each build with that error, if any, and
// resolves to a function that stops it.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import esbuildPlugin from "sigilate/esbuild";
import rollupPlugin from "sigilate/rollup";
import rspackPlugin from "sigilate/rspack";
import vitePlugin from "sigilate/vite";
import webpackPlugin from "sigilate/webpack";
import { BUN, HOST_ENV } from "../support/hosts.js";

const PLUGINS = {
  esbuild: esbuildPlugin,
  rollup: rollupPlugin,
  rspack: rspackPlugin,
  vite: vitePlugin,
  webpack: webpackPlugin,
};
const pluginsOf = (tool, instances) => instances.map((options) => PLUGINS[tool](options));
const asText = (log) => [log.message, log.frame].join("\n");
const OUTPUT = { dir: "dist", entryFileNames: "main.mjs", sourcemap: true };

function watching(watcher, built) {
  watcher.on("event", ({ code, error, result }) => {
    if (code === "ERROR" || code === "BUNDLE_END") built(error && asText(error));
    return result?.close();
  });
  return () => watcher.close();
}

function rollupLike(name, extra) {
  const configure = async (instances, { external, minify } = {}, warnings = []) => {
    const { plugins = [], output, ...config } = await extra(minify);
    return {
      input: "main.js",
      external,
      onwarn: (warning) => warning.code === "CIRCULAR_DEPENDENCY" || warnings.push(asText(warning)),
      plugins: [...pluginsOf("rollup", instances), ...plugins],
      output: { ...OUTPUT, ...output },
      ...config,
    };
  };
  return {
    async build(instances, settings) {
      const warnings = [];
      const { output, ...config } = await configure(instances, settings, warnings);
      const bundle = await (await import(name))[name](config);
      await bundle.write(output).finally(() => bundle.close());
      return warnings;
    },
    watch: async (built, settings) =>
      watching((await import(name)).watch(await configure([{}], settings)), built),
  };
}

const rollup = rollupLike("rollup", async (minify) => ({
  plugins: [
    { name: "alias", resolveId: (id) => (id.startsWith("~lib/") ? resolve(id.slice(1)) : null) },
    minify && {
      name: "minify",
      renderChunk: async (code) =>
        (await import("esbuild")).transform(code, { minify, format: "esm", sourcemap: true }),
    },
  ],
}));

const rolldown = rollupLike("rolldown", (minify) => ({
  resolve: { alias: { "~lib": resolve("lib") } },
  checks: { pluginTimings: false },
  output: { minify },
}));

async function runVite(instances, { external, minify = false } = {}, warnings = [], watch = null) {
  const onwarn = (warning) => warnings.push(asText(warning));
  const rolldownOptions = {
    input: "main.js",
    external,
    onwarn,
    checks: { pluginTimings: false },
    output: { entryFileNames: "main.mjs" },
  };
  return (await import("vite")).build({
    configFile: false,
    logLevel: "silent",
    resolve: { alias: { "~lib": resolve("lib") } },
    plugins: pluginsOf("vite", instances),
    build: { minify, watch, sourcemap: true, modulePreload: false, rolldownOptions },
  });
}

const vite = {
  async build(instances, settings) {
    const warnings = [];
    await runVite(instances, settings, warnings);
    return warnings;
  },
  watch: async (built, settings) => watching(await runVite([{}], settings, [], {}), built),
};

const esbuildConfig = (instances, { external, minify } = {}) => ({
  absWorkingDir: process.cwd(),
  entryPoints: ["main.js"],
  outfile: "dist/main.mjs",
  bundle: true,
  format: "esm",
  // With these two, esbuild by itself would take the CommonJS module for `#entities`.
  platform: "node",
  conditions: [],
  sourcemap: true,
  logLevel: "silent",
  alias: { "~lib": "./lib" },
  external,
  minify,
  plugins: pluginsOf("esbuild", instances),
});

const formatted = async (messages, kind) => (await import("esbuild")).formatMessages(messages, { kind });

const esbuild = {
  async build(instances, settings) {
    const building = (await import("esbuild")).build(esbuildConfig(instances, settings));
    const { errors, warnings } = await building.catch((failure) => failure);
    if (errors.length > 0) throw new Error((await formatted(errors, "error")).join(""));
    return formatted(warnings, "warning");
  },
  async watch(built, settings) {
    const config = esbuildConfig([{}], settings);
    config.plugins.push({
      name: "report",
      setup: ({ onEnd }) => onEnd(({ errors }) => built(errors[0]?.text)),
    });
    const context = await (await import("esbuild")).context(config);
    await context.watch();
    return () => context.dispose();
  },
};

function webpackLike(name, load) {
  const create = async (instances, { external = [], minify = false, ...config } = {}) =>
    (await load())({
      mode: "production",
      context: process.cwd(),
      target: "node20",
      entry: "./main.js",
      output: {
        path: resolve("dist"),
        filename: "main.mjs",
        module: true,
        devtoolModuleFilenameTemplate: "../[resource-path]",
      },
      experiments: name === "webpack" ? { outputModule: true } : {},
      devtool: "source-map",
      resolve: { alias: { "~lib": resolve("lib") } },
      module: { rules: [{ test: /\.(?:css|svg|txt)$/, type: "asset/resource" }] },
      externals: external,
      optimization: { minimize: minify },
      plugins: pluginsOf(name, instances),
      ...config,
    });
  const messagesOf = (stats, kind) =>
    stats.toJson({ all: false, [kind]: true })[kind].map(({ message }) => message);
  return {
    async build(instances, settings) {
      const compiler = await create(instances, settings);
      const stats = await promisify(compiler.run).call(compiler);
      const [errors, warnings] = ["errors", "warnings"].map((kind) => messagesOf(stats, kind));
      await promisify(compiler.close).call(compiler);
      if (errors.length > 0) throw new Error(errors.join("\n"));
      return warnings;
    },
    async watch(built, settings) {
      const compiler = await create([{}], { ...settings, cache: true });
      const watcher = compiler.watch({}, (error, stats) =>
        built(error?.message ?? messagesOf(stats, "errors")[0]),
      );
      return () => promisify(watcher.close).call(watcher);
    },
  };
}

const BUN_BUILD = fileURLToPath(new URL("bun-build.js", import.meta.url));
const bunArguments = (instances, settings) => {
  const json = JSON.stringify({ instances, ...settings }, (_, value) =>
    value instanceof RegExp ? { pattern: value.source, flags: value.flags } : value,
  );
  return ["--no-install", BUN_BUILD, json];
};

const bun = {
  async build(instances, settings) {
    const { stdout } = await promisify(execFile)(BUN, bunArguments(instances, settings), { env: HOST_ENV });
    const { error, warnings } = JSON.parse(stdout);
    if (error) throw new Error(error);
    return warnings;
  },
  watch(built, settings) {
    const child = spawn(BUN, bunArguments([{}], { ...settings, repeats: true }), { env: HOST_ENV });
    createInterface(child.stdout).on("line", (line) => {
      built(JSON.parse(line).error);
      setTimeout(() => child.killed || child.stdin.write("\n"), 100);
    });
    return () => child.kill() && once(child, "exit");
  },
};

export const TOOLS = {
  rollup,
  rolldown,
  vite,
  esbuild,
  webpack: webpackLike("webpack", async () => (await import("webpack")).default),
  rspack: webpackLike("rspack", async () => (await import("@rspack/core")).rspack),
  bun,
};
