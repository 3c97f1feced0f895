import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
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

/** A main.js that prints the outputs of several templates, as a JSON list. */
export const printingAll = (files, data) =>
  `${files.map((file, index) => `import page${index} from ${JSON.stringify(`./${file}`)};`).join("\n")}
  const pages = [${files.map((_, index) => `page${index}`)}];
  process.stdout.write(JSON.stringify(pages.map((page) => page(${JSON.stringify(data)}))));`;

export function run(file = "dist/main.mjs") {
  const flags = ["--disallow-code-generation-from-strings", "--enable-source-maps"];
  return execFileSync(process.execPath, [...flags, file], { encoding: "utf8", stdio: "pipe" });
}

/** What the built program says as it fails. */
export function runFailing() {
  try {
    run();
  } catch ({ stderr }) {
    return stderr;
  }
  throw new Error("The program should have failed.");
}

const RUNTIME = pathToFileURL(createRequire(import.meta.url).resolve("sigilate/runtime")).href;

/** Reading and shaking the runtime takes most of a build's time. */
export const sharedRuntime = {
  name: "shared-runtime",
  enforce: "pre",
  resolveId: (id) => (id === "sigilate/runtime" ? { id: RUNTIME, external: true } : null),
};

/** Builds main.js into dist/ with Rollup. The output imports the runtime. */
export const build = (options, { before = [], ...config } = {}) =>
  buildWithRuntime(options, { before: [sharedRuntime, ...before], ...config });

/** The runtime's modules as an earlier build has parsed them, by id. */
const parsedRuntime = new Map();

/** The same as `build`, with the runtime in the output. */
export async function buildWithRuntime(options, { before = [], ...config } = {}) {
  const warnings = [];
  const bundle = await rollup({
    input: "main.js",
    cache: { modules: [...parsedRuntime.values()] },
    plugins: [...before, sigilate(options)],
    onwarn: (warning) => warning.code === "CIRCULAR_DEPENDENCY" || warnings.push(warning),
    ...config,
  });
  for (const module of bundle.cache.modules)
    if (/[\\/]dist[\\/]runtime[\\/]/.test(module.id)) parsedRuntime.set(module.id, module);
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
