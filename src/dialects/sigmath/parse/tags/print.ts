import { tagAdvice } from "../../../../diagnostics/catalogue/habits.js";
import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{ value }}`. */
export function readPrint(parser: Parser, token: TagToken): Statement {
  const { faults, text } = parser.state;
  const count = faults.length;
  const tag = parser.tag("print", token, (reader) => ({ value: reader.expression() }));
  // Some forms of other engines can be valid here, as `{{! $a }}` is, so only a fault earns the advice.
  const fault = faults[count];
  if (fault?.problem.code === "syntax" && tag.closed) {
    const hint = tagAdvice(text.slice(token.span.start + (token.trimsBefore ? 3 : 2), token.content.end));
    if (hint) fault.problem = { ...fault.problem, hint };
  }
  return tag;
}
