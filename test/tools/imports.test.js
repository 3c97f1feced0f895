// Importing templates without a bundler, in Bun and Deno.

import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { folder, printed, SITE } from "../support/files.js";
import { BUN, DENO, HOST_ENV } from "../support/hosts.js";
import { ACME, ACME_PAGE } from "../support/packages.js";

const APP = 'import page from "./a.sigil"; console.log(page({ n: 0 }));';

function run(files, program, ...args) {
  const options = {
    cwd: folder({ "register.js": 'import "sigilate/register";', ...files }).path(),
    env: HOST_ENV,
    encoding: "utf8",
  };
  const { status, stdout, stderr } = spawnSync(program, [...args, "app.js"], options);
  return { status, stdout, stderr };
}

describe.each([
  ["Bun", [BUN, "--no-install", "--preload", "sigilate/register"]],
  ["Deno", [DENO, "run", "--cached-only", "--allow-read", "--allow-env", "--import", "./register.js"]],
])("%s", (host, command) => {
  test("imports every dialect, with includes, in all three forms", () => {
    const files = { ...SITE.files, "app.js": SITE.program((name) => `./my views/${name}`) };
    // Bun reads a specifier as a path, not as a URL.
    const page = "my views/pagé.SIGIL";
    if (host === "Bun") files[page] = decodeURIComponent(files[page]);
    expect(run(files, ...command)).toEqual(printed(`${JSON.stringify(SITE.outputs)}\n`));
  });

  test("imports a package's templates, through an include and through its script", () => {
    const app = `import { badge } from "@acme/ui"; ${APP} console.log(badge({ label: "é" }));`;
    const result = run({ ...ACME, "a.sigil": ACME_PAGE.source, "app.js": app }, ...command);
    expect(result).toEqual(printed(`${ACME_PAGE.output}\n<b>·É</b>\n`));
  });

  test("imports Handlebars", () => {
    const files = { "a.hbs": "{{#unless n}}none{{/unless}}", "app.js": APP.replace("a.sigil", "a.hbs") };
    expect(run(files, ...command)).toEqual(printed("none\n"));
  });

  test.each([
    ["compiling", "{{ nope() }}", 'b.sigil:2:4: unknown function "nope"'],
    ["rendering", "{{ 1 / $n }}", "b.sigil:2:4: division by zero"],
  ])("an error while %s names its place", (_, source, message) => {
    const files = { "a.sigil": '{{> "./b.sigil" n = $n}}', "b.sigil": `\n${source}`, "app.js": APP };
    expect(run(files, ...command)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

test("Bun takes the plugin's options in a preloaded script", () => {
  const files = {
    "preload.js": `import sigilate from "sigilate/bun";
      Bun.plugin(sigilate({ include: ["*.sigil", "*.html"], functions: "./functions.js" }));`,
    "functions.js": 'export const hello = () => "hello";',
    "a.sigil": '{{ hello() }}{{> "./b.txt"}}',
    "b.txt": "!",
    "c.html": "<p>{{ $n }}</p>",
    "d.json": "4",
    "app.js": `import c from "./c.html"; import d from "./d.json"; ${APP} console.log(c({ n: d }));`,
  };
  expect(run(files, BUN, "--no-install", "--preload", "./preload.js")).toEqual(printed("hello!\n<p>4</p>\n"));
});
