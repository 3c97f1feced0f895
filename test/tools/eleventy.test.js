import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { SaxesParser } from "saxes";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../support/files.js";
import { ACME, ACME_PAGE } from "../support/packages.js";

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const ELEVENTY = at("node_modules/@11ty/eleventy/cmd.cjs");

function site(files, setUp = "", options = {}) {
  const config = `import sigilate from "sigilate/eleventy";
    export default function (config) { config.addPlugin(sigilate, ${JSON.stringify(options)}); ${setUp} }`;
  return folder({ "eleventy.config.js": config, ...files });
}

/** Builds a site, and returns a function that reads its output. */
function built({ node, read }, ...flags) {
  expect(node([ELEVENTY, ...flags])).toMatchObject({ status: 0, stderr: "" });
  return (path) => read(`_site/${path}`);
}

test("the blog example builds", () => {
  const { path, read } = folder();
  const result = spawnSync(process.execPath, [ELEVENTY, `--output=${path()}`], {
    cwd: at("examples/blog"),
    encoding: "utf8",
  });
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(read("index.html")).toMatch(/Flatbread<.*href="\/posts\/marmalade\/">Marmalade in &lt;2 hours</s);
  expect(read("posts/marmalade/index.html")).toMatch(
    /<link rel.*Salt &amp; Pepper<\/a>.*20 January 2024 · 1 minute<.*<strong>before.*"\/tags\/jams-and-jellies\/"/s,
  );
  expect(read("tags/jams-and-jellies/index.html")).toContain("<h1>Posts about jams &amp; jellies</h1>");
  new SaxesParser().write(read("feed.xml")).close();
  expect(read("feed.xml")).toContain("&lt;strong&gt;before");
});

test("pages, layouts, data and includes", () => {
  const output = built(
    site(
      {
        ...ACME,
        "src/_data/site.json": '{ "name": "R&D" }',
        "src/_includes/outer.sigil": '<meta content="{{ $content }}">{{#if $content}}{{ $content }}{{/if}}',
        "src/_includes/inner.sigil": "---\nlayout: outer\n---\n<i>{{ $content }}</i>",
        "src/_includes/name.sigil": "{{ $$site.name }} {{ $$extra }} {{ $$page.url }} {{ $$mine }}",
        "src/_includes/near.txt": "far",
        "src/near.txt": "near",
        "src/chain.sigil": "---\r\nlayout: inner.sigil\r\na: <\r\n---\r\n{{ $a }}",
        "src/includes.sigil": `{{> "name.sigil"}} {{> "near.txt"}} ${ACME_PAGE.source}`,
        "src/content.sigil": '{{ renderFile("src/_includes/card.sigil", { content: "<b>" }) }}',
        "src/_includes/card.sigil": "{{ $content }}",
        "src/link.sigil": '---\nname: a&b\npermalink: "/{{ $name }}.txt"\n---\nlink',
        "src/all.sigil": "{{#each $collections.post as @post}}{{ raw(@post.content) }}{{/each}}",
        "src/post.md": "---\ntags: post\ntemplateEngineOverride: sigil,md\n---\n*{{ $site.name }}*",
      },
      'config.addGlobalData("extra", "extra"); config.addPlugin(config.resolvePlugin("@11ty/eleventy/render-plugin"));',
      { context: { shared: { mine: "mine" } } },
    ),
    "--input=src",
  );
  expect(output("chain/index.html")).toBe('<meta content="<i>&amp;lt;</i>"><i>&lt;</i>');
  expect(output("includes/index.html")).toBe(`R&amp;D extra /includes/ mine near ${ACME_PAGE.output}`);
  expect(output("content/index.html")).toBe("&lt;b>");
  expect(output("a&b.txt")).toBe("link");
  expect(output("all/index.html")).toBe("<p><em>R&amp;D</em></p>\n");
});

