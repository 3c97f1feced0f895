import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TemplateError } from "../../runtime/errors/error.ts";
import { decodeTemplate } from "../../src/node/decode.ts";
import { folder, printed, SAVED_AS } from "../support/files.js";

const bytes = (text) => Buffer.from(text, "latin1");
const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;

describe.each(Object.entries(SAVED_AS))("%s", (_, save) => {
  test.each([
    "Café “crème” 5 €",
    "„Gruß“",
    '<meta charset="utf-8">é',
    "«\u00a0café\u00a0» 3 m³",
    "hääyö\r\nação\r",
    "{{ 1 }}",
    "",
  ])("%j", (text) => {
    expect(decodeTemplate(save(text), "a.sigil")).toBe(text);
  });
});

test("wikitext gets LF, by its name or its dialect", () => {
  expect(decodeTemplate(bytes("a\r\nb\rc"), "A.WIKI")).toBe("a\nb\nc");
  expect(decodeTemplate(bytes("a\r\nb"), "a.txt", undefined, "wiki-2006")).toBe("a\nb");
});

test("only a guess is warned of", () => {
  const warnings = [];
  for (const save of Object.values(SAVED_AS))
    decodeTemplate(save("a\ncafé"), "a.sigil", (w) => warnings.push(w));
  expect(warnings).toMatchObject([
    { code: "encoding", line: 2, column: 4, reason: expect.stringContaining("Windows-1252") },
  ]);
});

test.each([
  ["ISO-8859-1", "\xe9", "é"],
  ["windows-1252", "\x80", "€"],
  ["ISO-8859-2", "\xb3", "ł"],
  ["windows-1251", "\xcf\xf0\xe8\xe2\xe5\xf2", "Привет"],
  ["Shift_JIS", "\x93\xfa\x96\x7b", "日本"],
  ["ISO-2022-JP", "\x1b$BF|K\\\x1b(B", "日本"],
  ["csISO2022JP", "\x1b(I1\x1b(J\\\x1b(B", "ｱ¥"],
  ["Big5", "\x88\x62\x9d\xef\x87\x45", "Ê̄嘅𧉧"],
  ["Big5-HKSCS", "\x9d\xef", "嘅"],
  ["euc-kr", "\x8c\x63\xb9\xe6", "똠방"],
  ["ks_c_5601-1987", "\x81\x41", "갂"],
  ["GB2312", "\x80\x94\x39\xfc\x36", "€😀"],
  ["EUC-JP", "\x8f\xb0\xa1\xad\xa1", "丂①"],
  ["ISO-8859-16", "\xba\xfe", "șț"],
  ["KOI8-U", "\xae", "ў"],
  ["866", "\x8f\x1a", "П\x1a"],
  ["US-ASCII", "plain", "plain"],
  ["UTF-16", "\xc3\xa9", "é"],
])("a declaration of %s is followed, and then says UTF-8", (encoding, saved, text) => {
  expect(decodeTemplate(bytes(declaration(encoding) + saved), "a.xml")).toBe(declaration("UTF-8") + text);
});

test("a byte order mark outranks a declaration", () => {
  const saved = SAVED_AS["UTF-16BE"](`${declaration("ISO-8859-1")}é`);
  expect(decodeTemplate(saved, "a.xml")).toBe(`${declaration("UTF-8")}é`);
});

test("a true or computed declaration stays as it is", () => {
  for (const text of [declaration("utf-8"), declaration("{{ $encoding }}"), `<p>${declaration("latin1")}`]) {
    expect(decodeTemplate(Buffer.from(`${text}é`), "a.xml")).toBe(`${text}é`);
  }
});

test("a meta element names the encoding of a page that is not UTF-8", () => {
  expect(decodeTemplate(bytes('<meta charset="iso-8859-2">\xb3'), "a.sigil")).toBe('<meta charset="UTF-8">ł');
});

test("a meta element may name ISO-2022-JP, whose bytes are ASCII", () => {
  expect(decodeTemplate(bytes('<meta charset="iso-2022-jp">\x1b$BF|\x1b(B'), "a.sigil")).toBe(
    '<meta charset="UTF-8">日',
  );
});

