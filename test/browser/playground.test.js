import { mkdtempSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateRawSync, gzipSync } from "node:zlib";
import { precompile } from "sigilate";
import { build, createServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { launch } from "./support.js";

const scratch = mkdtempSync(join(tmpdir(), "sigilate-playground-"));
const loopback = { host: "127.0.0.1", port: 0 };
const config = {
  root: fileURLToPath(new URL("../../playground", import.meta.url)),
  cacheDir: join(scratch, "cache"),
  logLevel: "error",
  build: { outDir: join(scratch, "site") },
};

let browser;
let server;
let page;
let pageErrors;

beforeAll(async () => {
  await build(config);
  server = await preview({ ...config, preview: loopback });
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(scratch, { recursive: true });
});

beforeEach(async () => {
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(60_000);
  pageErrors = [];
  page.on("pageerror", (error) => pageErrors.push(error));
});

afterEach(async () => {
  await page.close();
  expect(pageErrors).toEqual([]);
});

const open = (fragment = "") => page.goto(`${server.resolvedUrls.local[0]}${fragment}`);
const fragmentOf = (state) => `#${deflateRawSync(JSON.stringify(state)).toString("base64url")}`;
const linkTo = (source, data = "{}") =>
  fragmentOf({ dialect: "sigmath", escape: "auto", files: [{ name: "page.sigil", source }], data });

const editor = (name) => page.getByRole("textbox", { name });
const choose = (name) => page.getByRole("tab", { name }).click();
const eventually = (read) => expect.poll(read, { timeout: 60_000 });
const textOf = (name) => eventually(() => editor(name).innerText());
const problems = () => eventually(() => page.getByRole("status").innerText());
const frame = () => page.frameLocator("#preview");

async function type(name, text) {
  await editor(name).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

test("the development server shows the first example", async () => {
  const development = await createServer({ ...config, server: { ...loopback, watch: null } });
  onTestFinished(() => development.close());
  await development.listen();
  await page.goto(development.resolvedUrls.local[0]);
  expect(await frame().locator("h1").innerText()).toBe("Leaf & Bean");
});

test("edits show in the output, the preview, the JavaScript, its size and the types", async () => {
  const source = "<h2>{{ $a }} {{ $n * 2 }}</h2>";
  await open();
  await type("Template", source);
  await type("Data", '{ "a": "<i>", "n": 21 }');
  await eventually(() => frame().locator("body").innerText()).toBe("<i> 42");
  await choose("Output");
  await textOf("Output").toBe("<h2>&lt;i> 42</h2>");
  await choose("JavaScript");
  await textOf("JavaScript").toContain('from "sigilate/runtime"');
  await choose("Types");
  await textOf("Types").toContain("n: Numeric;");

  const { code } = precompile(source, { filename: "menu.sigil" });
  const [bytes, gzipped] = (await page.locator("#size").innerText()).match(/[\d.]+/g).map(Number);
  expect(Math.abs(bytes * 1000 - code.length)).toBeLessThan(100);
  expect(Math.abs(gzipped * 1000 - gzipSync(code).length)).toBeLessThan(100);
});

test("names are completed in a half-typed tag, also from another file", async () => {
  await open();
  const choices = () => eventually(() => page.locator(".cm-completionLabel").allInnerTexts());
  await type("Template", "");
  await page.keyboard.press("Delete");
  await page.keyboard.type("{{ upperc");
  await choices().toEqual(["uppercase"]);
  await page.locator(".cm-completionLabel").click();
  await textOf("Template").toBe("{{ uppercase");

  await type("Template", '{{#layout "./base.sigil" ');
  await page.keyboard.press("Control+Space");
  await choices().toContain("title");
});

test("a warning is shown beside an error, and a suggestion can be accepted", async () => {
  await open();
  await type("Template", '{{ uppercse("a") }}{{> "./base.sigil" unread = 1}}');
  await problems().toMatch(/unknown-function.*unused-argument/s);
  await page.locator(".cm-lintRange-error").hover();
  await page.getByRole("button", { name: 'Change to "uppercase"' }).click();
  await textOf("Template").toContain('{{ uppercase("a") }}');
});

test("every example renders without a problem, and every dialect has one", async () => {
  await open();
  const values = (id) =>
    page.locator(`${id} option:enabled`).evaluateAll((all) => all.map(({ value }) => value));
  const dialects = new Set();
  for (const name of await values("#example")) {
    await page.getByLabel("Example").selectOption(name);
    await choose("Output");
    await textOf("Output").toMatch(/\w{3}/);
    expect(await page.getByRole("status").innerText(), name).toBe("");
    dialects.add(await page.getByLabel("Dialect").inputValue());
  }
  expect([...dialects]).toEqual(await values("#dialect"));
});

test("another dialect brings its example, but keeps what was typed", async () => {
  await open();
  await page.getByLabel("Dialect").selectOption("wiki");
  await textOf("Output").toContain("Golden Gate Bridge");
  await type("Template", "{{#expr: 6 * 7}} $m{1 + 1}");
  await textOf("Output").toBe("42 $m{1 + 1}");
  await page.getByLabel("Dialect").selectOption("terremote");
  await textOf("Output").toBe("{{#expr: 6 * 7}} 2.0");
});

test("errors are underlined where they are, and go when they are mended", async () => {
  await open(linkTo("<p>\n{{ trunctae($a, 1) }} {{ nope() }}"));
  await problems().toContain('page.sigil:2:4: unknown function "trunctae"');
  expect(await page.locator("#template .cm-lintRange-error").allInnerTexts()).toEqual(["trunctae", "nope"]);
  await type("Template", "{{ 1 / $a }}");
  await problems().toContain("division by zero");
  await type("Data", '{ "a": 4, }');
  await problems().toContain("The data is not JSON");
  await page.locator("#data .cm-lint-marker-error").waitFor();
  await type("Data", '{ "a": 4 }');
  await textOf("Output").toBe("0.25");
  expect(await page.locator("#template .cm-lintRange-error").count()).toBe(0);
});

test("a file can be added, included and removed, and its error leads to it", async () => {
  page.on("dialog", (dialog) => dialog.accept("card.sigil"));
  await open(linkTo('{{> "./card.sigil"}}'));
  await problems().toContain("card.sigil");
  await page.getByRole("button", { name: "Add a file" }).click();
  await type("Template", "{{ nope() }}");
  await choose("page.sigil");
  await page.getByRole("button", { name: /card.sigil:1:4/ }).click();
  await page.keyboard.insertText("a");
  await textOf("Template").toBe("{{ a() }}");
  await page.getByRole("button", { name: "Remove this file" }).click();
  await problems().toContain("page.sigil:1:1");
});

test("the address keeps the state, and Back undoes the choice of an example", async () => {
  await open();
  await type("Template", "{{ $cafe }} ü😀");
  await page.getByLabel("Escaping").selectOption("none");
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByRole("button", { name: "Copied", exact: true }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.reload();
  await textOf("Output").toBe("Leaf & Bean ü😀");

  const own = page.url();
  await page.getByLabel("Example").selectOption("Menu");
  await frame().locator("h1").waitFor();
  await eventually(() => page.url()).not.toBe(own);
  await page.evaluate(() => history.back());
  await textOf("Output").toBe("Leaf & Bean ü😀");
});

test("a shared page runs no script, fetches nothing and goes nowhere", async () => {
  const requests = [];
  const witness = createHttpServer((request, response) => response.end(`${requests.push(request.url)}`));
  await new Promise((resolve) => witness.listen(loopback, resolve));
  onTestFinished(() => witness.close());
  const url = `http://127.0.0.1:${witness.address().port}`;

  await open(
    linkTo(`<p>calm</p><script>document.querySelector("p").textContent = "ran"</script>
      <img src="${url}/image" onerror="document.querySelector('p').textContent = 'ran'">
      <link rel="stylesheet" href="${url}/style"><meta http-equiv="refresh" content="0; url=${url}/refresh">
      <a href="${url}/link">away</a>`),
  );
  await textOf("Output").toContain("calm");
  expect(await page.locator("#preview").getAttribute("srcdoc")).not.toContain("calm");
  await choose("Preview");
  expect(await frame().locator("p").innerText()).toBe("calm");
  const refused = page.waitForEvent("console", (message) => message.text().includes("frame-src"));
  await frame().getByText("away").click();
  await refused;
  expect(requests).toEqual([]);
});

test.each([
  ["an endless loop", linkTo("{{#each range(1, pow(10, 15)) as @n}}{{/each}}"), "steps limit"],
  ["endless output", linkTo('{{ padding("", pow(10, 9)) }}'), "output limit"],
  ["an import", linkTo('{{#import run from "data:text/javascript,export default 1"}}{{ run() }}'), "#import"],
  ["a link that inflates", linkTo("a".repeat(20_000_000)), "more than 500 kB"],
  ["a cut link", linkTo("hello").slice(0, -9), "damaged"],
  ["a link with other state", fragmentOf({ dialect: "constructor", files: [] }), "damaged"],
])("%s gets a message, and the page goes on", async (_, fragment, message) => {
  await open(fragment);
  await problems().toContain(message);
  await type("Template", "{{ 1 + 1 }}");
  await choose("Output");
  await textOf("Output").toBe("2");
  await problems().toBe("");
});

test("a worker that does not answer is replaced", async () => {
  const silent = 'postMessage("ready")';
  await page.route("**/worker*", (route) => route.fulfill({ contentType: "text/javascript", body: silent }), {
    times: 1,
  });
  await open(linkTo("first"));
  await problems().toContain("Stopped after 10 seconds");
  await type("Template", "second");
  await textOf("Output").toBe("second");
});

test.each([320, 768, 1280])("at %i pixels, the panes lie apart and within the window", async (width) => {
  await page.setViewportSize({ width, height: 720 });
  await open();
  await frame().locator("h1").waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  const [template, data, result] = await page
    .getByRole("region")
    .evaluateAll((panes) => panes.map((pane) => pane.getBoundingClientRect().toJSON()));
  expect(data.top).toBeGreaterThan(template.bottom);
  if (width < 900) expect(result.top).toBeGreaterThan(template.bottom);
  else expect(result.left).toBeGreaterThan(template.right);
});
