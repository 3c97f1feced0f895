import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { publish, table } from "../lib/publish.js";
import { bundleTemplate, weigh } from "../lib/weigh.js";
import { folderOf } from "../workloads/index.js";

const TEMPLATES = {
  card: join(folderOf("card"), "page.sigil"),
  "card with a condition": fileURLToPath(new URL("../samples/card.sigil", import.meta.url)),
  products: join(folderOf("products"), "page.sigil"),
};

const rows = [];
for (const [template, file] of Object.entries(TEMPLATES)) {
  for (const name of ["default", "bytes"])
    rows.push([template, `\`${name}\``, ...(await weigh(await bundleTemplate(file, name)))]);
}
publish("size", [table(["template", "import", "terser, bytes", "esbuild, bytes"], rows)]);
