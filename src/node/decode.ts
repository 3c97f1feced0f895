import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { dialectOfFile } from "../compiler/language.js";
import {
  assumedWindows1252,
  declaredButUtf8,
  mixedEncodings,
  notAsMarked,
  unknownEncoding,
  unsupportedEncoding,
} from "../diagnostics/catalogue/files.js";
import type { Problem, Warning } from "../diagnostics/problem.js";
import { Source } from "../diagnostics/source.js";
import { dialectNamed } from "../dialects/index.js";
import type { DialectName } from "../dialects/names.js";
import { decode, encodingNamed, isUtf8Label } from "./encodings.js";

export type Warn = (warning: Warning) => void;

export interface DecodedFile {
  text: string;
  encoding: string;
}

/** Each matches the name of an encoding. */
const XML_DECLARATION = /(?<=^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["'])\w[\w.:-]*(?=["'])/i;
const META_CHARSET = /(?<=<meta\s[^>]*?\bcharset\s*=\s*["']?)\w[\w.:-]*/i;

/** As far as a browser looks for a declaration. */
const HEAD_LENGTH = 1024;

/** UTF-8, read as Latin-1. One sequence is no proof unless it is a common one: "ß“" in Windows-1252 is valid too. */
const UTF8_SEQUENCE =
  /[\xc2-\xc5][\x80-\xbf]|(?:\xe2|\xf0\x9f)[\x80-\xbf]{2}|(?:[\xc6-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}){2}/;

/** The escape sequences with which ISO-2022 leaves ASCII. Terminals use none of them. */
const ISO_2022_SHIFTS = ["\x1b$", "\x1b(I", "\x1b(J"];

/** What other code pages give when read as Windows-1252: unassigned bytes, and signs in place of letters. */
const NOT_WESTERN = /[\0\x80-\x9f]|(?<=[a-z])(?:[‚ƒ„ˆ]|[³¹±¶¼¾¿](?=[a-z]))|ƒ.ƒ/i;

/**
 * The text of a template file. The output is always UTF-8, so a declaration of the encoding in which
 * the file was saved is changed to say that.
 */
export function decodeTemplate(
  bytes: Uint8Array,
  filename: string,
  warn?: Warn,
  dialect?: DialectName,
): string {
  const saved = decodeFile(bytes, filename, warn).text;
  const wantsLf = [dialect, dialectOfFile(filename)].some(
    (name) => name && dialectNamed(name).normalizesLineEnds,
  );
  const text = wantsLf ? saved.replace(/\r\n?/g, "\n") : saved;
  let head = text.slice(0, HEAD_LENGTH);
  const wasUtf8 = isUtf8(bytes) && !isIso2022(bytes);
  for (const declaration of wasUtf8 ? [XML_DECLARATION] : [XML_DECLARATION, META_CHARSET]) {
    head = head.replace(declaration, (name) => (isUtf8Label(name) ? name : "UTF-8"));
  }
  return head + text.slice(HEAD_LENGTH);
}

/** The text of a file, by its byte order mark, else by its declaration, else as UTF-8 or Windows-1252. */
export function decodeFile(bytes: Uint8Array, filename: string, warn?: Warn): DecodedFile {
  const file = new SavedFile(asBuffer(bytes), filename);
  const head = file.bytes.toString("latin1", 0, HEAD_LENGTH);
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) throw file.error("", 0, unsupportedEncoding("UTF-32"));

  const marked = encodingMarked(head);
  if (marked) return file.read(marked, notAsMarked(marked.toUpperCase(), "first bytes show"));

  const isValid = isUtf8(bytes);
  const isShifted = isIso2022(bytes);
  const seemsUtf8 = isValid && !isShifted;
  const declared = XML_DECLARATION.exec(head) ?? (seemsUtf8 ? null : legacyCharset(head));
  if (declared && (isShifted || !isAscii(bytes))) return file.readDeclared(declared, seemsUtf8);
  return isValid ? { text: file.bytes.toString(), encoding: "utf-8" } : file.readUnmarked(warn);
}

/** ISO-2022 writes every script in the bytes of ASCII, so it is valid UTF-8 too. */
function isIso2022(bytes: Uint8Array): boolean {
  return isAscii(bytes) && ISO_2022_SHIFTS.some((shift) => asBuffer(bytes).includes(shift));
}

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function encodingMarked(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero that goes with each ASCII character.
  const zeros = [...head.matchAll(/\0/g)];
  const odd = zeros.filter(({ index }) => index % 2 === 1).length;
  const even = zeros.length - odd;
  if (Math.abs(odd - even) * 8 <= head.length || zeros.length < 2) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A charset of UTF-8 is boilerplate, which stays in a page however its editor saves it. */
function legacyCharset(head: string): RegExpExecArray | null {
  const found = META_CHARSET.exec(head);
  return found && !isUtf8Label(found[0]) ? found : null;
}

class SavedFile {
  constructor(
    readonly bytes: Buffer,
    private readonly filename: string,
  ) {}

  read(encoding: string, whenInvalid: Problem): DecodedFile {
    try {
      return { text: decode(this.bytes, encoding, true), encoding };
    } catch {
      const text = decode(this.bytes, encoding);
      throw this.error(text, text.indexOf("\ufffd"), whenInvalid);
    }
  }

  readDeclared({ 0: label, index, input }: RegExpExecArray, seemsUtf8: boolean): DecodedFile {
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    const encoding = encodingNamed(label)?.replace(/^utf-16.*/, "utf-8");
    if (encoding === undefined) throw this.error(input, index, unsupportedEncoding(label));
    if (encoding !== "utf-8" && seemsUtf8) throw this.error(input, index, declaredButUtf8(label));
    return this.read(encoding, notAsMarked(label, "declaration names"));
  }

  readUnmarked(warn: Warn | undefined): DecodedFile {
    const text = decode(this.bytes, "windows-1252");
    const start = text.search(/[^\0-\x7f]/);
    if (hasForeignWords(text)) throw this.error(text, start, unknownEncoding());
    if (UTF8_SEQUENCE.test(this.bytes.toString("latin1"))) return this.read("utf-8", mixedEncodings());
    const oddity = text.search(NOT_WESTERN);
    if (oddity >= 0) throw this.error(text, oddity, unknownEncoding());

    const source = new Source(text, this.filename);
    source.warn({ start, end: start + 1 }, assumedWindows1252());
    warn?.(source.warnings[0] as Warning);
    return { text, encoding: "windows-1252" };
  }

  error(text: string, start: number, problem: Problem): Error {
    // The frame goes to a terminal, and these bytes may be anything.
    const shown = text.replace(/[^\P{Cc}\t\r\n]/gu, "\ufffd");
    return new Source(shown, this.filename).error({ start, end: start + 1 }, problem);
  }
}

/** Western languages put an accent here and there; Cyrillic, Greek or Chinese come out as nothing else. */
function hasForeignWords(text: string): boolean {
  const count = (pattern: RegExp) => text.length - text.replace(pattern, "").length;
  return count(/[À-ÿ]{4,}/g) * 2 > count(/[^\0-\x7f]/g);
}
