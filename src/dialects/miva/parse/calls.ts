import { TemplateError } from "../../../../runtime/errors/error.js";
import { tooManyArguments } from "../../../diagnostics/catalogue/general.js";
import { Source } from "../../../diagnostics/source.js";
import { takesCondition } from "../functions.js";
import type { Term } from "../syntax.js";
import { Cursor } from "./cursor.js";
import { readInner, wholeExpression } from "./expression.js";
import { constantText } from "./strings.js";

export const MAX_ARGUMENTS = 255;

/** Reads a call, with the cursor at its `name`. */
export function readCall(cursor: Cursor, name: string): Term {
  const start = cursor.at;
  cursor.at += name.length;
  const span = cursor.spanFrom(start);
  const nameAt = cursor.readFrom(start);
  cursor.bracket("(");
  const args: Term[] = [];
  // A comma may follow the last argument.
  for (let more = true; more && !cursor.peek(/[ \t-\r]*\)/y); more = cursor.eat(",")) {
    if (args.length === MAX_ARGUMENTS) throw cursor.source.error(nameAt, tooManyArguments(MAX_ARGUMENTS));
    args.push(readInner(cursor));
  }
  cursor.bracket(")");
  const key = name.toLowerCase();
  cursor.file.noteCall(key);
  const quoted = takesCondition(key) ? args[3] : undefined;
  return { kind: "call", name, args, span, condition: quoted && readCondition(cursor, quoted) };
}

/** Parses the expression inside a constant string. */
function readCondition({ file }: Cursor, quoted: Term): Term | undefined {
  const text = constantText(quoted);
  if (text === undefined) return undefined;
  const source = new Source(text);
  const { span } = quoted;
  try {
    const condition = wholeExpression(new Cursor({ ...file, source }, { start: 0, end: text.length }, span));
    for (const warning of source.warnings) file.source.warn(span, warning);
    return condition;
  } catch (error) {
    throw error instanceof TemplateError ? file.source.error(span, error) : error;
  }
}
