import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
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
const TYPESCRIPT = fileURLToPath(new URL("../../node_modules/typescript", import.meta.url));
// TypeScript would have nothing to do for an edit outside the tags.
const TAG = "{{ $user.name }}";
const EDITS = pace.rounds * 5;

/** Each adds or removes a tag at the end of a file, and resolves when the editor has what it shows. */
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
  files[name] = files[name].endsWith(TAG) ? files[name].slice(0, -TAG.length) : files[name] + TAG;
  return client.type(name, files[name]);
}

/** Gives each template a `#data` tag, and each page a module with its type. */
function withTypes(files) {
  const typed = {
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
    "user.ts": "export interface User { name: string; url?: string }",
  };
  for (const [name, text] of Object.entries(files).filter(([path]) => path.endsWith(".sigil"))) {
    const user = `import type { User } from "${"../".repeat(name.split("/").length - 1)}user.js"`;
    if (name.endsWith("page.sigil")) {
      typed[name.replace(".sigil", ".ts")] = `${user};\nexport interface Page { user: User; title: string }`;
      typed[name] = `{{#import type { Page } from "./page.js"}}{{#data Page}}${text}`;
    } else typed[name] = `{{#${user}}}{{#data { user: User } }}${text}`;
  }
  return typed;
}

async function open(files) {
  const folder = writeSite(files);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(TYPESCRIPT, join(folder, "node_modules/typescript"), "junction");
  const client = await startLanguageServer(folder);
  for (const name of [LAYOUT, PAGE, OTHER_PAGE]) await client.type(name, files[name]);
  return { files, folder, client };
}

async function time(action, project) {
  const start = performance.now();
  const [fault] = await action(project);
  if (fault) throw new Error(`The project has a fault: ${fault.message}`);
  return performance.now() - start;
}

const rows = [];
for (const hasTypes of [false, true]) {
  const projects = await Promise.all(
    SIZES.map((size) => open(hasTypes ? withTypes(site(size)) : site(size))),
  );
  for (const [name, action] of Object.entries(ACTIONS)) {
    const times = projects.map(() => []);
    for (let edit = 0; edit < EDITS; edit++)
      for (const [index, project] of projects.entries()) times[index].push(await time(action, project));
    const [small, large] = times.map(median);
    rows.push([name, hasTypes ? "yes" : "no", figure(small), figure(large), ratio(large / small)]);
  }
  for (const { client, folder } of projects) {
    await client.stop();
    if (client.log.length > 0) throw new Error(`The server has complained: ${client.log.join("\n")}`);
    rmSync(folder, { recursive: true });
  }
}

const counts = SIZES.map(({ pages, partials, depth }) => `${pages + 1 + partials * depth} files, ms`);
publish("editor", [table(["action", "declared types", ...counts, "large against small"], rows)]);
