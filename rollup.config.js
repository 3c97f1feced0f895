// Bundles what tsc has written to build/ into the few files of dist/, because Node.js spends longer on
// finding and linking a module than on running it.

import { readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import MagicString from "magic-string";
import license from "rollup-plugin-license";
import { defer } from "./scripts/defer.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const nameOf = (path) => path.replace(/^(?:\.\/)?dist\/|\.js$/g, "");

const ENTRIES = [
  ...Object.values(manifest.exports).filter((path) => path.endsWith(".js")),
  ...Object.values(manifest.bin),
  ...Object.values(manifest.imports).map((files) => files.default),
  "src/node/hooks",
  "rollup-plugin/webpack/loader",
  "runtime/output/testing",
].map(nameOf);

const matcher = (pattern) => (id) => pattern.test(id.replaceAll("\\", "/"));
const isRuntime = matcher(/\/build\/runtime\/(?!index\.js|libraries\/|output\/testing\.js)/);
const isDialectRuntime = matcher(/\/build\/runtime\/(?:cml|miva|terremote|wiki|retired)\//);
const isDeferred = matcher(
  /\/build\/src\/dialects\/(?:(?:cml|handlebars|miva|terremote|wiki)\/|deferred|shared\/runtime)/,
);
const isCompiler = matcher(
  /\/build\/src\/(?!index\.js|libraries\/|node\/|cli\/|handlebars\/|types\/check\/|(?:.*\/)?(?:editor|mirror)s?[./])/,
);

/** The other modules are bundled with the parts of their libraries that they use. */
const keepsImports = matcher(/\/build\/(?:src\/(?:node|cli|editor\/server)|rollup-plugin|\w+\/libraries)\//);

/** These run code as they load. In files of their own, they can still be dropped from a user's bundle. */
const RUNTIME_LIBRARY = /node_modules[\\/](luxon|unix-crypt-td-js)[\\/]/;

const PLAINLY_PURE = /Literal$|FunctionExpression$|^(?:Identifier|UnaryExpression)$/;

/** What runtime/date/zone.ts needs of Luxon's zone class. No bundler drops a method that is never called. */
const ZONE_MEMBERS = new Set(["constructor", "name", "isValid", "isValidZone", "offset"]);

/** Luxon's own bundle makes its parsers as it loads. From its sources, only the zone class is taken. */
const luxonSources = {
  name: "luxon-sources",
  resolveId: (specifier) => (specifier === "luxon" ? resolve("node_modules/luxon/src/luxon.js") : null),
  transform(code, id) {
    if (!/node_modules[\\/]luxon[\\/]/.test(id)) return null;
    const edited = new MagicString(code);
    for (const { declaration } of this.parse(code).body) {
      if (!/^(?:IANA)?Zone$/.test(declaration?.id?.name)) continue;
      let previousEnd = declaration.body.start + 1;
      for (const { key, end } of declaration.body.body) {
        if (!ZONE_MEMBERS.has(key.name)) edited.remove(previousEnd, end);
        previousEnd = end;
      }
    }
    return { code: edited.toString(), moduleSideEffects: false };
  },
};

/**
 * The runtime does nothing as it loads, but webpack and Rspack cannot prove that of its tables and classes. They
 * would keep all that these refer to, so each becomes a call that is marked as pure.
 */
const markPure = {
  name: "mark-pure",
  renderChunk(code, { name }) {
    if (name !== "runtime/shared" && name !== "runtime/dialects") return null;
    const edited = new MagicString(code);
    const wrap = ({ start, end }, before = "", after = "") =>
      edited.appendRight(start, `${before}/* @__PURE__ */ (() => (`).appendLeft(end, `))()${after}`);
    for (const node of this.parse(code).body) {
      if (node.type === "ClassDeclaration") wrap(node, `const ${node.id.name} = `, ";");
      for (const { init } of node.declarations ?? []) if (init && !PLAINLY_PURE.test(init.type)) wrap(init);
    }
    return edited.toString();
  },
};

/** This library would otherwise set a global in browsers. */
const hideWindow = {
  name: "hide-window",
  transform: (code, id) =>
    id.includes("unix-crypt-td") ? code.replace("typeof window", '"undefined"') : null,
};

export default {
  input: Object.fromEntries(ENTRIES.map((name) => [name, `build/${name}.js`])),
  external: (id, importer = "") => keepsImports(importer) && !id.startsWith(".") && !isAbsolute(id),
  plugins: [
    defer(manifest.imports),
    luxonSources,
    hideWindow,
    markPure,
    nodeResolve(),
    commonjs({ include: /node_modules/ }),
    license({ thirdParty: { output: "dist/LICENSES.txt" } }),
  ],
  onwarn(warning) {
    if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
  },
  output: {
    dir: "dist",
    chunkFileNames: ({ name }) => `${name.includes("/") ? "" : "src/chunks/"}${name}.js`,
    manualChunks(id) {
      const [, library] = RUNTIME_LIBRARY.exec(id) ?? [];
      if (library) return `runtime/libraries/${library}`;
      if (isDialectRuntime(id)) return "runtime/dialects";
      if (isRuntime(id)) return "runtime/shared";
      return isCompiler(id) && !isDeferred(id) ? "src/compiler" : undefined;
    },
    generatedCode: "es2015",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  },
};
