// The built shop has to answer on every host as it does in Node.js.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { rollup } from "rollup";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import config from "../../examples/shop/rollup.config.js";
import { BUN, DENO, HOST_ENV, WORKERD } from "../support/hosts.js";

/** Each host listens on a free port of this machine, and prints it in a line of JSON. */
const FILES = {
  "bun.js": `import app from "./app.mjs";
    const { port } = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: app.fetch });
    console.log(JSON.stringify({ port }));`,
  "deno.js": `import app from "./app.mjs";
    Deno.serve({ hostname: "127.0.0.1", port: 0, onListen: (at) => console.log(JSON.stringify(at)) }, app.fetch);`,
  // With this date, workerd has none of Node.js's interfaces.
  "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "shop", worker = (
        modules = [(name = "app.mjs", esModule = embed "app.mjs")],
        compatibilityDate = "2025-01-01",
      ))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "shop")],
    );`,
};

const HOSTS = {
  Bun: [BUN, "--no-install", "bun.js"],
  Deno: [DENO, "run", "--cached-only", "--allow-net=127.0.0.1", "deno.js"],
  workerd: [WORKERD, "serve", "workerd.capnp", "--control-fd=1"],
};

const PRODUCT = "/fr/products/round-teapot";

/** A path, the status, and a form to post. */
const VISITS = [
  ["/en/", 200],
  ["/fr/?sort=price&page=2", 200],
  [`/fr/?q=${encodeURIComponent('<é "☕ 𝒳&'.repeat(200))}`, 200],
  [PRODUCT, 200],
  ["/en/products/morning-mug", 200],
  ["/en/basket/morning-mug?rows", 200, "quantity=3"],
  ["/fr/basket", 400, "name=%3CZo%C3%AB%3E&email=none"],
  ["/en/nowhere", 404],
];

const folder = mkdtempSync(join(tmpdir(), "sigilate-hosts-"));
const withoutNonce = (page) => page.replace(/nonce="[\w-]+"/g, "nonce");
const initOf = (form) => ({ method: form ? "POST" : "GET", body: form });
let expected;

beforeAll(async () => {
  const input = fileURLToPath(new URL("../../examples/shop/app.js", import.meta.url));
  await (await rollup({ ...config, input })).write({ file: join(folder, "app.mjs") });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const { default: app } = await import(pathToFileURL(join(folder, "app.mjs")));
  expected = await Promise.all(
    VISITS.map(async ([path, status, form]) => {
      const response = await app.fetch(new Request(`http://127.0.0.1${path}`, initOf(form)));
      return [path, status, withoutNonce(await response.text())];
    }),
  );
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe.each(Object.entries(HOSTS))("%s", (_, [program, ...args]) => {
  let origin;

  beforeAll(async () => {
    const child = spawn(program, args, { cwd: folder, env: HOST_ENV, stdio: ["ignore", "pipe", "inherit"] });
    const exited = once(child, "exit");
    const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
    origin = `http://127.0.0.1:${JSON.parse(line).port}`;
    return () => child.kill("SIGKILL") && exited;
  });

  test("answers requests that come at once as Node.js does", async () => {
    const answers = VISITS.map(async ([path, _status, form]) => {
      const response = await fetch(origin + path, initOf(form));
      return [path, response.status, withoutNonce(await response.text())];
    });
    expect(await Promise.all(answers)).toEqual(expected);
  });

  test("sends the top of a product's page before its stock is known", async () => {
    // Unlike `fetch`, this keeps the chunks apart, however late they are read.
    const [response] = await once(request(origin + PRODUCT).end(), "response");
    const chunks = [];
    response.setEncoding("utf8").on("data", (chunk) => chunks.push(chunk));
    await once(response, "end");
    const [heading, stock] = ["</h1>", 'class="stock"'].map((text) =>
      chunks.findIndex((chunk) => chunk.includes(text)),
    );
    expect(heading).toBeGreaterThanOrEqual(0);
    expect(stock).toBeGreaterThan(heading);
  });
});
