// Each test starts a process, because a player is chosen once and memory is a whole process's.

import { expect, test } from "vitest";
import { folder, printed } from "../support/files.js";

const PAGE = {
  "page.sigil": '<a href="/{{ $a }}">{{ $a }} {{ precision($n, 2) }}</a>',
  "render.js": `import page, { bytes, stream } from "./dist/page.sigil.js";
    const data = { a: "é<", n: 1.5 };
    const chunks = [];
    export async function render() {
      const output = new TextDecoder().decode(bytes(data));
      for await (const chunk of stream(data)) chunks.push(...chunk);
      return [page(data), output, new TextDecoder().decode(Uint8Array.from(chunks))].join();
    }`,
};
const EXPECTED = Array(3).fill('<a href="/%C3%A9%3C">é&lt; 1.50</a>').join();

function run(main, flags = []) {
  const project = folder({ ...PAGE, "main.js": `const { stdout } = process;\n${main}` });
  expect(project.sigilate("build page.sigil --out dist").status).toBe(0);
  return project.node([...flags, "main.js"]);
}

test.each([
  ["has no WebAssembly", "delete globalThis.WebAssembly;"],
  ["has no Buffer", "delete globalThis.Buffer;"],
  ["forbids compiling", "WebAssembly.Module = function () { throw new WebAssembly.CompileError(); };"],
  ["has no memory to spare", "WebAssembly.Memory = function () { throw new RangeError(); };"],
])("a host that %s renders without a warning", (_host, setUp) => {
  expect(run(`${setUp} stdout.write(await (await import("./render.js")).render());`)).toEqual(
    printed(EXPECTED),
  );
});

test("the kernel is instantiated once, on first use", () => {
  const main = `let count = 0;
    WebAssembly.Instance = class extends WebAssembly.Instance { constructor(...args) { super(...args); count++; } };
    const { default: page, bytes } = await import("./dist/page.sigil.js");
    const counts = [page, bytes, bytes].map((render) => render({ n: 1 }) && count);
    stdout.write(counts.join());`;
  expect(run(main)).toEqual(printed("0,1,1"));
});

test("the memory of a 100 MB page is given back", () => {
  const main = `const { bytes } = await import("./dist/page.sigil.js");
    const a = "x".repeat(50e6).toLowerCase();
    const held = async () => {
      for (let round = 0; round < 4; round++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    };
    bytes({ a: a.slice(0, 9), n: 1 });
    const before = await held();
    const size = (() => bytes({ a, n: 1 }).length)();
    stdout.write(JSON.stringify([size, (await held()) - before, a.length]));`;
  const [size, growth] = JSON.parse(run(main, ["--expose-gc"]).stdout);
  expect(size).toBeGreaterThan(100e6);
  expect(growth).toBeLessThan(5e6);
});
