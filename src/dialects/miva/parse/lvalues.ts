// These functions parse lvalues: variables with their members and indexes.

import { lazyPattern } from "../../../../runtime/strings/lazy-pattern.js";
import { nestedTooDeeply } from "../../../diagnostics/catalogue/general.js";
import { unsupported } from "../../../diagnostics/catalogue/miva.js";
import { MAX_NESTING } from "../../../diagnostics/source.js";
import type { LValue, ScopeName, Step } from "../syntax.js";
import type { Cursor } from "./cursor.js";
import { readInner } from "./expression.js";

export const NAME = lazyPattern(String.raw`[\p{L}_](?:[\p{L}\p{N}_.]|\\-){0,999}`, "uy");
/**
 * In an expression, a hyphen in a name needs a backslash. Where only a name can stand, a member's hyphen does
 * not.
 */
const MEMBER = lazyPattern(String.raw`(?:[\p{L}\p{N}_]|\\-){1,1000}`, "uy");
const MEMBER_IN_NAME = lazyPattern(String.raw`(?:[\p{L}\p{N}_]|\\?-){1,1000}`, "uy");
const SCOPE_PREFIX = /^(l|local|g|global|s|system)\.(.+)/is;
const SCOPES: Record<string, ScopeName> = { l: "local", g: "global", s: "system" };
const MACRO = lazyPattern(String.raw`&\[[\p{L}_](?:[\p{L}\p{N}_.:]|\[[\p{L}\p{N}_.:]+\]){0,500}\];`, "uy");
const END = "the end of the variable's name";

export function wholeLValue(cursor: Cursor): LValue {
  cursor.skipSpace();
  return cursor.finish(readLValue(cursor, MEMBER_IN_NAME()), END);
}

/** Parses a store template's short form of a name: `a:b` is `l.settings:a:b`, and `global:a` is `g.a`. */
export function wholeSetting(cursor: Cursor): LValue {
  cursor.skipSpace();
  if (cursor.peek(/[a-z]+\./iy)) return wholeLValue(cursor);
  const start = cursor.at;
  const scope = cursor.match(/global:/iy) ? "global" : "setting";
  const name = readName(cursor, MEMBER_IN_NAME(), "a variable");
  const steps = readSteps(cursor, MEMBER_IN_NAME());
  return cursor.finish({ kind: "variable", scope, name, steps, span: cursor.spanFrom(start) }, END);
}

/** Reads the macro `&[name];`, if one comes next. */
export function readMacro(cursor: Cursor): LValue | undefined {
  if (cursor.file.inStore || !cursor.peek(MACRO())) return undefined;
  cursor.expect("&[");
  const lvalue = readLValue(cursor);
  cursor.expect("];");
  return lvalue;
}

export function readLValue(cursor: Cursor, member = MEMBER()): LValue {
  const start = cursor.at;
  const written = readName(cursor, NAME(), "a variable");
  const [, prefix = "", name = written] = SCOPE_PREFIX.exec(written) ?? [];
  if (prefix === "" && /(?:^|\.)d\./i.test(written)) {
    throw cursor.source.error(cursor.readFrom(start), unsupported("a database field", "a database"));
  }
  const scope = SCOPES[prefix.charAt(0).toLowerCase()] ?? "bare";
  const steps = readSteps(cursor, member);
  const span = cursor.spanFrom(start);
  const key = steps[0]?.kind === "member" ? steps[0].key : undefined;
  const isSettings = name.toLowerCase() === "settings" && (scope === "local" || scope === "bare");
  if (cursor.file.inStore && isSettings && key?.kind === "constant") {
    return { kind: "variable", scope: "setting", name: `${key.value}`, steps: steps.slice(1), span };
  }
  return { kind: "variable", scope, name, steps, span };
}

function readName(cursor: Cursor, pattern: RegExp, expected: string): string {
  const start = cursor.at;
  const written = cursor.required(pattern, expected);
  cursor.source.count(cursor.readFrom(start));
  return written.replaceAll("\\", "");
}

function readSteps(cursor: Cursor, member: RegExp): Step[] {
  const steps: Step[] = [];
  for (let start = cursor.at; ; start = cursor.at) {
    if (cursor.match(/[ \t]*:[ \t]*/y)) {
      const value = readName(cursor, member, "a member's name");
      steps.push({ kind: "member", key: { kind: "constant", value, span: cursor.spanFrom(start) } });
    } else if (cursor.match(/[ \t]*\[/y)) {
      steps.push({ kind: "index", key: readInner(cursor) });
      cursor.bracket("]");
    } else return steps;
    if (steps.length > MAX_NESTING)
      throw cursor.source.error(cursor.readFrom(start), nestedTooDeeply(MAX_NESTING));
  }
}
