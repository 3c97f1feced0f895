// The same Handlebars templates and helpers, rendered by Handlebars and by the drop-in.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import Handlebars from "handlebars";
import { create } from "sigilate/handlebars";
import * as reference from "../engines/handlebars.js";
import * as helpers from "../engines/handlebars-helpers.js";
import { pace, select } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { race } from "../lib/race.js";
import { geometricMean } from "../lib/statistics.js";
import { bundleTemplate, weigh } from "../lib/weigh.js";
import { folderOf, readSources, workloads } from "../workloads/index.js";

function load(folder) {
  const environment = create();
  const { page, ...partials } = readSources(folder, ".hbs");
  environment.registerHelper({ ...helpers });
  environment.registerPartial(partials);
  return environment.compile(page);
}

const entrants = [
  { id: "reference", label: "Handlebars", load: reference.load },
  { id: "string", label: "the string", load },
  { id: "bytes", label: "the bytes", load: (folder) => load(folder).bytes, returns: "bytes" },
];
const chosen = select("workload", workloads, ({ name }, word) => name.includes(word));
const results = await race(chosen, entrants, pace);
const gains = ["string", "bytes"].map((form) => results.map(({ times }) => times.reference / times[form]));

const page = join(folderOf("products"), "page.hbs");
const helpersFile = fileURLToPath(new URL("../engines/handlebars-helpers.js", import.meta.url));

async function bundleWithHandlebars() {
  const contents = `import Handlebars from "handlebars/runtime";
    import { above, fixed } from ${JSON.stringify(helpersFile)};
    Handlebars.registerHelper({ above, fixed });
    export default Handlebars.template(${Handlebars.precompile(readFileSync(page, "utf8"), { ...reference.options, data: false })});`;
  const stdin = { contents, resolveDir: folderOf("products") };
  return (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles[0].text;
}

publish("handlebars", [
  table(
    ["workload", "Handlebars, µs", "string gains", "bytes gain"],
    [
      ...results.map(({ name, times }, at) => [
        name,
        figure(times.reference),
        ...gains.map((form) => ratio(form[at])),
      ]),
      ["geometric mean", "", ...gains.map((form) => ratio(geometricMean(form)))],
    ],
  ),
  table(
    ["product page with its runtime, gzipped", "terser, bytes", "esbuild, bytes"],
    [
      ["Handlebars", ...(await weigh(await bundleWithHandlebars()))],
      [
        "Sigilate",
        ...(await weigh(await bundleTemplate(page, "default", { handlebars: { helpers: helpersFile } }))),
      ],
    ],
  ),
]);
