import { lazyPattern } from "../../../../runtime/strings/lazy-pattern.js";
import { negatedName, unaryOperator, unsupported } from "../../../diagnostics/catalogue/miva.js";
import type { Span } from "../../../diagnostics/problem.js";
import { parseInfix } from "../../shared/precedence.js";
import { COMPARISON, OPERATORS, type Operator } from "../operators.js";
import { isLValue, type Term } from "../syntax.js";
import { readCall } from "./calls.js";
import type { Cursor } from "./cursor.js";
import { NAME, readLValue, readMacro } from "./lvalues.js";
import { readString } from "./strings.js";

const CALL = lazyPattern(String.raw`[\p{L}\p{N}_]{1,1000}[ \t-\r]*\(`, "uy");
const NUMBER = /0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy;
const OPERATOR = lazyPattern(String.raw`[-+*/$]|[a-z]{2,6}(?![\p{L}\p{N}_])`, "iuy");
const PREFIX_OPERATOR = lazyPattern(String.raw`(?:not|bitoc|isnull)(?![\p{L}\p{N}_.:])`, "iuy");
/** The lookahead keeps `a--1` a subtraction. */
const INCREMENT = /(?:\+\+|--)(?![ \t-\r]*[\d.])/y;

export function wholeExpression(cursor: Cursor): Term {
  return cursor.finish(readExpression(cursor), "an operator");
}

/** Reads an expression inside brackets, which counts as a level of nesting. */
export function readInner(cursor: Cursor): Term {
  return cursor.nested(() => readExpression(cursor));
}

/** Reads an expression up to the first operator whose level is `above` or lower. */
function readExpression(cursor: Cursor, above = 0): Term {
  return parseInfix<{ operator: Operator; span: Span }, Term>({
    operand: () => readOperand(cursor),
    operator: () => {
      cursor.skipSpace();
      const start = cursor.at;
      const word = cursor.peek(OPERATOR()) ?? "";
      const operator = OPERATORS.get(word.toUpperCase());
      if (operator === undefined || operator.level <= above) return undefined;
      cursor.at += word.length;
      return { operator, span: cursor.spanFrom(start) };
    },
    level: ({ operator }) => operator.level,
    combine: ({ operator, span }, left, right) => ({ kind: "binary", operator, left, right, span }),
  });
}

function readOperand(cursor: Cursor): Term {
  cursor.skipSpace();
  const start = cursor.at;
  cursor.source.count({ start, end: start + 1 });
  const kind = cursor.match(PREFIX_OPERATOR())?.toUpperCase() as "NOT" | "BITOC" | "ISNULL" | undefined;
  if (kind !== undefined) {
    const operand = cursor.nested(() =>
      kind === "ISNULL" ? readExpression(cursor, COMPARISON) : readOperand(cursor),
    );
    return { kind, operand, span: cursor.spanFrom(start) };
  }
  const before = readIncrement(cursor);
  if (before !== undefined) {
    cursor.skipSpace();
    const lvalue = readLValue(cursor);
    return { kind: "increment", lvalue, by: before, yields: "new", span: cursor.spanFrom(start) };
  }
  const sign = cursor.match(/[-+*/]/y);
  if (sign !== undefined) return readSigned(cursor, sign, start);
  const term = readPrimary(cursor);
  if (!isLValue(term)) return term;
  cursor.skipSpace();
  const after = readIncrement(cursor);
  if (after === undefined) return term;
  return { kind: "increment", lvalue: term, by: after, yields: "old", span: cursor.spanFrom(start) };
}

function readIncrement(cursor: Cursor): 1 | -1 | undefined {
  const symbol = cursor.match(INCREMENT);
  return symbol === undefined ? undefined : symbol === "++" ? 1 : -1;
}

function readSigned(cursor: Cursor, sign: string, start: number): Term {
  const { source } = cursor;
  const at = { start, end: start + 1 };
  if (sign !== "-") throw source.error(at, unaryOperator(sign));
  cursor.skipSpace();
  const digits = cursor.match(NUMBER);
  if (digits !== undefined)
    return { kind: "constant", value: 0 - Number(digits), span: cursor.spanFrom(start) };
  const nameStart = cursor.at;
  if (!cursor.peek(NAME()) || !isLValue(readPrimary(cursor))) throw source.error(at, unaryOperator(sign));
  const name = cursor.text.slice(nameStart, cursor.at);
  source.warn(cursor.readFrom(start), negatedName(name));
  return { kind: "constant", value: `-${name}`, span: cursor.spanFrom(start) };
}

function readPrimary(cursor: Cursor): Term {
  const start = cursor.at;
  if (cursor.eat("(")) {
    const inner = readInner(cursor);
    cursor.bracket(")");
    return inner;
  }
  if (cursor.sees("'")) return readString(cursor);
  if (cursor.eat("[")) {
    throw cursor.source.error(cursor.readFrom(start), unsupported("[ file ].function()", "a compiled file"));
  }
  const digits = cursor.match(NUMBER);
  if (digits !== undefined) return { kind: "constant", value: Number(digits), span: cursor.spanFrom(start) };
  const macro = readMacro(cursor);
  if (macro !== undefined) return macro;
  const name = cursor.peek(NAME());
  if (name === undefined || OPERATORS.has(name.toUpperCase())) throw cursor.syntaxError("a value");
  return cursor.peek(CALL()) ? readCall(cursor, name) : readLValue(cursor);
}
