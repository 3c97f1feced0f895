// Miva Script has two dialects: `miva` for pages and `mvt` for store templates.

import type { Source } from "../../diagnostics/source.js";
import type { Dialect } from "../dialect.js";
import { lowerDocument } from "./lower/document.js";
import { FileState } from "./lower/file-state.js";
import { Cursor } from "./parse/cursor.js";
import { wholeExpression } from "./parse/expression.js";
import { PageParser } from "./parse/page.js";
import { StoreParser } from "./parse/store.js";
import type { Document } from "./syntax.js";

/** Parses an expression, with or without its braces, into a document that prints it. */
function readExpression(source: Source, inStore: boolean): Document {
  const { text } = source;
  const [open, close] = [text.length - text.trimStart().length, text.trimEnd().length - 1];
  const braced = text[open] === "{" && text[close] === "}";
  const span = braced ? { start: open + 1, end: close } : { start: 0, end: text.length };
  const value = wholeExpression(new Cursor({ source, inStore, noteCall() {} }, span));
  return { body: [{ kind: "print", value, span }], functions: new Map(), includes: false };
}

function dialect(inStore: boolean): Dialect {
  return {
    ignoresCase: true,
    lowersByEscaping: true,
    parse(source, settings) {
      const document = new (inStore ? StoreParser : PageParser)(source).document();
      return lowerDocument(new FileState(source, settings, document, inStore));
    },
    parseExpression: (source, settings) =>
      lowerDocument(new FileState(source, settings, readExpression(source, inStore), inStore)),
  };
}

export const miva = dialect(false);
export const mvt = dialect(true);
