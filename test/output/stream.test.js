import { Readable } from "node:stream";
import { compile } from "sigilate";
import { describe, expect, test } from "vitest";
import { folder, printed } from "../support/files.js";
import { readAll, withPartials } from "../support/render.js";

const decode = (bytes) => new TextDecoder().decode(bytes);

function* numbers(log) {
  try {
    for (;;) yield ++log.made;
  } finally {
    log.closed = true;
  }
}
const rows = compile("{{#each $rows as @row}}<p>{{ @row }}</p>{{/each}}");

test("renders only as fast as it is read, and stops when cancelled", async () => {
  const log = { made: 0 };
  const reader = rows.stream({ rows: numbers(log) }).getReader();
  await new Promise(setImmediate);
  expect(log.made).toBe(0);
  await reader.read();
  const { made } = log;
  await new Promise(setImmediate);
  await reader.cancel();
  expect(log).toEqual({ made, closed: true });
  expect(made).toBeLessThan(3000);
});

test("takes an async iterable, and closes it when cancelled", async () => {
  const log = { made: 0 };
  async function* later() {
    yield* numbers(log);
  }
  const reader = rows.stream({ rows: later() }).getReader();
  expect(decode((await reader.read()).value)).toBe("<p>1</p>");
  await reader.cancel();
  await new Promise(setImmediate);
  expect(log.closed).toBe(true);
});

test("counts the items of an async iterable, and knows an empty one", async () => {
  const template = compile("{{#each $rows as @row, @i}}{{ @i }}{{ @row }}{{#else}}none{{/each}}");
  async function* of(...items) {
    yield* items;
  }
  expect(await readAll(template.stream({ rows: of("a", "b") }))).toBe("0a1b");
  expect(await readAll(template.stream({ rows: of() }))).toBe("none");
  expect(() => template({ rows: of() })).toThrow("only stream() can wait");
});

test("sends what comes before an #await, also from the layout", async () => {
  const partials = { "base.sigil": "<h1>Shop</h1>{{#slot /}}." };
  const template = compile(
    '{{#layout "base.sigil"}}a{{#await $value as @value}}{{ @value }}{{/await}}{{/layout}}',
    withPartials({ partials }),
  );
  let resolve;
  const reader = template
    .stream({
      value: new Promise((done) => {
        resolve = done;
      }),
    })
    .getReader();
  expect(decode((await reader.read()).value)).toBe("<h1>Shop</h1>a");
  resolve("<");
  expect(decode((await reader.read()).value)).toBe("&lt;.");
  expect((await reader.read()).done).toBe(true);
});

test("waits inside a title's slot, and inside a URL without letting it gain a scheme", async () => {
  const wait = "{{#await $value as @value}}{{ @value }}{{/await}}";
  const template = compile(`{{#layout "base.sigil"}}${wait}{{/layout}}<a href="{{ $start }}${wait}">`, {
    load: () => "<title>{{#slot /}}</title>",
  });
  const output = await readAll(template.stream({ start: "java", value: Promise.resolve("script:<") }));
  expect(output).toBe('<title>script:&lt;</title><a href="javascript%3A%3C">');
});

test("#catch takes a rejection, but not an error of the body", async () => {
  const template = compile(
    "{{#await $value as @n}}{{ 1 / @n }}{{#catch @error}}{{ @error.message }}{{/await}}",
  );
  expect(await readAll(template.stream({ value: Promise.reject(new Error("late")) }))).toBe("late");
  await expect(readAll(template.stream({ value: 0 }))).rejects.toMatchObject({ code: "division-by-zero" });
});

test("reports a rejection through the stream, with the template's place", async () => {
  const template = compile("a\n{{#await $value as @n}}{{/await}}");
  const cause = new Error("late");
  await expect(readAll(template.stream({ value: Promise.reject(cause) }))).rejects.toMatchObject({
    line: 2,
    cause,
  });
  expect(() => template.bytes({})).toThrow("only stream() can wait");
});

