import { createScanner, printParseErrorCode, visit } from "jsonc-parser";
import { dataNotAnObject, invalidJson } from "../diagnostics/catalogue/files.js";
import { pastedCharacter } from "../diagnostics/catalogue/general.js";
import { type Problem, quote } from "../diagnostics/problem.js";
import { Source } from "../diagnostics/source.js";
import { decodeFile, type Warn } from "../node/decode.js";
import { readInput, STDIN } from "./io.js";

const EXPECTED: Record<string, string> = {
  PropertyNameExpected: "a key in double quotes",
  ValueExpected: "a value",
  ColonExpected: "a colon",
  CommaExpected: "a comma",
  CloseBraceExpected: "a closing }",
  CloseBracketExpected: "a closing ]",
  EndOfFileExpected: "the end of the file",
};

const MALFORMED: Record<string, [reason: string, hint?: string]> = {
  InvalidCommentToken: ["comments are not allowed"],
  UnexpectedEndOfString: ["this string is not closed on its line", "Write a line break as \\n."],
  UnexpectedEndOfNumber: ["this number is unfinished"],
  InvalidUnicode: ["\\u in this string needs four hexadecimal digits", "Write a backslash as \\\\."],
  InvalidEscapeCharacter: ["this string has an unknown escape", "Write a backslash as \\\\."],
  InvalidCharacter: ["this string holds a control character", "Write a tab as \\t."],
};

export async function readData(path: string | undefined, warn: Warn): Promise<unknown> {
  if (path === undefined) return {};
  const filename = path === "-" ? STDIN : path;
  const source = new Source(decodeFile(await readInput(path), filename, warn).text, filename);
  const data = parse(source);
  if (typeof data === "object" && data !== null) return data;
  throw source.error({ start: 0, end: 1 }, dataNotAnObject());
}

function parse(source: Source): unknown {
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (error) {
    // V8 often gives no position, so another parser looks for it.
    source.check(() =>
      visit(
        source.text,
        {
          onError(code, start, length) {
            throw source.error(
              { start, end: start + length },
              describe(printParseErrorCode(code), source.text, start, length),
            );
          },
        },
        { disallowComments: true },
      ),
    );
    throw source.error({ start: 0, end: 1 }, invalidJson((error as Error).message));
  }
  return /(?<![\d."])\d{16}/.test(source.text) ? JSON.parse(quoteLongIntegers(source.text)) : data;
}

function describe(code: string, text: string, start: number, length: number): Problem {
  const found = text.slice(start, start + length);
  const pasted = pastedCharacter(found);
  if (pasted) return pasted;
  const malformed = MALFORMED[code];
  if (malformed) return invalidJson(...malformed);
  const what = found ? quote(found) : "end of the file";
  if (/^[}\]]$/.test(found) && text.slice(0, start).trimEnd().endsWith(",")) {
    return invalidJson(`a comma stands before ${what}`, "Remove the comma after the last item.");
  }
  const expected = EXPECTED[code];
  if (expected) return invalidJson(`expected ${expected}, found ${found ? what : "nothing more"}`);
  return invalidJson(`unexpected ${what}`, "Keys and text go in double quotes.");
}

/** A double would round a long id. As a string of digits it prints and compares exactly. */
function quoteLongIntegers(text: string): string {
  const scanner = createScanner(text, true);
  let result = "";
  let copied = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (!/^-?\d{16,}$/.test(token) || Number.isSafeInteger(Number(token))) continue;
    result += `${text.slice(copied, scanner.getTokenOffset())}"${token}"`;
    copied = scanner.getPosition();
  }
  return result + text.slice(copied);
}
