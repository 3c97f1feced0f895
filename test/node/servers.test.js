import { once } from "node:events";
import { createServer } from "node:http";
import { createAdaptorServer } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { compile } from "sigilate";
import { send, viewEngine } from "sigilate/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { run, scriptsUnder } from "../support/docs.js";
import { folder } from "../support/files.js";

const FILES = {
  "secret.sigil": "secret",
  "views/page.sigil": '{{#layout "./base.sigil"}}{{ $name }}{{/layout}}',
  "views/base.sigil": "<h1>{{#slot /}}</h1>",
  "views/deep/page.sigil": '{{> "../base.sigil"}}',
  "views/leak.sigil": '{{> "../secret.sigil"}}',
  "views/price.sigil": "{{ $site }} {{ number(1234.5) }}",
  "views/nonce.sigil": "{{ $$nonce }}",
  "views/feed.xml.sigil": "<feed>{{ $name }}</feed>",
  "more/Note.wiki": "{{#expr: 1 + 1}}",
};

describe("Express", () => {
  async function serve(setUp) {
    const project = folder(FILES);
    const app = express().set("views", [project.path("views"), project.path("more")]);
    setUp(app);
    app.post("/", express.json(), (request, response) => response.render(request.query.view, request.body));
    app.use((error, _request, response, _next) => response.status(500).send(error.code));
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const base = `http://127.0.0.1:${server.address().port}`;
    const headers = { "content-type": "application/json" };
    const render = async (view, data = {}) =>
      (await fetch(`${base}/?view=${view}`, { method: "POST", headers, body: JSON.stringify(data) })).text();
    return { ...project, base, render };
  }
  const documented = (app) => run(scriptsUnder("docs/node.md", "Express")[1], { app, viewEngine });

  test("renders views, and notices edits", async () => {
    const { base, render, write } = await serve(documented);
    expect(await (await fetch(`${base}/?name=R%26D`)).text()).toBe("<h1>R&amp;D</h1>");
    expect(await render("deep/page")).toBe("<h1></h1>");
    write("views/base.sigil", "<h2>{{#slot /}}</h2>");
    expect(await render("page", { name: "a" })).toBe("<h2>a</h2>");
  });

  test("renders a feed as the manual shows", async () => {
    const { base } = await serve((app) => {
      documented(app);
      run(scriptsUnder("docs/node.md", "Express")[2], { app });
    });
    const response = await fetch(`${base}/feed?name=%3E`);
    expect(response.headers.get("content-type")).toContain("xml");
    expect(await response.text()).toBe("<feed>&gt;</feed>");
  });

  test("data sets no option", async () => {
    const { path, render, write } = await serve(documented);
    const options = {
      escape: "none",
      dialect: "wiki",
      root: path(),
      views: path(),
      cache: true,
      filename: "a.txt",
    };
    const data = { name: "<b>", ...options, options, settings: { ...options, "view options": options } };
    expect(await render("page", data)).toBe("<h1>&lt;b></h1>");
    expect(await render("leak", data)).toBe("outside-root");
    expect(await render("../secret", data)).toBe("outside-root");
    write("views/page.sigil", "edited");
    expect(await render("page", data)).toBe("edited");
  });

  test("passes locals and a context, in any dialect and views folder", async () => {
    const { render } = await serve((app) => {
      const engine = viewEngine({
        context: (data) => ({ locale: data.language, shared: { nonce: data.nonce } }),
      });
      app.engine("sigil", engine).engine("wiki", engine).locals.site = "Shop";
    });
    expect(await render("price.sigil", { language: "de-DE" })).toBe("Shop 1.234,5");
    expect(await render("Note.wiki")).toBe("2");
    expect(await render("nonce.sigil", { nonce: "n1" })).toBe("n1");
  });
});

describe("the documented ways to send a page", () => {
  const page = compile("<h1>{{ $name }}{{ 1 / ($by ?? 1) }}</h1>").bytes;

  /** Each makes a server around the routes that `route(app)` adds, with middleware that sets a header. */
  const FRAMEWORKS = {
    Express(route) {
      const app = express().use((_request, response, next) => response.set("x-kept", "yes") && next());
      route(app);
      return createServer(app.set("env", "test"));
    },
    async Fastify(route) {
      const app = Fastify().addHook(
        "onRequest",
        async (_request, reply) => void reply.header("x-kept", "yes"),
      );
      route(app);
      await app.ready();
      return app.server;
    },
    Koa(route) {
      const app = Object.assign(new Koa(), { silent: true }).use(
        (ctx, next) => ctx.set("x-kept", "yes") ?? next(),
      );
      route(app);
      return createServer(app.callback());
    },
    Hono(route) {
      const app = new Hono()
        .use((c, next) => c.header("x-kept", "yes") ?? next())
        .onError((_error, c) => c.text("", 500));
      route(app);
      return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
    },
  };

  async function listen(server) {
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    return `http://127.0.0.1:${server.address().port}/`;
  }

  test("node:http", async () => {
    const [script] = scriptsUnder("docs/node.md", "Sending a page");
    const url = await listen(run(`${script}return server;`, { createServer, send, page }));
    expect(await (await fetch(url)).text()).toBe("<h1>Ada1</h1>");
  });

  test.each([
    ["Express", 0, "yes"],
    ["Fastify", 0, "yes"],
    ["Fastify", 1, "yes"],
    ["Koa", 0, "yes"],
    ["Koa", 1, "yes"],
    ["Hono", 0, null],
    ["Hono", 1, "yes"],
  ])("%s, example %i", async (name, index, kept) => {
    const script = scriptsUnder("docs/node.md", name)[index];
    const url = await listen(
      await FRAMEWORKS[name]((app) => run(script, { app, send, page, RESPONSE_ALREADY_SENT })),
    );
    const response = await fetch(`${url}?name=%3C%C3%A9`);
    expect([response.status, await response.text()]).toEqual([200, "<h1>&lt;é1</h1>"]);
    expect(["content-type", "x-kept"].map((header) => response.headers.get(header))).toEqual([
      "text/html; charset=utf-8",
      kept,
    ]);
    expect((await fetch(url, { method: "HEAD" })).status).toBe(200);
    expect((await fetch(`${url}?by=0`)).status).toBe(500);
  });
});
