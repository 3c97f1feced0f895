// biome-ignore-all lint/suspicious/noTemplateCurlyInString: one of the awkward names
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { products as demoProducts } from "../../examples/shop/products.js";
import config from "../../examples/shop/rollup.config.js";
import { launch } from "./support.js";

const NAMES = [
  "<script>window.ran = true</script>",
  '"><img src=x onerror="window.ran = true">',
  "</script></title></pre><svg onload=window.ran=true>",
  "'; window.ran = true; // `${window.ran = true}` \\",
  "<!-- R&D &amp; {{ $x }} 50% #1? ☕ 𝒳",
];

const inBoth = (text) => ({ en: text, fr: text });

const products = NAMES.map((name, index) => ({
  slug: `piece-${index}`,
  name: inBoth(name),
  summary: inBoth(name),
  shape: "mug",
  glaze: "#336655",
  price: 12.5,
  tags: [inBoth(name), inBoth("all")],
}));

const folder = mkdtempSync(join(tmpdir(), "sigilate-shop-"));
const servers = [];
let browser, page, origin, demo, mails, problems, stock;

beforeAll(async () => {
  const source = (name) => fileURLToPath(new URL(`../../examples/shop/${name}.js`, import.meta.url));
  // The bundle lies outside the checkout, from where the package's name leads nowhere.
  const paths = { "sigilate/node": createRequire(import.meta.url).resolve("sigilate/node") };
  const bundle = await rollup({ ...config, input: ["shop", "server"].map(source) });
  await bundle.write({ dir: folder, paths, entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" });
  const { createShop } = await import(join(folder, "shop.mjs"));
  const { serve } = await import(join(folder, "server.mjs"));

  async function open(products) {
    const server = serve(
      createShop({ products, stockOf: () => stock(), sendMail: (text) => mails.push(text) }),
    );
    servers.push(server);
    await once(server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${server.address().port}`;
  }
  [origin, demo, browser] = await Promise.all([open(products), open(demoProducts), launch()]);
});

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close();
  rmSync(folder, { recursive: true });
});

beforeEach(async () => {
  [mails, problems, stock] = [[], [], async () => 9];
  page = await browser.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  await page.exposeFunction("report", (problem) => problems.push(problem));
  await page.addInitScript(() => {
    Object.defineProperty(window, "ran", { set: () => window.report("a name ran") });
    document.addEventListener("securitypolicyviolation", (event) => window.report(event.violatedDirective));
  });
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

async function follow(locator) {
  await Promise.all([page.waitForEvent("load"), locator.click()]);
}

const shown = () => page.locator(".cards h2").allTextContents();

async function putInBasket(quantity) {
  await page.fill("[name=quantity]", String(quantity));
  await follow(page.locator(".order button"));
}

async function order(name, email) {
  await page.fill("[name=name]", name);
  await page.fill("[name=email]", email);
  await follow(page.locator(".order button"));
}

test("the catalogue shows the names as text", async () => {
  await page.goto(origin);
  expect(await shown()).toEqual(NAMES.toSorted(new Intl.Collator("en").compare));
  expect(await page.locator("script, img").count()).toBe(0);
});

test.each(NAMES)("%s can be found, viewed and ordered", async (name) => {
  await page.goto(origin);
  await page.fill("[name=q]", name);
  await follow(page.locator(".search button"));
  expect(await shown()).toEqual([name]);
  expect(await page.inputValue("[name=q]")).toBe(name);

  await follow(page.locator(".cards a"));
  await follow(page.locator(".tags a", { hasNotText: /^all$/ }));
  expect(new URL(page.url()).searchParams.get("tag")).toBe(name);
  expect(await shown()).toEqual([name]);

  await follow(page.locator(".cards a"));
  expect(await page.title()).toBe(`${name} · Kiln & Kettle`);
  expect(await page.locator("script").count()).toBe(1);
  await page.fill("[name=quantity]", "3");
  expect(await page.textContent("output")).toBe(`3 × ${name} = €37.50`);

  await putInBasket(3);
  await order(name, "a&b@example.com");
  expect(mails).toEqual([await page.textContent(".mail")]);
  expect(mails[0]).toContain(`3 × ${name}`);
});

test("the list is sorted and paged, and a link keeps the other choices", async () => {
  const names = demoProducts.toSorted((a, b) => a.price - b.price).map(({ name }) => name.en);
  await page.goto(demo);
  await follow(page.getByText("by price"));
  expect(await shown()).toEqual(names.slice(0, 8));
  await follow(page.locator(".pages a").last());
  expect(await shown()).toEqual(names.slice(8));
  expect(await page.textContent(".pages [aria-current=true]")).toBe("2");
});

test("French has its own words, order, prices and dates", async () => {
  await page.goto(`${demo}/en/?q=bol`);
  expect(await page.textContent(".sort .quiet")).toBe("Nothing matches");
  await follow(page.getByText("Français"));
  expect(await page.textContent(".sort .quiet")).toBe("1 pièce");
  await follow(page.locator(".logo"));
  expect((await shown()).slice(0, 4)).toEqual(["Bol à nouilles", "Chope du matin", "Écuelle", "Grand vase"]);

  await follow(page.getByText("Écuelle"));
  expect(await page.textContent(".product .price strong")).toBe("18,00\u00a0€");
  await putInBasket(2);
  await order("Client", "a@example.com");
  expect(mails[0]).toMatch(/^Client, \d+ \p{Ll}+ \d{4}$/mu);
  expect(mails[0]).toContain("les 2 pièces");
});

test("each page has a nonce of its own, without which a script does not run", async () => {
  const policyOf = async () => (await page.goto(demo)).headers()["content-security-policy"];
  expect(await policyOf()).not.toBe(await policyOf());
  expect(await page.evaluate(() => getComputedStyle(document.body).display)).toBe("flex");

  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
  });
  await expect.poll(() => problems).toEqual(["script-src-elem"]);
  problems = [];
});

test("a changed quantity replaces its row and the total, and nothing else", async () => {
  for (const slug of ["morning-mug", "tall-vase"]) {
    await page.goto(`${demo}/en/products/${slug}`);
    await putInBasket(1);
  }
  await page.fill("[name=name]", "half typed");
  await page.selectOption("#line-morning-mug select", "3");
  await expect.poll(() => page.textContent("#total td")).toBe("€104.00");
  expect(await page.locator("td:last-child").allTextContents()).toEqual(["€48.00", "€56.00", "€104.00"]);
  expect(await page.inputValue("[name=name]")).toBe("half typed");

  const replaced = await page.locator("tr").evaluateAll((rows) => rows.map((row) => row.outerHTML));
  await page.reload();
  expect(await page.locator("tr").evaluateAll((rows) => rows.map((row) => row.outerHTML))).toEqual(replaced);
});

test("a refused form keeps its values and marks the wrong field", async () => {
  await page.goto(`${demo}/en/products/tall-vase`);
  await putInBasket(2);
  stock = async () => 1;
  await order("  ", "a@example.com");
  expect(await page.getByRole("alert").allTextContents()).toEqual([
    "Please give your name.",
    "We do not have that many.",
  ]);
  expect(await page.getAttribute(".wrong [aria-invalid=true]", "name")).toBe("name");
  expect(await page.inputValue("[name=email]")).toBe("a@example.com");
  expect(mails).toEqual([]);
});

test("a product is shown while its stock is still being looked up", async () => {
  let answer;
  stock = () => new Promise((resolve) => (answer = resolve));
  await page.goto(`${origin}/en/products/piece-0`, { waitUntil: "commit" });
  expect(await page.textContent("h1")).toBe(NAMES[0]);
  expect(await page.locator(".stock").count()).toBe(0);
  answer(2);
  expect(await page.textContent(".stock")).toBe("2 in stock");
});

test("a failed look-up still gives a whole page", async () => {
  stock = () => Promise.reject(new Error("The warehouse is closed."));
  await page.goto(`${origin}/en/products/piece-0`);
  expect(await page.textContent("main")).toContain("cannot be checked");
  expect(await page.locator("footer").count()).toBe(1);
});

test("bad orders and addresses are refused", async () => {
  const post = async (path, form) => (await page.request.post(`${origin}/en/${path}`, { form })).status();
  expect(await post("basket/piece-0", { quantity: -1 })).toBe(400);
  expect(await post("basket/piece-0", { quantity: 1 })).toBe(200);
  expect(await post("basket", { name: "A", email: "a@example.com\nBcc: b" })).toBe(400);
  expect((await page.goto(`${origin}/products/none`)).status()).toBe(404);
  expect(mails).toEqual([]);
});
