import sigilate from "sigilate/rollup";
import { expect, test } from "vitest";
import { build, buildError, output, printing, project, run, runFailing } from "./support.js";

const data = { name: "R&D", kind: "cards/wide" };

test("a partial is an import and a helper a named import, so what is unused is not bundled", async () => {
  project({
    "main.js": printing("views/page.hbs", data),
    "views/page.hbs": '{{#> base}}{{#*inline "head"}}{{loud name}}{{/inline}}{{> cards/wide}}{{/base}}',
    "layouts/base.handlebars": "<h1>{{> head}}</h1>{{> @partial-block}}",
    "parts/cards/wide.hbs": "{{in-bold name}}",
    "parts/spare.hbs": "SPARE PARTIAL",
    "helpers.js": `export const loud = (text) => text.toLowerCase();
      export const spare = () => "SPARE HELPER";
      const bold = (text) => ({ toHTML: () => "<b>" + text + "</b>" });
      export { bold as "in-bold" };`,
  });
  const { code } = await build({ handlebars: { partials: ["parts", "layouts"], helpers: "helpers.js" } });
  expect(run()).toBe("<h1>r&amp;d</h1><b>R&D</b>");
  expect(code).not.toContain("SPARE");
});

test.each([
  [true, "views/partials"],
  [{ partials: "parts" }, "parts"],
])("a computed name finds a partial with %j", async (handlebars, folder) => {
  const files = {
    "main.js": printing("views/page.hbs", data),
    "views/page.hbs": '{{> (lookup . "kind")}} {{#> (lookup . "name")}}none{{/undefined}}',
    [`${folder}/cards/wide.hbs`]: "<{{name}}>",
  };
  expect(await output(files, { handlebars })).toBe("<R&amp;D> none");
});

test("Handlebars' compile options apply, and its helpers are not SigMath's functions", async () => {
  const files = {
    "main.js": printing("page.hbs", data),
    "page.hbs": "{{#with kind}}{{name}}{{/with}} {{round 1}} {{> ./n.sigil}}",
    "n.sigil": "{{ round(1.5) }}",
    "helpers.js": 'export const round = () => "helper";',
  };
  expect(await output(files, { handlebars: { helpers: "helpers.js" }, compat: true })).toBe(
    "R&amp;D helper 2",
  );
});

test("without the option, an imported file is left to other plugins, and an included one is compiled", async () => {
  const other = {
    name: "other",
    transform: (_, id) => (/\.hbs\b(?!\.)/.test(id) ? 'export default () => "other";' : null),
  };
  project({
    "main.js": 'import a from "./a.hbs"; import b from "./b.sigil"; process.stdout.write(a() + b());',
    "a.hbs": "{{#broken",
    "b.sigil": '{{> "./c.hbs" name = "="}}',
    "c.hbs": " {{name}}",
  });
  await build({}, { before: [other] });
  expect(run()).toBe("other &#x3D;");
});

test("errors name the template's line, in the build and in the stack of a render", async () => {
  const files = { "main.js": printing("page.hbs"), "page.hbs": "\n{{#if a}}" };
  expect(await buildError(files, { handlebars: true })).toMatchObject({ loc: { line: 2 } });
  project({ ...files, "page.hbs": "\n\n{{> nope}}" });
  await build({ handlebars: true });
  expect(runFailing()).toMatch(/page\.hbs:3:1: the partial "nope"[\s\S]*at .*page\.hbs:3/);
});

test("a faulty option is refused", async () => {
  expect(() => sigilate({ handlebars: { partial: "parts" } })).toThrow('Did you mean "partials"?');
  expect(() => sigilate({ handlebars: { helpers: { loud() {} } } })).toThrow(TypeError);
  const files = { "main.js": printing("page.hbs"), "page.hbs": "" };
  expect((await buildError(files, { handlebars: { partials: "parts" } })).message).toContain('"parts"');
});
