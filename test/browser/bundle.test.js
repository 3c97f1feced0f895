import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { buildWithRuntime, project } from "../plugin/support.js";
import { launch } from "./support.js";

const FILES = {
  "main.js": `import { sigil } from "sigilate";
    import page from "./page.sigil";
    import { encoded } from "./encoded.js";

    function canEvaluate() {
      try {
        return new Function("return true")();
      } catch {
        return false;
      }
    }

    const worker = new Worker("worker.mjs", { type: "module" });
    window.results = Promise.all([
      canEvaluate(),
      page({ name: "<é😀>", n: 1.5 }),
      sigil\`{{ $n * 2 }}\`({ n: 2 }),
      encoded(),
      new Promise((resolve, reject) => Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject })),
    ]);`,
  "worker.js": 'import { encoded } from "./encoded.js"; encoded().then((result) => postMessage(result));',
  "encoded.js": `import { bytes, stream } from "./page.sigil";
    const data = { name: "<é😀>".repeat(5000), n: 1.5 };
    export const encoded = async () => [new TextDecoder().decode(bytes(data)), await new Response(stream(data)).text()];`,
  "page.sigil": '<p>Größe {{ $name }} {{> "./price.sigil" n = $n}}</p>',
  "price.sigil": "{{ precision($n, 2) }}",
};

test("under a policy without unsafe-eval, all three forms run in a page and in a worker", async () => {
  project(FILES);
  const { chunks } = await buildWithRuntime({}, { input: ["main.js", "worker.js"] });
  const server = createServer(({ url }, response) => {
    const chunk = chunks.find(({ fileName }) => url === `/${fileName}`);
    response.writeHead(200, {
      "content-type": chunk ? "text/javascript" : "text/html",
      "content-security-policy": "default-src 'none'; script-src 'self'",
    });
    response.end(chunk?.code ?? '<!DOCTYPE html><script type="module" src="/main.mjs"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const browser = await launch();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const messages = [];
  page.on("console", (message) => messages.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const long = `<p>Größe ${"&lt;é😀>".repeat(5000)} 1.50</p>`;
  expect(await page.evaluate(() => window.results)).toEqual([
    false,
    "<p>Größe &lt;é😀> 1.50</p>",
    "4",
    [long, long],
    [long, long],
  ]);
  expect(messages.filter((message) => /WebAssembly/i.test(message))).toEqual([]);
});
