// Installs the package as users do, from a tarball and from Git, and uses every entry point.
// It needs the npm registry. The Git install takes the last commit, not the working tree.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BUN, DENO } from "../test/support/hosts.js";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "sigilate-package-"));
const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const npx = (cwd, ...args) => run(cwd, "npx", "--no", "--", ...args);

const READ_DATA = `import { readFileSync } from "node:fs";
const data = JSON.parse(readFileSync("data.json", "utf8"));`;

/** The type that each bundler asks of a plugin, by entry point. */
const PLUGIN_TYPES = {
  rollup: 'import("rollup").Plugin',
  vite: 'import("vite").PluginOption',
  esbuild: 'import("esbuild").Plugin',
  webpack: 'import("webpack").WebpackPluginInstance',
  rspack: 'import("@rspack/core").RspackPluginInstance',
};

const webpackLike = (name, importing) => `${importing}; import sigilate from "sigilate/${name}";
  const output = { path: \`\${process.cwd()}/${name}\`, filename: "hook.cjs" };
  build({ mode: "production", target: "node", entry: "./hook.js", output, plugins: [sigilate()] }, (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
  });`;

const USER_FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "hook.js": `${READ_DATA}\nimport page from "./page.sigil";\nprocess.stdout.write(page(data));`,
  "register.js": 'import "sigilate/register";',
  "built.js": `${READ_DATA}\nimport page from "./out/page.sigil.js";\nprocess.stdout.write(page(data));`,
  "file.js": `${READ_DATA}\nimport { renderFile } from "sigilate/node";
    process.stdout.write(await renderFile("page.sigil", data));`,
  "typed.ts": Object.keys(manifest.exports)
    // These four name the types of their bundlers, so plugins.ts checks them.
    .filter((path) => !/\.json$|\/(?:vite|esbuild|webpack|rspack)$/.test(path))
    .map((path, index) => `export * as entry${index} from "sigilate${path.slice(1)}";`)
    .concat('export * as built from "./out/page.sigil.js";')
    .join("\n"),
  "plugins.ts": Object.entries(PLUGIN_TYPES)
    .map(
      ([entry, type]) => `import ${entry} from "sigilate/${entry}";
      export const ${entry}Plugin: ${type} = ${entry}({ functions: "./helpers.js" });`,
    )
    .join("\n"),
  "vite.config.js": `import sigilate from "sigilate/vite";
    export default { plugins: [sigilate()], build: { ssr: "hook.js", outDir: "vite" } };`,
  "esbuild.config.js": `import { build } from "esbuild"; import sigilate from "sigilate/esbuild";
    await build({
      entryPoints: ["hook.js"], outdir: "esbuild", bundle: true, platform: "node", format: "esm", plugins: [sigilate()],
    });`,
  "webpack.config.js": webpackLike("webpack", 'import build from "webpack"'),
  "rspack.config.js": webpackLike("rspack", 'import { rspack as build } from "@rspack/core"'),
  "bun.config.js": `import sigilate from "sigilate/bun";
    await Bun.build({ entrypoints: ["hook.js"], outdir: "bun", target: "node", plugins: [sigilate()] });`,
  "eleventy.config.js": `${READ_DATA}\nimport sigilate from "sigilate/eleventy";
    export default function (config) {
      config.addPlugin(sigilate);
      config.addGlobalData("input", data);
      config.addTemplate("index.sigil", '{{> "./page.sigil" ...$input}}');
      config.ignores.add("page.sigil");
    }`,
};

function step(name, check) {
  const result = check();
  console.log(`ok  ${name}`);
  return result;
}

function checkContents(paths) {
  const others = paths.filter((path) => !path.startsWith("dist/"));
  assert.deepEqual(others.sort(), [
    "LICENSE",
    "README.md",
    "editors/vscode/language-configuration.json",
    "editors/vscode/sigil.tmLanguage.json",
    "package.json",
  ]);
  assert(paths.includes("dist/LICENSES.txt"), "The licences of the bundled libraries are missing.");
}

