// Only pages (.mv) have these tags.

import { lazyPattern } from "../../../../runtime/strings/lazy-pattern.js";
import {
  misplaced,
  nestedTooDeeply,
  tooManyArguments,
  unclosed,
} from "../../../diagnostics/catalogue/general.js";
import { repeatedFunction, unsupported } from "../../../diagnostics/catalogue/miva.js";
import { MAX_NESTING } from "../../../diagnostics/source.js";
import type { Definition, LoopRange, LValue, Step } from "../syntax.js";
import { MAX_ARGUMENTS } from "./calls.js";
import { COMMON_TAGS, jumpTags, readCapture } from "./common-tags.js";
import type { Parser, TagReader } from "./parser.js";
import type { Tag } from "./tag.js";

const FUNCTION_NAME = lazyPattern(String.raw`^[\p{L}_][\p{L}\p{N}_]{0,999}$`, "u");
const PARAMETER = lazyPattern(String.raw`^(?:l\.)?([\p{L}_][\p{L}\p{N}_]{0,999})(\s+var)?$`, "iu");

/** These tags are not supported. They are grouped by what they would need. */
const UNSUPPORTED_TAGS = {
  "a database":
    "add close closeview commit create dbcommand delete filter find go makeindex open openview pack primary query reindex revealstructure rollback setindex skip transact undelete update",
  "a file system": "do export import importcontinue importstop lockfile",
  "a mail server": "pop popdelete popstop smtp",
  "a network": "call callcontinue callstop commerce commercestop",
  "Miva's own compiler": "assembly ifdef ifndef localized",
};

export const NEEDS: ReadonlyMap<string, string> = new Map(
  Object.entries(UNSUPPORTED_TAGS).flatMap(([needs, keys]) =>
    keys.split(" ").map((key) => [key, needs] as const),
  ),
);

const extended = (lvalue: LValue, steps: Step[]): LValue => ({
  ...lvalue,
  steps: [...lvalue.steps, ...steps],
});

/** Reads the attributes INDEX and MEMBER, which extend NAME in that order. */
function attributeSteps(tag: Tag): Step[] {
  return (["index", "member"] as const).flatMap((kind) =>
    tag.has(kind) ? { kind, key: tag.value(kind) } : [],
  );
}

/** Reads the `<MvDIMENSION>` and `<MvMEMBER>` tags inside `opening`. */
function tagSteps(opening: Tag, parser: Parser): Step[] {
  const steps: Step[] = [];
  for (let tag = parser.nextTag([]); tag?.key !== `/${opening.key}`; tag = parser.nextTag([])) {
    if (tag?.key === "dimension") steps.push({ kind: "index", key: tag.value("index") });
    else if (tag?.key === "member") steps.push({ kind: "member", key: tag.value("name") });
    else throw parser.source.error(opening.span, unclosed(opening.label, parser.spell(`/${opening.key}`)));
    if (steps.length > MAX_NESTING) throw parser.source.error(tag.span, nestedTooDeeply(MAX_NESTING));
  }
  return steps;
}

function readRange(tag: Tag): LoopRange {
  const [first, next, last, count] = ["first", "next", "last", "count"].map((name) =>
    tag.optionalValue(name),
  );
  return { index: tag.has("index") ? tag.lvalue("index") : undefined, first, next, last, count };
}

function readOutputLevel(tag: Tag, parser: Parser): void {
  const words = tag
    .optionalText("standardoutputlevel")
    ?.toLowerCase()
    .split(/[\s,]+/);
  // An error always ends the render, so the attributes about errors have no effect.
  tag.ignore(/error|^access$|^ident$/);
  if (words === undefined) return;
  if (words.some((word) => !["", "html", "text", "compresswhitespace"].includes(word))) {
    throw tag.invalid("STANDARDOUTPUTLEVEL", "a list of html, text and compresswhitespace");
  }
  const has = (word: string) => words.includes(word);
  parser.level = { html: has("html"), text: has("text"), compress: has("compresswhitespace") };
}

