import { compile, precompile } from "sigilate";
import { describe, expect, test, vi } from "vitest";
import { failure, render } from "../support/render.js";

const SITE = {
  page: "help:tea/green_tea",
  name: "Atlas",
  server: "https://example.org",
  scriptPath: "/w",
  articlePath: "/wiki/$1",
  exists: (title) => title === "Oslo",
};

const show = (source, data, options, wiki = SITE) =>
  render(source, data, { dialect: "wiki", ...options }, { wiki });
const warnings = (source) => precompile(source, { dialect: "wiki" }).warnings.map(({ code }) => code);

describe("a word that needs what the context lacks is an unknown call", () => {
  test.each([
    ["page", "{{PAGENAME}} {{PAGENAME:a}}", "[[:Template:PAGENAME]] A"],
    [
      "page",
      "{{#rel2abs: /{{{1}}} }} {{#rel2abs:../c|a/b}} {{/doc}}",
      "{{#rel2abs: /x }} a/c [[:Template:/doc]]",
    ],
    ["name", "{{SITENAME}} {{ns:4}} {{ns:2}}", "[[:Template:SITENAME]] [[:Template:Ns:4]] User"],
    ["server", "{{fullurl:{{{1}}}}} {{localurl:{{{1}}}}}", "[[:Template:Fullurl:x]] /wiki/X"],
    ["scriptPath", "{{localurl:a|b=c}} {{localurl:a}}", "[[:Template:Localurl:a]] /wiki/A"],
    [
      "articlePath",
      "{{localurl:a|b={{{1}}}}} {{localurl:a}}",
      "/w/index.php?title=A&b=x [[:Template:Localurl:a]]",
    ],
    ["exists", "{{#ifexist: a | {{#ifexist:{{{1}}}|b}} | c }}", "{{#ifexist: a | {{#ifexist:x|b}} | c }}"],
  ])("without %s, %s", (key, source, output) => {
    expect(show(source, { 1: "x" }, {}, { ...SITE, [key]: undefined })).toBe(output);
  });

  test("and loads the template of its name", () => {
    const partials = { "PAGENAME.wiki": "mine", "Fullurl:x.wiki": "[{{{a}}}]" };
    const source = "{{PAGENAME}} {{fullurl:{{{1}}}| a = b }}";
    expect(show(source, { 1: "x" }, { partials }, {})).toBe("mine [b]");
    expect(show(source, { 1: "x" }, { partials })).toBe(
      "Tea/green tea https://example.org/w/index.php?title=X&a = b",
    );
  });
});

test("a host function of the same name wins", () => {
  const names = ["PAGENAME", "SERVER", "DIRMARK", "fullurl", "ifexist", "tag", "DEFAULTSORT"];
  const functions = Object.fromEntries(names.map((name, index) => [name, () => index]));
  const source =
    "{{PAGENAME}}{{PAGENAME:a}}{{server}}{{DIRMARK}}{{FULLURL:a}}{{#ifexist:a}}{{#tag:a}}{{DEFAULTSORT:a}}";
  expect(show(source, {}, { functions })).toBe("00123456");
});

test("#ifexist asks for the normalised title, and expands one branch", () => {
  const exists = vi.fn((title) => title.startsWith("User"));
  const note = vi.fn((text) => text);
  const source = "{{#ifexist: {{{1}}} | {{#note:yes}} | {{#note:no}} }}";
  const page = compile(source, { dialect: "wiki", functions: { note } });
  const titles = ["user_talk: ann  lee#Top", "project:rules", "image:a.png", "a[b", "#Top"];
  for (const title of titles) page({ 1: title }, { wiki: { ...SITE, exists } });
  expect(exists.mock.calls.flat()).toEqual(["User talk:Ann lee", "Atlas:Rules", "File:A.png"]);
  expect(note.mock.calls.flat()).toEqual(["yes", "no", "no", "no", "no"]);
});

test("a transcluded template sees the same page, and a relative name starts from it", () => {
  const partials = {
    "Box.wiki": "{{SUBPAGENAME}} {{/doc|a}} {{../}} {{../{{{1}}}}}",
    "Help:Tea/green tea/doc.wiki": "doc {{{1}}}",
    "Help:Tea.wiki": "parent",
  };
  expect(show("{{Box|x}}", {}, { partials })).toBe("green tea doc a parent [[:Help:Tea/x]]");
});