test("two streams each keep their own budget", async () => {
  const template = compile("{{#each range(1, 3) as @n}}{{#await @n as @m}}{{ @m }}{{/await}}{{/each}}", {
    limits: { output: 3 },
  });
  expect(await Promise.all([readAll(template.stream()), readAll(template.stream())])).toEqual(["123", "123"]);
});

const WAIT = "early{{#await $value as @value}}{{ @value }}{{/await}}";

test.each([
  ["a title's slot", `{{#layout "title.sigil"}}${WAIT}{{/layout}}`, "<title>early", "&lt;</title>"],
  ["a plain-text include", '<p>{{> "wait.txt.sigil" value = $value}}</p>', "<p>early", "&lt;</p>"],
  [
    "<noscript>",
    '<noscript>{{> "wait.sigil" value = $value}}</noscript>',
    "<noscript>early",
    "&lt;</noscript>",
  ],
])("sends what precedes a wait in %s", async (_place, source, before, after) => {
  const partials = {
    "title.sigil": "<title>{{#slot /}}</title>",
    "wait.txt.sigil": WAIT,
    "wait.sigil": WAIT,
  };
  let resolve;
  const value = new Promise((done) => {
    resolve = done;
  });
  const stream = compile(source, withPartials({ partials })).stream({ value });
  const reader = stream.getReader();
  expect(decode((await reader.read()).value)).toBe(before);
  reader.releaseLock();
  resolve("<");
  expect(await readAll(stream)).toBe(after);
});

describe("cancelling reaches a source that a loop is waiting on", () => {
  async function cancelWhileWaiting(source) {
    const reader = rows.stream({ rows: source }).getReader();
    expect(decode((await reader.read()).value)).toBe("<p>1</p>");
    const waiting = reader.read();
    await new Promise(setImmediate);
    await reader.cancel();
    expect((await waiting).done).toBe(true);
  }

  test("a web stream", async () => {
    let isCancelled = false;
    const cancel = () => {
      isCancelled = true;
    };
    await cancelWhileWaiting(new ReadableStream({ start: (controller) => controller.enqueue(1), cancel }));
    await expect.poll(() => isCancelled).toBe(true);
  });

  test("a Node.js stream", async () => {
    const source = new Readable({ objectMode: true, read() {} });
    source.push(1);
    await cancelWhileWaiting(source);
    await expect.poll(() => source.destroyed).toBe(true);
  });
});

// An unhandled rejection ends a process, so these run in one of their own.
test("a promise may reject long before the template waits for it", () => {
  const pause = "{{#await pause() as @done}}{{/await}}";
  const caught = (promise) => `${pause}{{#await ${promise} as @value}}{{#catch @error}}caught{{/await}}`;
  const outputs = {
    [`{{ @p = load() }}${caught("@p")}`]: "caught",
    [`{{ @p = $deep.promise }}${caught("@p")}`]: "caught",
    [`{{#each $deep.list as @p}}${caught("@p")}{{/each}}`]: "caughtcaught",
    '{{> "part.sigil" p = load()}}': "caught",
    '{{> "part.sigil" p = $deep.promise}}': "caught",
    "{{#if $deep.promise}}read{{/if}}": "read",
    "{{ @unused = load() }}": "",
    "{{ load() }}": "unprintable",
    "{{ $deep.promise }}": "unprintable",
  };
  const main = `import { compile } from "sigilate";
    const load = () => Promise.reject(new Error("early"));
    const functions = { load, pause: () => new Promise((resolve) => setTimeout(resolve, 5)) };
    const deep = { get promise() { return load(); }, get list() { return [load(), load()]; } };
    const outputs = {};
    for (const source of ${JSON.stringify(Object.keys(outputs))}) {
      const stream = compile(source, { functions, load: () => ${JSON.stringify(caught("$p"))} }).stream({ deep });
      outputs[source] = await new Response(stream).text().catch((error) => error.code);
    }
    process.stdout.write(JSON.stringify(outputs));`;
  expect(folder({ "main.js": main }).node(["main.js"])).toEqual(printed(JSON.stringify(outputs)));
});
