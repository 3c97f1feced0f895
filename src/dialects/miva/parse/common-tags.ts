// Pages and store templates both have these tags.

import { misplaced } from "../../../diagnostics/catalogue/general.js";
import type { Command, CommandOf, LoopKind } from "../syntax.js";
import type { TagReader } from "./parser.js";

const readIf: TagReader = (opening, parser) => {
  const branches: CommandOf<"if">["branches"] = [];
  let tag = opening;
  do {
    const test = tag.value("expr");
    const { body, end } = parser.block(opening, "elseif", "else");
    branches.push({ test, body, span: tag.span });
    tag = end;
  } while (tag.key === "elseif");
  let otherwise: Command[] = [];
  if (tag.key === "else") {
    tag.warnOfUnread();
    const { body, end } = parser.block(opening, "elseif", "else");
    if (end.key !== "/if") throw parser.source.error(end.span, misplaced(end.label, `before ${tag.label}`));
    otherwise = body;
  }
  return { kind: "if", branches, otherwise, span: opening.span };
};

export const readCapture: TagReader = (tag, parser) => ({
  kind: "capture",
  lvalue: tag.lvalue("variable"),
  body: parser.block(tag).body,
  span: tag.span,
});

/** Returns the readers of a loop's `…STOP` and `…CONTINUE` tags. */
export function jumpTags(loop: LoopKind): Record<string, TagReader> {
  return {
    [`${loop}stop`]: ({ label, span }) => ({ kind: "break", loop, tag: label, span }),
    [`${loop}continue`]: ({ label, span }) => ({ kind: "continue", loop, tag: label, span }),
  };
}

export const COMMON_TAGS: Record<string, TagReader> = {
  eval: (tag) => ({ kind: "print", value: tag.value("expr"), span: tag.span }),
  if: readIf,
  while: (tag, parser) => ({
    kind: "while",
    test: tag.value("expr"),
    body: parser.block(tag).body,
    span: tag.span,
  }),
  ...jumpTags("while"),
  ...jumpTags("foreach"),
  capture: readCapture,
  comment: (tag, parser) => void parser.skipComment(tag),
  exit: ({ span }) => ({ kind: "exit", span }),
};
