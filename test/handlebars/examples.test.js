import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { app } from "../../examples/handlebars-express/app.js";

test("the Express example serves its menu", async () => {
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const page = await (await fetch(`http://127.0.0.1:${server.address().port}/`)).text();
  expect(page).toContain("<title>Lunch</title>");
  expect(page).toContain("<li>Fish &amp; chips: $9.50</li>  <li>Pea soup (vegan): $4.00</li>");
});

test("the Vite example needs neither eval nor the compiler, although its helper imports SafeString", async () => {
  const root = fileURLToPath(new URL("../../examples/handlebars-vite", import.meta.url));
  const { output } = await build({ root, logLevel: "silent", build: { write: false, modulePreload: false } });
  const [{ code }, ...others] = output.filter(({ type }) => type === "chunk");
  const main = {};
  runInNewContext(
    code,
    { document: { querySelector: () => main } },
    { contextCodeGeneration: { strings: false } },
  );
  expect(main.innerHTML).toContain("  <li>Fish &amp; chips: <b>$9.50</b></li>\n");
  expect(others).toEqual([]);
  expect(code).not.toMatch(/ExpressionStatement|OPEN_BLOCK/);
}, 30_000);
