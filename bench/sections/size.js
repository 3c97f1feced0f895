import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { rollup } from "rollup";
import sigilate from "sigilate/rollup";
import { minify } from "terser";
import { publish, table } from "../lib/publish.js";
import { folderOf } from "../workloads/index.js";

const ENTRY = "\0entry";

const TEMPLATES = {
  card: join(folderOf("card"), "page.sigil"),
  "card with a condition": fileURLToPath(new URL("../samples/card.sigil", import.meta.url)),
  products: join(folderOf("products"), "page.sigil"),
};

async function weigh(file, name) {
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
      sigilate(),
    ],
  });
  const [chunk] = (await bundle.generate({ format: "es" })).output;
  await bundle.close();
  if (chunk.imports.length > 0)
    throw new Error(`The bundle of ${file} leaves out ${chunk.imports.join(", ")}.`);

  const minified = [
    await minify(chunk.code, { module: true }),
    await transform(chunk.code, { minify: true, format: "esm" }),
  ];
  return minified.map(({ code }) => gzipSync(code, { level: 9 }).length.toLocaleString("en"));
}

const rows = [];
for (const [template, file] of Object.entries(TEMPLATES)) {
  for (const name of ["default", "bytes"]) rows.push([template, `\`${name}\``, ...(await weigh(file, name))]);
}
publish("size", [table(["template", "import", "terser, bytes", "esbuild, bytes"], rows)]);
