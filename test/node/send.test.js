import { once } from "node:events";
import { createServer, get, request } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import compression from "compression";
import express from "express";
import { compile, sigil } from "sigilate";
import { send } from "sigilate/node";
import { expect, onTestFinished, test } from "vitest";

const page = compile("<p>{{ $text }}{{ number($n ?? 1.5) }}</p>");
const HTML = "text/html; charset=utf-8";

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections?.());
  return `http://127.0.0.1:${server.address().port}/`;
}

const serve = (answer) => listen(createServer((request, response) => answer(response, request)));

/** Each path gets a page of its own, such as `/é/9000` for 9,000 times that letter. */
function dataOf(url) {
  const [letter, count] = decodeURIComponent(url).split("/").slice(-2);
  return { text: letter.repeat(count) };
}
const sendPage = (response, { url }) => send(response, page.bytes, dataOf(url));

async function fetched(url, options) {
  const [response] = await once(request(url, options).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("sends the page with its type and length, in the context given", async () => {
  const url = await serve((response) => send(response, page.bytes, { text: "é<😀" }, { locale: "de" }));
  expect(await fetched(url)).toMatchObject({
    body: "<p>é&lt;😀1,5</p>",
    headers: { "content-type": HTML, "content-length": "20" },
  });
});

test("answers HEAD with the length and no body", async () => {
  const { headers, body } = await fetched(`${await serve(sendPage)}é/2`, { method: "HEAD" });
  expect([headers["content-length"], body]).toEqual(["14", ""]);
});

test.each([
  ["a type", (response) => response.setHeader("content-type", "text/xml"), { "content-type": "text/xml" }],
  ["a head", (response) => response.writeHead(404, { "content-type": "a/b" }), { "content-type": "a/b" }],
  ["chunks", (response) => response.setHeader("transfer-encoding", "chunked"), { "content-type": HTML }],
])("keeps %s that the response has been given", async (_what, prepare, headers) => {
  const url = await serve((response) => send(prepare(response), page.bytes));
  expect(await fetched(url)).toMatchObject({ headers, body: "<p>1.5</p>" });
});

test.each([204, 304])("describes no body with the status %i", async (statusCode) => {
  const url = await serve((response) => send(Object.assign(response, { statusCode }), page.bytes));
  expect(Object.keys((await fetched(url)).headers).filter((name) => name.startsWith("content-"))).toEqual([]);
});

test("a render that throws leaves the response untouched", async () => {
  const url = await serve((response) => {
    try {
      send(response, compile("{{ $a }}{{ 1 / 0 }}").bytes, { a: "x".repeat(100_000) });
    } catch ({ code }) {
      response.end(JSON.stringify([code, response.headersSent, response.getHeaderNames()]));
    }
  });
  expect(JSON.parse((await fetched(url)).body)).toEqual(["division-by-zero", false, []]);
});

test("takes an inline template, and a function that keeps what it returns", async () => {
  let kept;
  const caching = (...args) => (kept ??= page.bytes(...args));
  const inline = sigil`<b>{{ $text }}</b>`;
  const url = await serve((response, { url }) =>
    send(response, url === "/kept" ? caching : inline.bytes, { text: url }),
  );
  const bodies = [];
  for (const path of ["kept", "other", "kept"]) bodies.push((await fetched(url + path)).body);
  expect(bodies).toEqual(["<p>/kept1.5</p>", "<b>/other</b>", "<p>/kept1.5</p>"]);
});

const PATHS = [..."abcdefghé日"].flatMap((letter) => [10, 20_000, 300_000, 3e6].map((n) => `${letter}/${n}`));

test("slow readers get their own pages, whatever is rendered meanwhile", async () => {
  const url = await serve(sendPage);
  const responses = await Promise.all(
    PATHS.map(async (path) => (await once(get(url + path), "response"))[0]),
  );
  for (const path of PATHS) expect((await fetched(url + path)).body === page(dataOf(path))).toBe(true);
  for (const [index, response] of responses.entries())
    expect((await text(response)) === page(dataOf(PATHS[index])), PATHS[index]).toBe(true);
});

test("a write that the system has not yet taken keeps its buffer", async () => {
  const paths = Array.from({ length: 40 }, (_, index) => `${String.fromCharCode(97 + (index % 26))}/900000`);
  let blocked;
  const url = await serve((response, request) => {
    sendPage(response, request);
    if (response.writableLength > 0) blocked = true;
  });
  // One connection sends many requests without reading, until the system's buffers are full.
  const socket = connect(new URL(url).port, "127.0.0.1").pause();
  for (const path of paths) {
    socket.write(`GET /${path} HTTP/1.1\r\nHost: a\r\n\r\n`);
    await fetched(`${url}Z/900000`);
  }
  socket.write("GET /a/0 HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n");
  const bodies = (await buffer(socket)).toString().match(/<p>.*?<\/p>/g);
  expect(blocked).toBe(true);
  expect(paths.filter((path, index) => bodies[index] !== page(dataOf(path)))).toEqual([]);
});

test("pages stay whole behind compression", async () => {
  const app = express().use(compression());
  const url = await listen(createServer(app.use((request, response) => sendPage(response, request))));
  const responses = await Promise.all(PATHS.map((path) => fetch(url + path)));
  expect(responses.at(-1).headers.get("content-encoding")).toMatch(/gzip|br/);
  for (const [index, response] of responses.entries())
    expect((await response.text()) === page(dataOf(PATHS[index])), PATHS[index]).toBe(true);
});

test("middleware may keep the chunk", async () => {
  const kept = [];
  const url = await serve((response, request) => {
    const { end } = response;
    response.end = (chunk) => kept.push(chunk) && end.call(response, chunk);
    sendPage(response, request);
  });
  for (const path of ["é/1", "b/1"]) await fetched(url + path);
  expect(kept.map(String)).toEqual(["<p>é1.5</p>", "<p>b1.5</p>"]);
});

test("serves HTTP/2", async () => {
  const session = http2.connect(
    await listen(http2.createServer((request, response) => sendPage(response, request))),
  );
  onTestFinished(() => session.close());
  const paths = PATHS.slice(-7, -1);
  const bodies = await Promise.all(
    paths.map((path) => text(session.request({ ":path": `/${encodeURI(path)}` }))),
  );
  expect(paths.filter((path, index) => bodies[index] !== page(dataOf(path)))).toEqual([]);
});
