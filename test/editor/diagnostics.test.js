import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folder } from "../support/files.js";
import { applied, editorWith, SITE } from "./support.js";

describe("with no flags", () => {
  const editor = editorWith(SITE, {
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
  });

  test("all faults and warnings of an unsaved text are shown, and go when they are mended", async () => {
    const text =
      '😀 {{ uppercse($a) }}\r\n{{ 1 + }}\r\n{{> "./parts/card.sigil" nmae = 1}}{{> "./none.sigil"}}';
    expect(await editor.faults(text)).toEqual([
      ["unknown-function", "uppercse"],
      ["syntax", "}"],
      ["missing-file", '{{> "./none.sigil"}}'],
      ["unused-argument", "nmae"],
    ]);
    expect(await editor.faults("{{ uppercase($a) }}")).toEqual([]);
  });

  test("a diagnostic has its severity, code and advice", async () => {
    await editor.type("page.sigil", "a\n{{ trim($a) }}");
    const range = { start: { line: 1, character: 4 }, end: { line: 1, character: 6 } };
    expect(await editor.type("page.sigil", "ir", { range })).toEqual([
      {
        range: { start: { line: 1, character: 3 }, end: { line: 1, character: 7 } },
        severity: 1,
        code: "unknown-function",
        source: "sigilate",
        message: 'unknown function "tirm"\nDid you mean "trim"?',
      },
    ]);
  });

  test.each([
    ["page.sigil", '<a onclick="f(`{{ $a }}" {{ $b }}>'],
    ["page.sigil", '{{#import { a } from "./none.js"}}{{ a() }}'],
    ["page.sigil", "{{#if $a}}"],
    ["page.sigil", '{{> "kit/tile" captoin = 1}}'],
    ["page.sigil", '{{> "kit/none"}}'],
    ["page.sigil", '{{#embed "./none.css"}}'],
    ["page.sigil", '{{#use buton from "./ui.sigil"}}'],
    ["Page.wiki", "a\n{{#iff: a | b }} {{#expr: 1 + }}"],
    ["page.mv", '<p>\n<MvEVAL EXPR="{ 1 + }">'],
    ["page.hbs", "a\n{{#if a}}{{/each}}"],
    ["page.mvt", '<p>\n<mvt:if expr="1">'],
    ["page.cml", '"a\r\nsett a 1\r\n'],
    ["page.terremote", "a\n$tucc{a}"],
  ])("%s has the faults that the command finds in %j", async (name, text) => {
    const { stderr } = await folder({ ...SITE, [name]: text }).command(["check", name]);
    const expected = Array.from(stderr.matchAll(/:(\d+):(\d+): .*\[(.+)\]$/gm), (match) =>
      match.slice(1).join(),
    );
    const shown = (await editor.type(name, text)).map(({ range: { start }, code }) =>
      [start.line + 1, start.character + 1, code].join(),
    );
    expect(expected).not.toEqual([]);
    expect(shown).toEqual(expected);
  });

  test("a byte order mark does not move the places", async () => {
    expect(await editor.faults("\ufeff{{ tirm($a) }}\n{{ rond(1) }}")).toEqual([
      ["unknown-function", "tirm"],
      ["unknown-function", "rond"],
    ]);
  });

  test("an includer follows the unsaved text of its include, and the saved one once that is closed", async () => {
    expect(
      await editor.faults('a\n{{#layout "./base.sigil"}}{{#fill head}}x{{/fill}}{{/layout}}', "home.sigil"),
    ).toEqual([]);

    editor.type("base.sigil", "{{#slot top /}}");
    expect(await editor.diagnostics("home.sigil")).toMatchObject([{ code: "unknown-slot" }]);

    editor.type("base.sigil", "\n{{ 1 + }}{{ 2 + }}");
    expect(await editor.diagnostics("home.sigil")).toMatchObject([
      {
        range: { start: { line: 1, character: 0 } },
        message: expect.stringMatching(/^base.sigil:2:8: /),
        relatedInformation: [
          { location: { uri: editor.uriOf("base.sigil"), range: { start: { line: 1, character: 7 } } } },
        ],
      },
    ]);

    const both = [editor.close("base.sigil"), editor.diagnostics("home.sigil")];
    expect(await Promise.all(both)).toEqual([[], []]);
  });

  test("a fault in a partial that is searched for is shown at its tag", async () => {
    expect(await editor.faults("{{> person}} {{> faulty}}", "page.hbs")).toEqual([
      ["unclosed", "{{> faulty}}"],
    ]);
  });

  test("a file that appears or goes on disk is noticed", async () => {
    const changed = (type) => {
      editor.notify("workspace/didChangeWatchedFiles", {
        changes: [{ uri: editor.uriOf("late.sigil"), type }],
      });
      return editor.diagnostics("early.sigil");
    };
    expect(await editor.type("early.sigil", '{{> "./late.sigil"}}')).toHaveLength(1);
    expect(editor.registrations).toMatchObject([{ method: "workspace/didChangeWatchedFiles" }]);
    editor.write("late.sigil", "here");
    expect(await changed(1)).toEqual([]);
    rmSync(editor.path("late.sigil"));
    expect(await changed(3)).toHaveLength(1);
  });

  test("a document without a file takes its dialect from the editor", async () => {
    expect(await editor.type("untitled:One", "{{#iff: a }}", { languageId: "wiki" })).toMatchObject([
      { severity: 2 },
    ]);
    expect(await editor.type("untitled:Two", "{{ tirm(1) }}", { languageId: "sigil" })).toMatchObject([
      { severity: 1 },
    ]);
  });

  test.each([
    ["page.sigil", "{{ uppercse($uppercas) }}", "{{ uppercase($uppercas) }}"],
    ["page.sigil", "{{#eahc $each as @a}}x{{/eahc}}", "{{#each $each as @a}}x{{/each}}"],
    ["page.sigil", "{{ @total = 1 }}{{ @totl }}", "{{ @total = 1 }}{{ @total }}"],
    ["page.sigil", '{{> "./parts/card.sigil" prise = $price}}', '{{> "./parts/card.sigil" price = $price}}'],
    ["page.sigil", '{{#use buton from "./ui.sigil"}}', '{{#use button from "./ui.sigil"}}'],
    ["page.sigil", "{{#define row}}{{/define}}{{> rows}}", "{{#define row}}{{/define}}{{> row}}"],
    [
      "page.sigil",
      '{{#layout "./base.sigil"}}{{#fill sidebar}}x{{/fill}}{{/layout}}',
      '{{#layout "./base.sigil"}}{{#fill side-bar}}x{{/fill}}{{/layout}}',
    ],
    ["Page.wiki", "{{#swich: a | b }}", "{{#switch: a | b }}"],
    ["page.mv", '<MvEVL EXPR="{ 1 }">', '<MvEVAL EXPR="{ 1 }">'],
    ["page.mvt", '<mvt:evl expr="1" />', '<mvt:eval expr="1" />'],
    ["page.cml", '"a\r\nsett a 1\r\n', '"a\r\nset a 1\r\n'],
    ["page.cml", '"$uper(a)', '"$upper(a)'],
    ["page.terremote", "$tucc{a}", "$tuc{a}"],
  ])("a quick fix mends %s: %j", async (name, text, mended) => {
    expect(await editor.fixed(text, name)).toEqual([mended]);
  });

  test("a fault without a suggestion has no quick fix", async () => {
    expect(await editor.fixed("{{ zzzzzz(1) }}")).toEqual([]);
  });

  test.each([
    [
      "page.sigil",
      "\ufeff<p  >{{$a+1}}\r\n{{#if  $b }}x{{/if}}",
      "\ufeff<p  >{{ $a + 1 }}\r\n{{#if $b}}x{{/if}}",
    ],
    ["page.sigil", "{{$a+}} {{$b}}", "{{$a+}} {{$b}}"],
    ["Page.wiki", "{{#if:a|b}}", "{{#if:a|b}}"],
  ])("formatting %s: %j", async (name, text, tidy) => {
    await editor.type(name, text);
    const edits = await editor.request("formatting", name, { options: { tabSize: 2, insertSpaces: true } });
    expect(applied(text, edits)).toBe(tidy);
  });

  test("a question about a document that is not open has no answer", async () => {
    expect(await editor.request("hover", "closed.sigil", { position: { line: 0, character: 0 } })).toBeNull();
  });
});

describe("with the compiler's flags", () => {
  const files = {
    ...SITE,
    "helpers.js": "/** Doubles. */\nexport const twice = (n) => n * 2;\nconsole.log('loaded');",
  };
  const editor = editorWith(files, {
    flags: ["--functions", "./helpers.js", "--root", "parts", "--untrusted"],
  });

  test("they hold, and what a module logs stays out of the protocol", async () => {
    expect(await editor.faults('{{ twice(1) }}{{ raw($a) }}{{> "../base.sigil"}}', "parts/a.sigil")).toEqual([
      ["untrusted", "raw"],
      ["outside-root", '{{> "../base.sigil"}}'],
    ]);
    expect(await editor.hover("{{ tw▮ice(1) }}", "parts/a.sigil")).toMatch(/twice\(n\).*Doubles\./s);
    expect(await editor.definition("{{ tw▮ice(1) }}", "parts/a.sigil")).toEqual([
      "helpers.js",
      "export const «twice»",
    ]);
    expect(editor.log.splice(0)).toEqual(["loaded\n"]);
  });
});

test("the command says how it is started", async () => {
  expect(await folder().command("lsp")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("lsp --stdio"),
  });
});
