// A Rollup plugin for the modules that package.json lists under `imports`. Each exports `load()`, which returns
// something large. Bundlers and browsers import it as usual. Node.js gets a CommonJS module in its place, whose
// `load()` requires it, so a program pays for it only on first use.

import { posix } from "node:path";
import { rollup } from "rollup";

/**
 * CommonJS cannot import the ES modules that our own deferred code builds on. That code therefore becomes a function,
 * and the compiler passes it these modules.
 */
const GIVEN = [
  { name: "compiler", file: "src/compiler.js", specifier: "./compiler.js" },
  { name: "shared", file: "runtime/shared.js", specifier: "../runtime/shared.js" },
  { name: "entities", file: "#entities", specifier: "#entities" },
];
const PARAMETERS = GIVEN.map(({ name }) => name).join(", ");
const CALLER = "\0caller:";

export function defer(imports) {
  const modules = Object.entries(imports).map(([alias, files]) => ({
    alias,
    eagerFile: posix.relative("dist", files.default),
    lazyFile: posix.relative("dist", files.node),
    isLibrary: files.default.includes("/libraries/"),
  }));

  return {
    name: "defer",

    resolveId(specifier, importer) {
      if (!importer) return null;
      if (importer.startsWith(CALLER))
        return { id: specifier, external: "absolute", moduleSideEffects: false };
      const path = posix.join(importer.replaceAll("\\", "/"), "..", specifier);
      const { alias, isLibrary } =
        modules.find(({ eagerFile }) => path.endsWith(`/build/${eagerFile}`)) ?? {};
      if (!alias) return null;
      return isLibrary ? { id: alias, external: true, moduleSideEffects: false } : CALLER + alias;
    },

    load(id) {
      if (!id.startsWith(CALLER)) return null;
      return `${GIVEN.map(({ name, specifier }) => `import * as ${name} from "${specifier}";`).join("\n")}
import { link } from "${id.slice(CALLER.length)}";
let linked;
export const load = () => (linked ??= link(${PARAMETERS}));`;
    },

    async generateBundle(_options, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
      for (const { eagerFile, lazyFile, isLibrary } of modules) {
        if (isLibrary) {
          const library = JSON.stringify(bundle[eagerFile].imports[0]);
          emit(lazyFile, `let library;\nexports.load = () => (library ??= require(${library}));\n`);
          continue;
        }
        const link = await asFunction(bundle, eagerFile);
        const linkFile = lazyFile.replace(/\.cjs$/, "-link.cjs");
        bundle[eagerFile].code = `export ${link}\n`;
        emit(linkFile, `module.exports = ${link};\n`);
        emit(
          lazyFile,
          `exports.link = (...modules) => require("./${posix.basename(linkFile)}")(...modules);\n`,
        );
      }
    },
  };
}

/** Returns the text of a function that runs a chunk, together with the chunks that it imports and is not given. */
async function asFunction(bundle, input) {
  const globals = Object.fromEntries(GIVEN.map(({ file, name }) => [file, name]));
  const chunks = {
    name: "chunks",
    resolveId(specifier, importer) {
      const id = specifier.startsWith(".") ? posix.join(importer, "..", specifier) : specifier;
      return { id, external: id in globals };
    },
    load: (id) => bundle[id].code,
  };
  const build = await rollup({ input, plugins: [chunks] });
  const { output } = await build.generate({
    format: "iife",
    name: "deferred",
    globals,
    generatedCode: "es2015",
  });
  return `function link(${PARAMETERS}) {\n${output[0].code}return deferred.load();\n}`;
}
