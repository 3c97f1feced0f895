import { compile, precompile } from "sigilate";
import { beforeAll, describe, expect, test } from "vitest";
import { CASES, PRELUDE } from "./cases.js";
import { typeErrors } from "./tsc.js";

const cases = Object.entries(CASES).map(([name, { extension = "sigil", files, ...rest }], folder) => {
  const filename = `page.${extension}`;
  const options = { ...rest.options, filename, load: (path) => files?.[path] };
  return { ...rest, name, folder, options, declaration: `${folder}/page.d.${extension}.ts` };
});

const OTHER_CALLERS = `import render, { bytes, type Data, stream } from "./page.sigil";
interface Stored { title: string; user: { name: string; friends: Stored[] } }
declare const stored: Stored;
export const text: string = render(stored, { zone: "UTC" });
export const encoded: Uint8Array = bytes({ ...stored, more: 1 });
export const streamed: ReadableStream<Uint8Array> = stream(JSON.parse("{}"));
export const responses = [new Response(bytes(stored)), new Response(stream(stored)), new Blob([bytes(stored)])];
export const wrapped = <Richer extends Data>(data: Richer) => render(data);
export const passedOn: (data: Data) => string = render;
// @ts-expect-error
bytes({ title: "a" });
// @ts-expect-error
stream({ title: "a" });
// @ts-expect-error
render({} as unknown);
// @ts-expect-error
render(undefined);
// @ts-expect-error
render(Math.random() < 0.5 ? stored : { title: "a" });
`;

/** Each renders as it should, although its type is wider than the one that is inferred. */
const APPLICATION = {
  source: `{{ $name }} {{ currency($price) }} {{ $owner.name }} {{ $note }} {{ date("Y", $sold) }}
    {{#each $lines as @line}}{{ @line.count * 2 }}{{/each}}`,
  caller: (data) => `import render from "./page.sigil";
    interface Owner { readonly name: string; age: number }
    interface Line { count: string }
    interface ByKey { first: Line; second?: Line }
    interface Row { name: string; price: number; owner: Owner; note: string; sold: Date; lines: Line[] }
    declare const row: Omit<Row, keyof (${data})> & (${data});
    render(row);`,
  passes: [
    "{ price: string }",
    '{ price: string & { brand: "money" } }',
    "{ price: number | null }",
    "{ price?: { toNumber(): number } | null }",
    "{ owner: Owner | null }",
    "{ owner?: Owner }",
    "{ note?: string }",
    "{ note: unknown }",
    "{ lines: readonly Line[] | null }",
    "{ lines?: ReadonlyMap<string, Line> }",
    "{ lines: ByKey }",
    "{ lines: AsyncIterable<Line> }",
    "{ lines: (Line | null)[] }",
    '{ lines: ({ kind: "a"; count: number } | { kind: "b"; count: string; more: 1 })[] }',
  ],
  fails: [
    '{ price: "low" | "high" }',
    "{ price?: undefined }",
    "{ sold: Date | null }",
    "{ sold?: Date }",
    "{ lines: { cuont: 1 }[] }",
  ],
};

let errors;

beforeAll(() => {
  const files = { "0/others.ts": OTHER_CALLERS };
  for (const { source, options, passes, fails, folder, declaration } of cases) {
    files[declaration] = precompile(source, options).types;
    const caller = (data) => `import render from "./${options.filename}";${PRELUDE}render(${data});`;
    for (const [index, data] of passes.entries()) files[`${folder}/passes-${index}.ts`] = caller(data);
    for (const [index, [data]] of fails.entries()) files[`${folder}/fails-${index}.ts`] = caller(data);
  }
  const { source, caller, passes, fails } = APPLICATION;
  for (const strict of [false, true]) {
    files[`${strict}/page.d.sigil.ts`] = precompile(source, { strict }).types;
    for (const [index, data] of [...passes, ...fails].entries())
      files[`${strict}/${index}.ts`] = caller(data);
  }
  errors = typeErrors(files);
});

describe.each(cases)("$name", ({ source, options, passes, fails, folder, declaration }) => {
  test("the declarations compile", () => {
    expect(errors[declaration]).toBe("");
  });

  test.each([...passes.entries()])("passes and renders %i: %s", async (index, data) => {
    expect(errors[`${folder}/passes-${index}.ts`]).toBe("");
    const value = new Function(`${PRELUDE}return [${data.replaceAll(" as const", "")}][0];`)();
    await expect(new Response(compile(source, options).stream(value)).text()).resolves.toBeTypeOf("string");
  });

  test.each([...fails.entries()])("fails %i: %s", (index, [, message]) => {
    expect(errors[`${folder}/fails-${index}.ts`]).toMatch(message);
  });
});

test("all three forms take interfaces, spreads and type parameters", () => {
  expect(errors["0/others.ts"]).toBe("");
});

test.each([...APPLICATION.passes, ...APPLICATION.fails].map((data, index) => [data, index]))(
  "an application's %s is judged by whether it renders",
  (data, index) => {
    if (APPLICATION.fails.includes(data)) expect(errors[`false/${index}.ts`]).not.toBe("");
    else expect(errors[`false/${index}.ts`]).toBe("");
  },
);

test("under strict, a value that may be missing is refused", () => {
  const errorOf = (data) => errors[`true/${APPLICATION.passes.indexOf(data)}.ts`];
  expect(errorOf("{ price: string }")).toBe("");
  expect(errorOf("{ owner: Owner | null }")).toContain("Owner | null");
  expect(errorOf("{ note?: string }")).toContain("note");
});