test("filters and shortcodes, also those that are asynchronous", () => {
  const setUp = `let calls = 0;
    config.addFilter("count", () => ++calls);
    config.addFilter("bold", (text) => "<b>" + text);
    config.addFilter("kind", (value) => typeof value);
    config.addFilter("later", async (value) => value);
    config.addShortcode("here", function () { return "<a>" + this.page.url; });
    config.addShortcode("nothing", () => "");
    config.addPairedShortcode("box", async (content, name) => "<" + name + ">" + content);
    config.addFilter("date", () => "mine");`;
  const output = built(
    site(
      {
        "_includes/part.sigil": '{{ count() }} {{ box(here(), later("p")) }} {{ count() }}',
        "a.sigil":
          '{{ bold("a") }} {{ kind(here()) }} {{ date() }} {{#if nothing()}}wrong{{/if}}{{> "part.sigil"}}',
        "b.sigil": "{{#each range(1, 20) as @_}}{{ @n = random(1, 1000) }}{{ later(@n) - @n }}{{/each}}",
      },
      setUp,
    ),
  );
  expect(output("a/index.html")).toBe("&lt;b>a string mine 1 <p><a>/a/ 2");
  expect(output("b/index.html")).toBe("0".repeat(20));
});

test.each([
  ["{{ nope() }}", /a\.sigil:5:4: unknown function "nope".*5 \| \{\{ nope/s],
  ["{{ 1 / $n }}", /a\.sigil:5:4: division by zero.*5 \| \{\{ 1/s],
  ["{{ rejects() }}", /a\.sigil:5:4: Error: too late/],
  ['{{> "bad.sigil"}}', /_includes\/bad\.sigil:1:4: .*reached from a\.sigil:5:1/s],
])("the error in %s has its line below the front matter", (source, message) => {
  const files = { "a.sigil": `---\nn: 0\n---\n\n${source}`, "_includes/bad.sigil": "{{ nope() }}" };
  const { node } = site(files, 'config.addFilter("rejects", async () => { throw new Error("too late"); });');
  expect(node([ELEVENTY])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("an untrusted page reaches the includes, and nothing outside the site", () => {
  const files = {
    "src/deep/a.sigil": '{{> "b.sigil"}}',
    "src/_includes/b.sigil": "b",
    "secret.txt": "secret",
  };
  const project = site(files, "", { untrusted: true });
  expect(built(project, "--input=src")("deep/a/index.html")).toBe("b");
  project.write("src/c.sigil", '{{> "../secret.txt"}}');
  expect(project.node([ELEVENTY, "--input=src"]).stderr).toContain("[outside-root]");
});

test.each([["--watch"], ["--watch --incremental"]])(
  "%s follows includes, through an error too",
  async (flags) => {
    const { path, read, write } = site({
      "index.sigil": '---\nlayout: base.sigil\n---\n{{> "a.sigil"}}',
      "_includes/base.sigil": '{{> "head.sigil"}} {{ $content }}',
      "_includes/head.sigil": "head",
      "_includes/a.sigil": '{{> "b.html"}}',
      "_includes/b.html": "one",
    });
    const child = spawn(process.execPath, [ELEVENTY, ...flags.split(" ")], { cwd: path() });
    onTestFinished(() => child.kill() && once(child, "exit"));
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
    // Written again on each look, since Eleventy says that it is watching before it listens.
    const gives = (name, text, check) =>
      vi.waitFor(
        () => {
          try {
            check();
          } catch (error) {
            if (log.includes("Watching")) write(name, text);
            throw error;
          }
        },
        { timeout: 30_000, interval: 1000 },
      );
    const page = (expected) => () => expect(read("_site/index.html")).toBe(expected);

    await gives("_includes/b.html", "two", page("head two"));
    await gives("_includes/head.sigil", "HEAD", page("HEAD two"));
    await gives("_includes/b.html", '{{> "c.sigil"}}', () => expect(log).toContain("[missing-file]"));
    await gives("_includes/c.sigil", "three", page("HEAD three"));
  },
);