test("a terminal's escape sequences are kept", () => {
  const text = '<meta charset="latin1">\x1b[1mbold\x1b(B\x1b[m';
  expect(decodeTemplate(bytes(text), "a.sigil")).toBe(text);
});

describe("the decoding library", () => {
  const files = {
    "new.xml": `${declaration("UTF-8")}é`,
    "plain.xml": `${declaration("ISO-8859-1")}e`,
    "old.xml": bytes(`${declaration("euc-kr")}\xb9\xe6`),
    "app.js": `import { createRequire } from "node:module";
      import { renderFile } from "sigilate/node";
      for (const name of ["new.xml", "plain.xml", "old.xml"]) {
        const last = (await renderFile(name)).at(-1);
        console.log(last, Object.keys(createRequire(import.meta.url).cache).join().includes("@exodus"));
      }`,
  };

  test.runIf(process.features.require_module)("is loaded only by a file that needs it", () => {
    expect(folder(files).node(["app.js"])).toEqual(printed("é false\ne false\n방 true\n"));
  });

  test.runIf(process.features.require_module)(
    "gives way to Node's decoder where it cannot be required",
    () => {
      const { stdout } = folder(files).node(["--no-experimental-require-module", "app.js"]);
      expect(stdout).toBe("é false\ne false\n방 false\n");
    },
  );

  test("serves the module hook", () => {
    const project = folder({
      "a.xml.sigil": bytes(`${declaration("euc-kr")}\x8c\x63`),
      "app.js": 'import page from "./a.xml.sigil"; process.stdout.write(page());',
    });
    expect(project.node(["--import", "sigilate/register", "app.js"])).toEqual(
      printed(`${declaration("UTF-8")}똠`),
    );
  });
});

test.each([
  ["UTF-8 with a stray byte", "caf\xc3\xa9\nna\xefve", "2:3: the file mixes UTF-8"],
  ["Windows-1251", "<p>\xcf\xf0\xe8\xe2\xe5\xf2</p>", "1:4: the file's encoding is not UTF-8"],
  ["Windows-1250", "by\xb3o", "does not look like Windows-1252"],
  ["Shift JIS", "\x83\x65\x83\x58\x83\x67", "does not look like Windows-1252"],
  ["a DOS code page", "caf\x82", "does not look like Windows-1252"],
  ["an image", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "does not look like Windows-1252"],
  ["UTF-32", "\xff\xfe\0\0a\0\0\0", '"UTF-32" is not supported'],
  ["UTF-16 that is cut off", "\xff\xfea\0b", "1:2: these bytes are not valid UTF-16LE"],
  ["a false byte order mark", "\xef\xbb\xbfcaf\xe9", "1:4: these bytes are not valid UTF-8"],
  ["a false declaration of UTF-8", `${declaration("UTF-8")}\xe9!`, "2:1: these bytes are not valid UTF-8"],
  ["UTF-8 declared as Latin-1", `${declaration("ISO-8859-1")}\xc3\xa9`, "1:31: the file declares"],
  ["broken ISO-2022-JP", `${declaration("ISO-2022-JP")}\x1b$BF|F\x1b(B`, "2:2: these bytes are not valid"],
  ["an encoding that the standard retired", `${declaration("ISO-2022-KR")}\x1b$)C`, "is not supported"],
  ["an unknown encoding", `${declaration("EBCDIC")}\xe9`, '"EBCDIC" is not supported'],
])("%s is refused", (_, saved, message) => {
  expect(() => decodeTemplate(bytes(saved), "a.sigil")).toThrow(message);
});

test("any bytes give a text, or an error with a place", () => {
  const starts = fc.constantFrom("", "\xff\xfe", "\xef\xbb\xbf", declaration("EUC-KR"));
  const check = (start, rest) => {
    try {
      expect(decodeTemplate(Buffer.concat([bytes(start), rest]), "a.sigil")).toBeTypeOf("string");
    } catch (error) {
      expect(error).toBeInstanceOf(TemplateError);
      expect(Math.min(error.line, error.column)).toBeGreaterThan(0);
    }
  };
  fc.assert(fc.property(starts, fc.uint8Array(), check), { seed: 1, numRuns: 2000 });
});
