// Imports point one way, and the package promises no more than it must.

import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { DATE_LETTERS } from "../runtime/date/format.ts";
import * as runtime from "../runtime/index.ts";
import * as retired from "../runtime/retired/index.ts";
import { TEXT_FUNCTIONS } from "../runtime/wiki/dispatch.ts";
import { DIALECT_NAMES, EXTENSIONS } from "../src/dialects/names.ts";

const at = (path) => new URL(`../${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8");

const SOURCES = ["src", "runtime", "rollup-plugin"].flatMap((folder) =>
  readdirSync(at(folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
);

const IMPORT =
  /^(?:import|export) (type )?(?:\{[^}$]*\}|[^"{;]+) from "(.+)";$|\b(?:import|require)\("(.+?)"\)/gm;

/** `to` is a package's name, or a path from the checkout. */
function importsOf(from) {
  return Array.from(read(from).matchAll(IMPORT), ([, type, named, loaded]) => {
    const specifier = named ?? loaded;
    const isOwn = specifier.startsWith(".");
    return { from, to: isOwn ? posix.join(from, "..", specifier) : specifier, isOwn, isType: !!type };
  });
}

const IMPORTS = SOURCES.flatMap(importsOf);
const strays = (isStray) => IMPORTS.filter(isStray).map(({ from, to }) => `${from} imports ${to}`);

const LANGUAGES = readdirSync(at("src/dialects")).filter((name) => !/^shared$|\./.test(name));
const languageOf = (path) =>
  LANGUAGES.find((name) =>
    [`runtime/${name}/`, `runtime/retired/${name}.`, `src/dialects/${name}/`, `src/${name}/`].some((start) =>
      path.startsWith(start),
    ),
  );

describe("imports", () => {
  test.each([
    ["runtime/", []],
    ["src/diagnostics/", []],
    ["src/ir/", ["src/diagnostics/"]],
    ["src/dialects/", ["src/diagnostics/", "src/ir/"]],
    ["src/interpret/", ["src/diagnostics/", "src/ir/"]],
    ["src/passes/", ["src/diagnostics/", "src/ir/"], ["src/options.js"]],
    [
      "src/types/",
      ["src/diagnostics/", "src/ir/", "src/passes/", "src/emit/", "src/dialects/mirror"],
      ["src/dialects/names.js"],
    ],
    ["src/emit/", ["src/diagnostics/", "src/ir/", "src/passes/"], ["src/results.js"]],
  ])("%s builds only on the runtime and %j", (layer, below, typesOnly = []) => {
    const allowed = (isType) => [
      layer,
      "runtime/",
      ...(layer === "runtime/" ? [] : ["src/libraries/"]),
      ...below,
      ...(isType ? typesOnly : []),
    ];
    expect(IMPORTS.some(({ from }) => from.startsWith(layer))).toBe(true);
    expect(
      strays(
        ({ from, to, isOwn, isType }) =>
          isOwn && from.startsWith(layer) && !allowed(isType).some((start) => to.startsWith(start)),
      ),
    ).toEqual([]);
  });

  test("a language is known only to itself and to the indexes", () => {
    const indexes = [
      "runtime/index.ts",
      "runtime/retired/index.ts",
      "runtime/core.ts",
      "src/dialects/index.ts",
      "src/dialects/deferred.ts",
      "src/dialects/editors.ts",
      "src/dialects/mirrors.ts",
    ];
    expect(
      strays(
        ({ from, to }) => languageOf(to) && languageOf(to) !== languageOf(from) && !indexes.includes(from),
      ),
    ).toEqual([]);
  });

  test("only the drivers use the compiler", () => {
    const isDriver = (path) =>
      /^(?:src\/(?:compiler\/|node\/|cli\/|handlebars\/|editor\/|index|inline\.)|rollup-plugin\/)/.test(path);
    expect(strays(({ from, to }) => to.startsWith("src/compiler/") && !isDriver(from))).toEqual([]);
  });

  test("the compiler runs without Node.js", () => {
    const needsNode = (path) =>
      isBuiltin(path) || /^(?:src\/(?:node|cli|editor\/server)|rollup-plugin)\//.test(path);
    expect(strays(({ from, to }) => needsNode(to) && !needsNode(from))).toEqual([]);
  });

  test("the dependencies are just the packages that the built code loads", () => {
    const built = readdirSync(at("dist"), { recursive: true }).filter((name) => name.endsWith(".js"));
    const LOADED =
      /^(?:import|export) (?:.* from )?'([^.#].*)';$|\bimport\('([^.].*?)'\)|\brequire\("([^.].*?)"\)/gm;
    const loaded = built
      .flatMap((name) =>
        Array.from(read(`dist/${name}`).matchAll(LOADED), (match) => match.slice(1).join("")),
      )
      .filter((name) => !isBuiltin(name));
    const packages = new Set(loaded.map((to) => /^(?:@[^/]+\/)?[^/]+/.exec(to)[0]));
    expect([...packages].sort()).toEqual(Object.keys(JSON.parse(read("package.json")).dependencies).sort());
  });
});

test("only the dialects themselves name a dialect or its extension", () => {
  const names = [...DIALECT_NAMES, ...EXTENSIONS.keys()].join("|");
  // The command's help and the errors' wording speak of dialects, and `sigil` is also the tag of inline templates.
  // Handlebars has an entry point and an option of the plugins to itself, and Eleventy has to be told an extension.
  const mayName =
    /^(?:runtime|src\/(?:dialects|handlebars|node\/eleventy|diagnostics\/catalogue))\/|^rollup-plugin\/(?:inline\/find|handlebars)/;
  const naming = SOURCES.filter((path) => !mayName.test(path)).flatMap((path) => {
    const code = read(path).replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
    return code.match(new RegExp(`"(?:${names})"`, "g"))?.map((name) => `${path} names ${name}`) ?? [];
  });
  expect(naming).toEqual([]);
});

test("the runtime exports only what generated code can call, or could in an earlier release", () => {
  const compiler = SOURCES.filter((path) => path.startsWith("src/"))
    .map(read)
    .join("\n");
  const inTables = new Set([
    ...Object.values(DATE_LETTERS),
    ...TEXT_FUNCTIONS.values(),
    runtime.TemplateError,
  ]);
  const unused = Object.entries(runtime).filter(
    ([name, value]) => !(name in retired) && !inTables.has(value) && !compiler.includes(`"${name}"`),
  );
  expect(unused.map(([name]) => name)).toEqual([]);
});

// Users' compilers check every file that is reached, and older ones cannot read all of the internals.
test.each(["src/index", "src/node/index", "src/node/eleventy/index", "rollup-plugin/index"])(
  "the declarations of %s lead neither to the compiler's types nor to the whole runtime's",
  (entry) => {
    const reached = new Set([`dist/${entry}.d.ts`]);
    for (const file of reached) {
      for (const { to, isOwn } of importsOf(file)) if (isOwn) reached.add(to.replace(/\.js$/, ".d.ts"));
    }
    expect(reached).toContain("dist/src/options.d.ts");
    expect(
      [...reached].filter((file) => /^dist\/(?:src\/(?:ir|compiler)\/|runtime\/(?:index|output))/.test(file)),
    ).toEqual([]);
  },
);