test("a sort key in an argument that is never used is not set", () => {
  expect(show("{{Box|{{DEFAULTSORT:a}}}}{{DEFAULTSORT:b}}", {}, { partials: { "Box.wiki": "" } })).toBe("");
});

test("the results are data under escaping", () => {
  expect(
    show("<p>{{#tag:b|{{{1}}}}} {{#ifexist:Oslo|<i>{{{1}}}</i>}}</p>", { 1: "<" }, { escape: "html" }),
  ).toBe("<p>&lt;b>&lt;&lt;/b> <i>&lt;</i></p>");
});

test.each([
  [{ page: "a[b" }, "{{PAGENAME}}", 'wiki.page is "a[b", which no page can be named'],
  [{ server: new URL("https://example.org") }, "{{SERVER}}", "wiki.server must be a string"],
  [{ exists: new Set() }, "{{#ifexist:a}}", "wiki.exists must be a function"],
  [{ exists: async () => false }, "{{#ifexist:a}}", "wiki.exists must not return a promise"],
])("a bad context %j is an error at the call", (wiki, call, reason) => {
  expect(failure(`a\n${call}`, {}, { dialect: "wiki" }, { wiki })).toMatchObject({
    code: "invalid-wiki",
    reason: `the render context's ${reason}`,
    line: 2,
  });
});

describe("every other core word warns", () => {
  const both =
    "CASCADINGSOURCES NUMBEROFACTIVEUSERS NUMBEROFADMINS NUMBEROFARTICLES NUMBEROFEDITS NUMBEROFFILES " +
    "NUMBEROFPAGES NUMBEROFUSERS PAGEID pageid REVISIONDAY REVISIONDAY2 REVISIONID REVISIONMONTH " +
    "REVISIONMONTH1 REVISIONTIMESTAMP REVISIONUSER REVISIONYEAR";
  const functions =
    "bidi filepath #formatdate #dateformat gender int msgnw #language NUMBERINGROUP NUMINGROUP PAGESINCAT " +
    "PAGESINCATEGORY PAGESIZE PROTECTIONEXPIRY PROTECTIONLEVEL #special #speciale";
  test.each([
    ...`${both} CURRENTVERSION REVISIONSIZE`.split(" "),
    ...`${both} ${functions}`.split(" ").map((name) => `${name}:a`),
  ])("{{%s}}", (call) => {
    expect(warnings(`{{${call}}}`)).toEqual(["needs-host"]);
  });

  test("and a built-in one does not", () => {
    expect(warnings("{{ARTICLESPACE}}{{fullurl:a}}{{#ifexist:a}}{{#tag:a}}{{DISPLAYTITLE:a}}")).toEqual([]);
  });
});

describe("limits", () => {
  test.each([
    ["{{#ifexist:Oslo|", "}}", "A"],
    ["{{PAGENAME:", "}}", "A"],
    ["{{#titleparts:A|", "}}", "A"],
  ])("the code of %s does not double with each level", (open, close, output) => {
    expect(show(`${open.repeat(30)}{{{1}}}${close.repeat(30)}`, { 1: "A" })).toBe(output);
  });

  test.each(["<", "[[a", "[//a", "'", "/ ", "../", "&amp;"])("reads 100,000 of %j", (piece) => {
    const source =
      "{{#if:{{anchorencode:{{{1}}}}}{{#rel2abs:{{{1}}}x}}{{DISPLAYTITLE:{{{1}}}}}{{fullurl:{{{1}}}}}|done}}";
    expect(compile(source, { dialect: "wiki" })({ 1: piece.repeat(100_000) }, { wiki: SITE })).toBe("done");
  });

  test.each([
    ["#ifexist", "{{#ifexist:a}}".repeat(40)],
    ["anchorencode", "{{#if:{{anchorencode:{{{1}}}}}}}"],
    ["#rel2abs", "{{#if:{{#rel2abs:{{{1}}}}}}}"],
    ["#tag", `{{#if:{{#tag:a${"|b={{{1}}}".repeat(3)}}}}}`],
  ])("the budget counts the work of %s", (_, source) => {
    const limited = (steps) => () =>
      show(source, { 1: "a/".repeat(5000) }, { untrusted: true, limits: { steps } });
    expect(limited(100_000)).not.toThrow();
    expect(limited(3000)).toThrow(expect.objectContaining({ code: "steps-limit" }));
  });
});
