// biome-ignore-all lint/suspicious/noTemplateCurlyInString: one of the awkward names
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import config from "../../examples/shop/rollup.config.js";
import { launch } from "./support.js";

const NAMES = [
  "<script>window.ran = true</script>",
  '"><img src=x onerror="window.ran = true">',
  "</script></title></pre><svg onload=window.ran=true>",
  "'; window.ran = true; // `${window.ran = true}` \\",
  "<!-- R&D &amp; {{ $x }} 50% #1? ☕ 𝒳",
];

const products = NAMES.map((name, index) => ({
  slug: `piece-${index}`,
  name,
  summary: name,
  shape: "mug",
  glaze: "#336655",
  cents: 1250,
  tags: [name, "all"],
}));

const folder = mkdtempSync(join(tmpdir(), "sigilate-shop-"));
let browser, page, server, origin, mails, problems, stock;

beforeAll(async () => {
  const input = fileURLToPath(new URL("../../examples/shop/shop.js", import.meta.url));
  const file = join(folder, "dist/shop.mjs");
  // The bundle lies outside the checkout, from where the package's name leads nowhere.
  const paths = { "sigilate/node": createRequire(import.meta.url).resolve("sigilate/node") };
  await (await rollup({ ...config, input })).write({ file, paths });
  const { createShop } = await import(file);
  server = createShop({ products, stockOf: () => stock(), sendMail: (text) => mails.push(text) });
  await once(server.listen(0, "127.0.0.1"), "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true });
});

beforeEach(async () => {
  [mails, problems, stock] = [[], [], async () => 9];
  page = await browser.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  await page.exposeFunction("report", (problem) => problems.push(problem));
  await page.addInitScript(() =>
    Object.defineProperty(window, "ran", { set: () => window.report("a name ran") }),
  );
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

async function follow(locator) {
  await Promise.all([page.waitForEvent("load"), locator.click()]);
}

const shown = () => page.locator(".cards h3").allTextContents();

test("the catalogue shows the names as text", async () => {
  await page.goto(origin);
  expect(await shown()).toEqual(NAMES);
  expect(await page.locator("script, img").count()).toBe(0);
});

test.each(NAMES)("%s can be found, viewed and ordered", async (name) => {
  await page.goto(origin);
  await page.fill("[name=q]", name);
  await follow(page.locator(".search button"));
  expect(await shown()).toEqual([name]);
  expect(await page.inputValue("[name=q]")).toBe(name);

  await follow(page.locator(".cards a"));
  await follow(page.locator(".tags a").first());
  expect(new URL(page.url()).searchParams.get("tag")).toBe(name);
  expect(await shown()).toEqual([name]);

  await follow(page.locator(".cards a"));
  expect(await page.title()).toBe(`${name} · Kiln & Kettle`);
  expect(await page.locator("script").count()).toBe(1);
  await page.fill("[name=quantity]", "3");
  expect(await page.textContent("output")).toBe(`3 × ${name}: €37.50`);

  await page.fill("[name=email]", "a&b@example.com");
  await follow(page.locator(".order button"));
  expect(mails).toEqual([await page.textContent(".mail")]);
  expect(mails[0]).toContain(`3 × ${name}`);
});

test("a product is shown while its stock is still being looked up", async () => {
  let answer;
  stock = () => new Promise((resolve) => (answer = resolve));
  await page.goto(`${origin}/products/piece-0`, { waitUntil: "commit" });
  expect(await page.textContent("h1")).toBe(NAMES[0]);
  expect(await page.locator(".stock").count()).toBe(0);
  answer(2);
  expect(await page.textContent(".stock")).toBe("Only 2 left");
});

test("a failed look-up still gives a whole page", async () => {
  stock = () => Promise.reject(new Error("The warehouse is closed."));
  await page.goto(`${origin}/products/piece-0`);
  expect(await page.textContent("main")).toContain("cannot be checked");
  expect(await page.locator("footer").count()).toBe(1);
});

test("bad orders and addresses are refused", async () => {
  const post = async (form) => (await page.request.post(`${origin}/products/piece-0`, { form })).status();
  expect(await post({ quantity: 10, email: "a@example.com" })).toBe(400);
  expect(await post({ quantity: 1, email: "a@example.com\nBcc: b" })).toBe(400);
  expect((await page.goto(`${origin}/products/none`)).status()).toBe(404);
  expect(mails).toEqual([]);
});
