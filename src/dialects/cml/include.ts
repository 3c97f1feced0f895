import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { Branch, ComputedPath, Label, Statement } from "../../ir/nodes.js";
import { constantOf, refusePasted, textOf } from "./inline.js";
import type { Lowering } from "./lower.js";
import { type Directive, incomplete } from "./page.js";
import * as runtime from "./runtime.js";
import { takeWords, type Word } from "./words.js";

/**
 * An include counts this much towards the size limit, because it makes as much code as that many variables.
 */
const INCLUDE_PARTS = 8;

/** Returns the constant parts of a computed file name. */
function patternOf(word: Word): string[] {
  const pattern = [""];
  for (const part of word) {
    if (part.kind === "text") pattern.push(pattern.pop() + textOf(part));
    else pattern.push("");
  }
  return pattern;
}

/** A file is sought beside its includer, and then from the root, which is where Caucus looks. */
export function lowerInclude(lowering: Lowering, directive: Directive, loop?: Label): Statement[] {
  const { parts, span } = directive;
  const [word] = takeWords(parts, 1).words;
  if (word === undefined) throw incomplete(lowering.source, directive, "a file's name", "include header.i");
  refusePasted(lowering.source, word);
  lowering.source.count(span, INCLUDE_PARTS);
  lowering.macros.hasUnknownMacros = true;
  const scope = lowering.variables.scope();
  const entering = ir.call(runtime.enter, [scope, lowering.text(parts)]);
  const constantName = constantOf(word);
  const file = lowering.temporaries.take("file");
  const path: string | ComputedPath = constantName ?? { value: ir.read(file), pattern: patternOf(word) };
  const include = { kind: "include", path, data: scope, fills: [], span } satisfies Statement;
  return [
    ir.effect(constantName === undefined ? ir.assign(file, entering) : entering, span),
    { ...include, otherwise: [{ ...include, fromRoot: true }] },
    ...leave(lowering, span, loop),
  ];
}

/** Acts on a `quit` in the included file, or on a `break` or `continue` outside that file's own loops. */
function leave({ variables, temporaries }: Lowering, span: Span, loop?: Label): Statement[] {
  const leaving = ir.call(runtime.leave, [variables.scope(), ir.literal(loop !== undefined)]);
  if (loop === undefined) return [ir.when(leaving, [{ kind: "return", span }], [], span)];
  const exit = temporaries.take("exit");
  const on = (name: string, action: Statement): Branch => ({
    test: ir.binary("===", ir.read(exit), ir.literal(name)),
    body: [action],
    span,
  });
  const branches = [
    on("quit", { kind: "return", span }),
    on("break", { kind: "break", label: loop, span }),
    on("continue", { kind: "continue", label: loop, span }),
  ];
  return [ir.effect(ir.assign(exit, leaving), span), { kind: "if", branches, otherwise: [], span }];
}
