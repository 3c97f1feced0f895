import { existsSync, readdirSync, readFileSync } from "node:fs";
import * as sigilate from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, render } from "./support/render.js";

const root = new URL("../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const pages = [
  "README.md",
  "ARCHITECTURE.md",
  "CONTRIBUTING.md",
  ...readdirSync(new URL("docs/", root), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`),
];

const DIALECTS = {
  sigil: "sigmath",
  hbs: "handlebars",
  wiki: "wiki",
  "wiki-2006": "wiki-2006",
  mv: "miva",
  mvt: "mvt",
  cml: "cml",
  terremote: "terremote",
};
const context = { now: new Date("2024-05-17T12:00:00Z") };

function fencesOf(page) {
  const text = read(page);
  return [...text.matchAll(/^```(\S*) ?(.*)\n([\s\S]*?)^```$/gm)].map(
    ({ 1: kind, 2: filename, 3: body, index }) => ({
      kind,
      filename: filename || undefined,
      body,
      line: text.slice(0, index).split("\n").length,
    }),
  );
}

/** A template's fence, then perhaps its data, then its output or error. A named one without a result is a partial. */
function examplesOf(page) {
  const fences = fencesOf(page);
  const partials = {};
  return fences.flatMap(({ kind, filename, body, line }, index) => {
    if (!Object.hasOwn(DIALECTS, kind)) return [];
    const data = fences[index + 1]?.kind === "json" ? JSON.parse(fences[index + 1].body) : undefined;
    const result = fences[index + (data === undefined ? 1 : 2)];
    const hasResult = result?.kind === "output" || result?.kind === "error";
    if (filename) partials[filename] = body;
    const options = { dialect: DIALECTS[kind], filename, partials: { ...partials } };
    return [{ line, source: body, data, options, result: hasResult ? result : undefined }];
  });
}

const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

describe.each(pages)("%s", (page) => {
  test.each(examplesOf(page))("the template on line $line", ({ source, data, options, result }) => {
    if (result?.kind === "error")
      expect(failure(source, data, options, context).message).toContain(result.body.trim());
    else if (result) expect(render(source, data, options, context).trimEnd()).toBe(result.body.trimEnd());
    else expect(sigilate.precompile(source, { ...options, partials: undefined }).code).toContain("export");
  });

  // In a script that imports only the compiler, `expression; // value` is a claim.
  const scripts = fencesOf(page).filter(
    ({ kind, body }) =>
      kind === "js" && /^import \{.*\} from "sigilate";\n(?!import)/.test(body) && /; \/\/ ["[\d]/.test(body),
  );
  test.each(scripts)("the script on line $line", async ({ body }) => {
    const code = body
      .replace(/^import (\{.*\}) from "sigilate";/, "const $1 = sigilate;")
      .replace(/^(.*); \/\/ (["[\d].*)$/gm, "expect($1).toEqual($2);");
    await new Function("sigilate", "expect", `return (async () => {${code}})()`)(sigilate, expect);
    expect.hasAssertions();
  });

  test("its links lead somewhere", () => {
    const prose = read(page).replace(/^```[\s\S]*?^```$|`[^`\n]+`/gm, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = new URL(path, new URL(page, root));
      if (!existsSync(target)) return true;
      return (
        anchor &&
        ![...readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm)].some(
          ([, heading]) => slug(heading) === anchor,
        )
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

const cellsOf = (page) =>
  read(page)
    .split("\n")
    .filter((line) => line.startsWith("| "))
    .map((line) =>
      line
        .slice(1, -1)
        .split(/(?<!\\)\|/)
        .map((cell) => cell.trim()),
    );
const codeIn = (cell) => /^`(.*?)`/.exec(cell)?.[1];

test.each(cellsOf("docs/functions.md").filter((row) => codeIn(row[2])))(
  "docs/functions.md: %s",
  (_name, _meaning, example, printed) => {
    expect(sigilate.evaluate(codeIn(example))).toBe(codeIn(printed));
  },
);

test.each(
  cellsOf("docs/migrating.md")
    .map((row) => codeIn(row.at(-1)))
    .filter((code) => code?.includes("{{") && !code.startsWith("{{#fill")),
)("docs/migrating.md: %s", (source) => {
  expect(sigilate.precompile(source).warnings).toEqual([]);
});

test("ARCHITECTURE.md shows the code that its template compiles to, and names every folder", () => {
  const page = read("ARCHITECTURE.md");
  const withoutIndent = (code) => code.replace(/^ +/gm, "");
  const { code } = sigilate.precompile(
    fencesOf("ARCHITECTURE.md")
      .find(({ kind }) => kind === "sigil")
      .body.trim(),
  );
  const shown = Array.from(page.matchAll(/```js\n(.*?) *```/gs), ([, lines]) => withoutIndent(lines));
  expect(shown.map((lines) => withoutIndent(code).includes(lines))).toEqual([true, true]);

  const foldersIn = (path) =>
    readdirSync(new URL(path, root), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${path}${name}/`);
  const languages = foldersIn("src/dialects/").map((path) => path.replace("src/dialects", "runtime"));
  const folders = [...foldersIn("src/"), ...foldersIn("runtime/")].filter(
    (path) => !languages.includes(path),
  );
  expect(folders.filter((path) => !page.includes(`\`${path}\``))).toEqual([]);
});

test("docs/errors.md lists every code", () => {
  const sources = ["src", "runtime", "rollup-plugin"].flatMap((folder) =>
    readdirSync(new URL(folder, root), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => read(`${folder}/${file}`)),
  );
  const codes = new Set(
    [...sources.join("").matchAll(/\b(?:problem|fail|TemplateError)\(\s*"([a-z-]+)"/g)].map(
      ([, code]) => code,
    ),
  );
  expect(codes).toContain("division-by-zero");
  expect([...codes].filter((code) => !read("docs/errors.md").includes(`\`${code}\``))).toEqual([]);
});