function readParameters(tag: Tag): Definition["parameters"] {
  const list = tag.optionalText("parameters")?.trim();
  const written = list ? list.split(",", MAX_ARGUMENTS + 1) : [];
  if (written.length > MAX_ARGUMENTS) throw tag.file.source.error(tag.span, tooManyArguments(MAX_ARGUMENTS));
  return written.map((parameter) => {
    tag.file.source.count(tag.span);
    const [, name, marker] = PARAMETER().exec(parameter.trim()) ?? [];
    if (name === undefined) throw tag.invalid("PARAMETERS", 'a list of names, such as "price, items var"');
    return { name, byReference: marker !== undefined };
  });
}

const readFunction: TagReader = (tag, parser) => {
  const { source, summary, level } = parser;
  if ("name" in summary) throw source.error(tag.span, misplaced(tag.label, "outside other functions"));
  const name = tag.text("name", { pattern: FUNCTION_NAME(), description: "a function's name" });
  if (parser.functions.has(name.toLowerCase())) throw source.error(tag.span, repeatedFunction(name));
  const parameters = readParameters(tag);
  const definition: Definition = {
    name,
    span: tag.span,
    parameters,
    body: [],
    prints: false,
    calls: new Set(),
  };
  parser.functions.set(name.toLowerCase(), definition);
  parser.summary = definition;
  readOutputLevel(tag, parser);
  definition.body = parser.block(tag).body;
  Object.assign(parser, { summary, level });
  return undefined;
};

const readReturn: TagReader = (tag) => ({
  kind: "return",
  value: tag.optionalValue("value"),
  span: tag.span,
});

const assigning =
  (stepsOf: (tag: Tag, parser: Parser) => Step[]): TagReader =>
  (tag, parser) => ({
    kind: "assign",
    value: tag.optionalValue("value") ?? { kind: "constant", value: "", span: tag.span },
    lvalue: extended(tag.lvalue("name"), stepsOf(tag, parser)),
    span: tag.span,
  });

export const PAGE_TAGS: ReadonlyMap<string, TagReader> = new Map(
  Object.entries<TagReader>({
    ...COMMON_TAGS,
    capture(tag, parser) {
      const { level } = parser;
      const hasOwnLevel = tag.has("standardoutputlevel");
      readOutputLevel(tag, parser);
      const command = readCapture(tag, parser);
      if (hasOwnLevel) parser.level = level;
      return command;
    },
    hide: (tag) => ({ kind: "hide", fields: tag.lvalues("fields"), span: tag.span }),
    assign: assigning(attributeSteps),
    assignarray: assigning(tagSteps),
    reference: (tag) => ({
      kind: "reference",
      lvalue: extended(tag.lvalue("name"), attributeSteps(tag)),
      target: tag.lvalue("variable"),
      span: tag.span,
    }),
    referencearray: (tag, parser) => ({
      kind: "reference",
      lvalue: tag.lvalue("name"),
      target: extended(tag.lvalue("variable"), tagSteps(tag, parser)),
      span: tag.span,
    }),
    for(tag, parser) {
      if (!["count", "last", "expr"].some((name) => tag.has(name))) throw tag.missing("count, last or expr");
      const [range, test] = [readRange(tag), tag.optionalValue("expr")];
      return { kind: "for", range, test, body: parser.block(tag).body, span: tag.span };
    },
    ...jumpTags("for"),
    foreach(tag, parser) {
      const [iterator, array, range] = [tag.lvalue("iterator"), tag.lvalue("array"), readRange(tag)];
      return { kind: "foreach", iterator, array, range, body: parser.block(tag).body, span: tag.span };
    },
    function: readFunction,
    functionreturn: readReturn,
    funcreturn: readReturn,
    include(tag, parser) {
      if (tag.optionalText("interpret")?.toLowerCase() === "off") {
        throw parser.source.error(tag.span, unsupported('INTERPRET="off"', "a file system"));
      }
      parser.includes = true;
      return { kind: "include", file: tag.text("file"), span: tag.span };
    },
    miva: (tag, parser) => void readOutputLevel(tag, parser),
  }),
);
