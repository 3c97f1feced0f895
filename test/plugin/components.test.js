import { expect, test } from "vitest";
import { alias, build, output, printing, project, run } from "./support.js";

const UI = `{{#define row}}<tr>{{ $a }}{{#if $n}}{{> row n = $n - 1}}{{/if}}</tr>{{/define}}
{{#define text-field}}<input name="unused">{{/define}}`;

test.each([
  ['import { parts } from "./ui.sigil";', "(0, parts.row)({ a: 1 })"],
  ['import { parts } from "./ui.sigil";', "parts.row.bytes({ a: 1 })"],
  ['import page from "./page.sigil";', "page()"],
])("a bundle holds only the parts that it uses: %s %s", async (imports, call) => {
  const page = '{{#use row, text-field from "./ui.sigil"}}{{> row a = 1}}';
  project({ "main.js": `${imports} process.stdout.write(${call});`, "ui.sigil": UI, "page.sigil": page });
  const { code } = await build();
  expect(run()).toBe("<tr>1</tr>");
  expect(code).not.toContain("unused");
});

test("an inline template has parts", async () => {
  const main = `import { sigil } from "sigilate";
    process.stdout.write(sigil\`${UI}\`.parts["text-field"]());`;
  expect(await output({ "main.js": main })).toBe('<input name="unused">');
});

test("the bundler resolves embedded files, also in an included file", async () => {
  const files = {
    "main.js": printing("page.sigil"),
    "page.sigil": '{{#embed "@icons/a.svg"}}{{> "./inner.sigil"}}',
    "inner.sigil": '{{#embed "@icons/b.svg"}}',
    "assets/a.svg": "<svg>{{</svg>",
    "assets/b.svg": "<svg/>",
  };
  expect(await output(files, {}, { before: [alias("@icons/", "assets")] })).toBe("<svg>{{</svg><svg/>");
});

test("a computed name is escaped as its constant end says, and cannot choose an unfinished file", async () => {
  const files = {
    "main.js": `import page from "./page.sigil";
      for (const kind of ["p", "note.txt", "open", "embeds"]) {
        try { console.log(page({ kind })); } catch (error) { console.log(error.code); }
      }`,
    "page.sigil": '{{> "./blocks/" + $kind + ".sigil" text = "<"}}',
    "blocks/p.sigil": "<p>{{ $text }}</p>",
    "blocks/note.txt.sigil": "{{ $text }}",
    "blocks/open.sigil": "<script>",
    "blocks/embeds.sigil": '{{#embed "./open.sigil"}}',
  };
  expect(await output(files)).toBe("<p>&lt;</p>\n&lt;\nmissing-file\nmissing-file\n");
});
