import { sourceTooLarge } from "../diagnostics/catalogue/general.js";
import { Source } from "../diagnostics/source.js";
import type { Settings } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/index.js";
import { call, read, variable } from "../ir/build.js";
import type { HostFunction, Statement } from "../ir/nodes.js";
import { rewrite, walk } from "../ir/walk.js";
import type { Escape } from "../options.js";
import { escapeDataFormat } from "../passes/escape/data/index.js";
import { ESCAPERS } from "../passes/escape/escapers.js";
import { type Escaped, escapeOutputs } from "../passes/escape/index.js";
import { flatten } from "../passes/flatten.js";
import { enforceLimits } from "../passes/limits.js";
import { assignLocals } from "../passes/locals.js";
import { formatOfFile, isDataFormat, isMarkup, type Language } from "./language.js";

/** In UTF-16 code units. */
const MAX_SOURCE_LENGTH = 16_000_000;

/** One file, through all the passes that do not need another. */
export interface Unit extends Language {
  source: Source;
  /** What the dialect made of it, before escaping and limits. */
  lowered: Statement[];
  /** The data's keys that it reads, if `lowered` does not show them. */
  inputs: string[] | undefined;
  /** Its names match those keys in any case. */
  ignoresCase: boolean;
  body: Statement[];
  slots: ReadonlySet<string>;
  /** The functions from outside that it calls. */
  hosts: ReadonlySet<HostFunction>;
  /** Whether it includes any file by a constant name. */
  includes: boolean;
  /** Where it ends, if not between elements. */
  endsInside: string | undefined;
}

export interface Reading extends Language, Omit<Settings, "escaped"> {
  limited: boolean;
  schemes?: readonly string[];
  /** The text is one expression, for `evaluate`. */
  isExpression?: boolean;
  /** How the file of that name is escaped when this one includes it. */
  escapeOf(path: string): Escape;
  /** How it would be escaped by itself. */
  ownEscapeOf(path: string): Escape;
}

export function readUnit(text: string | Source, filename: string | undefined, reading: Reading): Unit {
  if (typeof text !== "string" && !(text instanceof Source))
    throw new TypeError(`A template's source must be a string, not ${typeof text}.`);
  const { dialect, escape: mode, strict, untrusted, hosts } = reading;
  // A byte order mark says how a file was saved, and is no part of its text.
  const source = text instanceof Source ? text : new Source(text.replace(/^\ufeff/, ""), filename);
  if (source.text.length > MAX_SOURCE_LENGTH)
    throw source.error({ start: 0, end: 1 }, sourceTooLarge(MAX_SOURCE_LENGTH));

  const settings = { strict, untrusted, hosts, escaped: mode !== "none" };
  const parsed = source.check(() =>
    DIALECTS[dialect][reading.isExpression ? "parseExpression" : "parse"](source, settings),
  );
  return source.check(() => {
    const lowered = flatten(parsed.body, source);
    const escaped: Escaped = isDataFormat(mode)
      ? { body: escapeDataFormat(lowered, { ...reading, name: mode, extension: formatOfFile(filename) }) }
      : escapeOutputs(lowered, mode, source, reading.schemes);
    const slots = new Set<string>();
    const called = new Set<HostFunction>();
    const paths: string[] = [];
    let hasFragments = false;
    walk(lowered, (node) => {
      if (node.kind === "slot") slots.add(node.name);
      if (node.kind === "fragment") hasFragments = true;
      if (node.kind === "host") called.add(node.callee);
      if (node.kind === "include" && typeof node.path === "string") paths.push(node.path);
    });
    const whole =
      isMarkup(mode) && paths.some((path) => !isMarkup(reading.escapeOf(path)))
        ? escapePlainIncludes(escaped.body, reading)
        : escaped.body;
    const metered = reading.limited ? enforceLimits(whole) : whole;
    const body = hasFragments ? assignLocals(metered) : metered;
    return {
      dialect,
      escape: mode,
      source,
      lowered,
      inputs: parsed.inputs,
      ignoresCase: !!DIALECTS[dialect].ignoresCase,
      body,
      slots,
      hosts: called,
      includes: paths.length > 0,
      endsInside: escaped.endsInside,
    };
  });
}

/** What a plain-text, CSV or JSON file renders is a value to the markup that includes it. */
function escapePlainIncludes(body: Statement[], reading: Reading): Statement[] {
  const escapers = reading.escape === "xml" ? ESCAPERS.xmlText : ESCAPERS.text;
  return rewrite(body, {
    statement(node) {
      if (node.kind !== "include" || typeof node.path !== "string" || isMarkup(reading.escapeOf(node.path)))
        return node;
      const text = variable("text");
      const result = escapers.reduce((value, escaper) => call(escaper, [value], node.span), read(text));
      return { kind: "filter", body: [node], text, result, piecewise: true, span: node.span };
    },
  });
}