function checkInstall(name, specifier, expected, withEveryTool = false) {
  const project = join(scratch, name);
  mkdirSync(project);
  for (const file of ["page.sigil", "data.json", "main.js", "rollup.config.js"]) {
    cpSync(join(checkout, "examples/product-page", file), join(project, file));
  }
  for (const [file, text] of Object.entries(USER_FILES)) writeFileSync(join(project, file), text);
  const install = (...packages) => run(project, "npm", "install", "--no-audit", "--no-fund", ...packages);
  const renders = (how, render) => step(`${name}: ${how}`, () => assert.equal(render(), expected));

  // Alone at first, to show that nothing but its own plugin needs a bundler.
  step(`${name}: install`, () => install(specifier));
  renders("sigilate render", () => npx(project, "sigilate", "render", "page.sigil", "--data", "data.json"));
  renders("sigilate build", () => {
    npx(project, "sigilate", "build", "page.sigil", "--out", "out");
    return run(project, "node", "built.js");
  });
  renders("sigilate/node", () => run(project, "node", "file.js"));
  renders("sigilate/register", () => run(project, "node", "--import", "sigilate/register", "hook.js"));

  renders("sigilate/register in Bun", () => run(project, BUN, "--preload", "sigilate/register", "hook.js"));
  renders("sigilate/register in Deno", () =>
    run(project, DENO, "run", "--allow-read", "--allow-env", "--import", "./register.js", "hook.js"),
  );

  const installTools = (...tools) =>
    install(...tools.map((tool) => `${tool}@${manifest.devDependencies[tool]}`));
  const typeCheck = (...args) =>
    npx(project, "tsc", "--noEmit", "--strict", "--module", "nodenext", "--types", "node", ...args);
  const builds = (tool, output, program, ...args) =>
    renders(tool, () => {
      run(project, program, ...args);
      return run(project, "node", output);
    });

  installTools("rollup", "typescript", "@types/node");
  builds("Rollup", "dist/main.js", "npx", "--no", "--", "rollup", "--config", "--failAfterWarnings");
  step(`${name}: declarations`, () => typeCheck("typed.ts"));
  if (!withEveryTool) return;

  installTools("vite", "esbuild", "webpack", "@rspack/core", "@11ty/eleventy");
  builds("Vite", "vite/hook.js", "npx", "--no", "--", "vite", "build");
  builds("esbuild", "esbuild/hook.js", "node", "esbuild.config.js");
  builds("webpack", "webpack/hook.cjs", "node", "webpack.config.js");
  builds("Rspack", "rspack/hook.cjs", "node", "rspack.config.js");
  builds("Bun.build", "bun/hook.js", BUN, "bun.config.js");
  renders("Eleventy", () => {
    npx(project, "eleventy");
    return readFileSync(join(project, "_site/index.html"), "utf8");
  });
  // The bundlers' own declarations are not ours to check.
  step(`${name}: the plugins' types`, () => typeCheck("--skipLibCheck", "plugins.ts"));
}

try {
  const [{ filename, files }] = step("npm pack", () =>
    Object.values(
      JSON.parse(run(checkout, "npm", "pack", "--json", "--silent", "--pack-destination", scratch)),
    ),
  );
  const tarball = join(scratch, filename);
  step("contents", () => checkContents(files.map(({ path }) => path)));
  step("publint", () => assert.match(npx(checkout, "publint", "--strict", tarball), /All good/));
  step("are the types wrong", () => npx(checkout, "attw", "--profile", "esm-only", tarball));

  const example = (file) => readFileSync(join(checkout, "examples/product-page", file), "utf8");
  const { interpret } = await import("sigilate");
  const expected = interpret(example("page.sigil"))(JSON.parse(example("data.json")));
  const commit = run(checkout, "git", "rev-parse", "HEAD").trim();
  checkInstall("tarball", tarball, expected, true);
  checkInstall("git", `git+${pathToFileURL(checkout.replace(/[\\/]$/, ""))}#${commit}`, expected);
} catch (error) {
  console.error(error.message, error.stdout ?? "");
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
