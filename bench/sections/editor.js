import { rmSync } from "node:fs";
import { startLanguageServer } from "../../test/support/language-client.js";
import { pace } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { site, writeSite } from "../lib/sites.js";
import { median } from "../lib/statistics.js";

const SIZES = [
  { pages: 2, partials: 1, depth: 2 },
  { pages: 449, partials: 1, depth: 50 },
];
const [PAGE, OTHER_PAGE, LAYOUT] = ["views/0/page.sigil", "views/1/page.sigil", "views/layout.sigil"];
const EDITS = pace.rounds * 10;

/** Each types a character at the end of a file, and resolves when the editor has what it shows. */
const ACTIONS = {
  "edit a page": (project) => type(project, PAGE),
  "edit the layout": async (project) => {
    const { client } = project;
    const shown = await Promise.all([
      type(project, LAYOUT),
      client.diagnostics(PAGE),
      client.diagnostics(OTHER_PAGE),
    ]);
    return shown.flat();
  },
  "edit a page and complete": async (project) => {
    const shown = type(project, PAGE);
    const position = { line: 0, character: project.files[PAGE].indexOf("$title") + 1 };
    const { items } = await project.client.request("completion", PAGE, { position });
    if (!items.some(({ label }) => label === "$user")) throw new Error("The completions lack $user.");
    return shown;
  },
};

function type({ client, files }, name) {
  files[name] += "x";
  return client.type(name, files[name]);
}

async function open(size) {
  const files = site(size);
  const folder = writeSite(files);
  const client = await startLanguageServer(folder);
  for (const name of [LAYOUT, PAGE, OTHER_PAGE]) await client.type(name, files[name]);
  return {
    files,
    folder,
    client,
    count: Object.keys(files).filter((name) => name.endsWith(".sigil")).length,
  };
}

async function time(action, project) {
  const start = performance.now();
  const [fault] = await action(project);
  if (fault) throw new Error(`The project has a fault: ${fault.message}`);
  return performance.now() - start;
}

const projects = await Promise.all(SIZES.map(open));
const rows = [];
for (const [name, action] of Object.entries(ACTIONS)) {
  const times = projects.map(() => []);
  for (let edit = 0; edit < EDITS; edit++)
    for (const [index, project] of projects.entries()) times[index].push(await time(action, project));
  const [small, large] = times.map(median);
  rows.push([name, figure(small), figure(large), ratio(large / small)]);
}
for (const { client, folder } of projects) {
  await client.stop();
  rmSync(folder, { recursive: true });
}

publish("editor", [
  table(["action", ...projects.map(({ count }) => `${count} files, ms`), "large against small"], rows),
]);
