import { createViews } from "sigilate/node";
import { expect, test } from "vitest";
import { folder, printed } from "../support/files.js";

const FILES = {
  "views/page.sigil": `{{#use panel from "./ui.sigil"}}
{{#capture @head}}<style>{{#embed "./site.css"}}</style>{{/capture~}}
{{#layout panel @head}}{{> row name = "Tea"}}{{> "./blocks/" + "quote" + ".sigil"}}{{/layout~}}
{{#define row}}<li>{{ $name }}</li>{{/define}}`,
  "views/ui.sigil": "{{#define panel}}{{ $head }}{{#if filled()}}<ul>{{#slot /}}</ul>{{/if}}{{/define}}",
  "views/blocks/quote.sigil": "<q></q>",
  "views/site.css": "a{b{c:d}}",
};
const PAGE = "<style>a{b{c:d}}</style><ul><li>Tea</li><q></q></ul>";

const program = (specifier) => `import page, { parts } from "${specifier}";
  process.stdout.write(page() + Buffer.from(parts.row.bytes({ name: "<" })));`;

test("the command, its modules and the module hook agree on components, captures and embeds", async () => {
  const project = folder({
    ...FILES,
    "built.mjs": program("./out/page.sigil.js"),
    "hooked.mjs": program("./views/page.sigil"),
  });
  expect(await project.command("render views/page.sigil")).toEqual(printed(PAGE));
  await project.command("build views --out out");
  for (const args of [["built.mjs"], ["--import", "sigilate/register", "hooked.mjs"]])
    expect(project.node(args)).toEqual(printed(`${PAGE}<li>&lt;</li>`));
});

test("views give a file's parts, and notice a change to an embedded file", async () => {
  const project = folder(FILES);
  const views = createViews({ root: project.path("views") });
  expect((await views.template("page.sigil")).parts.row({ name: "Jam" })).toBe("<li>Jam</li>");
  project.write("views/site.css", "i{}");
  expect(await views.render("page.sigil")).toContain("<style>i{}</style>");
});
