import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { rollup } from "rollup";
import sigilate from "sigilate/rollup";
import { onTestFinished } from "vitest";

export function write(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, content);
  }
}

/** Makes a folder with these files and no node_modules, and works in it until the test ends. */
export function project(files) {
  const before = process.cwd();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sigilate plugin é-")));
  process.chdir(folder);
  write(files);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

/** A main.js that prints one template. */
export const printing = (file, data = {}) =>
  `import page from ${JSON.stringify(`./${file}`)};\nprocess.stdout.write(page(${JSON.stringify(data)}));`;

export function run(file = "dist/main.mjs") {
  const flags = ["--disallow-code-generation-from-strings", "--enable-source-maps"];
  return execFileSync(process.execPath, [...flags, file], { encoding: "utf8", stdio: "pipe" });
}

/** Builds main.js into dist/ with Rollup. */
export async function build(options, { before = [], ...config } = {}) {
  const warnings = [];
  const bundle = await rollup({
    input: "main.js",
    plugins: [...before, sigilate(options)],
    onwarn: (warning) => warning.code === "CIRCULAR_DEPENDENCY" || warnings.push(warning),
    ...config,
  });
  const names = { entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" };
  const { output } = await bundle.write({ dir: "dist", sourcemap: true, ...names });
  await bundle.close();
  const chunks = output.filter(({ type }) => type === "chunk");
  return { chunks, warnings, code: chunks.map(({ code }) => code).join("\n"), cache: bundle.cache };
}

/** What a project prints when it is built and run. The build must not warn. */
export async function output(files, options, config) {
  project(files);
  const { warnings } = await build(options, config);
  if (warnings.length > 0) throw new Error(warnings[0].message);
  return run();
}

export async function buildError(files, options, config) {
  project(files);
  return build(options, config).then(
    () => Promise.reject(new Error("The build should have failed.")),
    (error) => error,
  );
}

export const alias = (prefix, folder) => ({
  name: "alias",
  resolveId: async (id) =>
    id.startsWith(prefix) ? join(process.cwd(), folder, id.slice(prefix.length)) : null,
});
