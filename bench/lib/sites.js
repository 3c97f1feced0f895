// Generated sites, and the three drivers that build them, each in a process of its own.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

/**
 * The files of a site whose pages, each in its own folder, share one layout. The layout includes each of the
 * partials, and each of those starts a chain of `depth` files. `main.js` imports every page.
 */
export function site({ pages, partials, depth }) {
  const include = (path) => `{{> "./${path}.sigil" user = $user}}`;
  const files = {
    "views/layout.sigil": `<main>{{#slot /}}</main>${numbers(partials)
      .map((partial) => include(`parts/${partial}-0`))
      .join("\n")}`,
    "main.js": numbers(pages)
      .map((page) => `export { default as page${page} } from "./views/${page}/page.sigil";`)
      .join("\n"),
  };
  for (const page of numbers(pages)) {
    files[`views/${page}/page.sigil`] =
      `{{#layout "../layout.sigil" user = $user}}<h1>Page ${page}: {{ $title }}</h1>{{/layout}}`;
  }
  for (const partial of numbers(partials)) {
    for (const level of numbers(depth)) {
      const next = level + 1 < depth ? include(`${partial}-${level + 1}`) : "";
      files[`views/parts/${partial}-${level}.sigil`] =
        `<p id="p${partial}-${level}">{{#if $user.url}}<a href="{{ $user.url }}">{{ $user.name }}</a>{{/if}}</p>${next}`;
    }
  }
  return files;
}

const built = (path) => new URL(`../../dist/${path}`, import.meta.url);

/** The arguments for Node.js, in the site's folder. */
export const DRIVERS = {
  Rollup: [fileURLToPath(new URL("rollup-site.js", import.meta.url))],
  "sigilate build": [fileURLToPath(built("src/cli/main.js")), "build", "views", "--out", "out"],
  "module hook": ["--import", built("src/node/register.js").href, "main.js"],
};

/** Writes the files into a new folder, which the caller must remove. */
export function writeSite(files) {
  const folder = mkdtempSync(join(tmpdir(), "sigilate-site-"));
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Builds the files in a new folder, and returns what `result` makes of that folder and the time in milliseconds. */
function inFolder(files, args, env, result) {
  const folder = writeSite(files);
  try {
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--max-old-space-size=512", ...args], {
      cwd: folder,
      env: { ...process.env, ...env },
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`The build failed:\n${stderr}`);
    return result(folder, performance.now() - started);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The milliseconds that a driver's process takes in a heap of 512 MB. */
export const timeBuild = (files, args) => inFolder(files, args, {}, (_, time) => time);

/** How often a build calls each of the named functions, by V8's precise coverage. */
export function countCalls(files, args, names) {
  return inFolder(files, args, { NODE_V8_COVERAGE: ".coverage" }, (folder) => {
    const functions = readdirSync(join(folder, ".coverage"))
      .flatMap((name) => JSON.parse(readFileSync(join(folder, ".coverage", name), "utf8")).result)
      .filter(({ url }) => url.startsWith(built("").href))
      .flatMap((script) => script.functions);
    const callsOf = (name) =>
      functions.reduce(
        (sum, { functionName, ranges }) => sum + (functionName === name ? ranges[0].count : 0),
        0,
      );
    return Object.fromEntries(names.map((name) => [name, callsOf(name)]));
  });
}
