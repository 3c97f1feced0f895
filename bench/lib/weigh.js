import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { rollup } from "rollup";
import sigilate from "sigilate/rollup";
import { minify } from "terser";

const ENTRY = "\0entry";

/** Bundles one export of a template with all that it needs. */
export async function bundleTemplate(file, name, options) {
  const entry = `export { ${name} } from ${JSON.stringify(file)};`;
  // Errors name a template by its path from the project, so that is part of the size.
  process.chdir(dirname(file));
  const bundle = await rollup({
    input: ENTRY,
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? entry : null),
      },
      sigilate(options),
    ],
  });
  const [chunk] = (await bundle.generate({ format: "es" })).output;
  await bundle.close();
  if (chunk.imports.length > 0)
    throw new Error(`The bundle of ${file} leaves out ${chunk.imports.join(", ")}.`);
  return chunk.code;
}

/** Returns the gzipped size of a module after terser, and after esbuild. */
export async function weigh(module) {
  const minified = [
    await minify(module, { module: true }),
    await transform(module, { minify: true, format: "esm" }),
  ];
  return minified.map(({ code }) => gzipSync(code, { level: 9 }).length.toLocaleString("en"));
}
