import { misplaced } from "../../diagnostics/catalogue/general.js";
import * as ir from "../../ir/build.js";
import type { RuntimeFunction } from "../../ir/functions.js";
import type { Expression, Label, Statement } from "../../ir/nodes.js";
import { lowerInclude } from "./include.js";
import { constantOf, type Inline, refusePasted } from "./inline.js";
import type { Lowering } from "./lower.js";
import { type Directive, incomplete, isIncludeFile } from "./page.js";
import * as runtime from "./runtime.js";
import { lowerSet } from "./variables.js";
import { takeWords } from "./words.js";

const MAX_LOOP_VARIABLES = 100;

/** `loop` is the innermost loop around the directives. */
export function lowerBlock(lowering: Lowering, directives: Directive[], loop?: Label): Statement[] {
  const { source, temporaries } = lowering;
  return directives.flatMap(
    (directive) =>
      temporaries.during(() => source.recover(() => lowerDirective(lowering, directive, loop))) ?? [],
  );
}

function lowerDirective(lowering: Lowering, directive: Directive, loop?: Label): Statement[] {
  const { name, parts, span } = directive;
  switch (name) {
    case "print":
      return [...lowering.print(parts), ir.text("\n", { start: span.end, end: span.end })];
    case "set":
    case "copy":
      return [ir.effect(lowerSet(lowering, parts, span, name === "copy"), span)];
    case "eval":
      return parts.flatMap((part) =>
        part.kind === "text" ? [] : ir.effect(lowering.value([part]), part.span),
      );
    case "for":
      return lowerFor(lowering, directive);
    case "count":
      return lowerCount(lowering, directive);
    case "while":
      return [repeat(lowering, directive, () => test(lowering, parts))];
    case "break":
    case "continue":
      if (loop) return [{ kind: name, label: loop, span }];
      if (isIncludeFile(lowering.source)) return exit(lowering, directive);
      throw lowering.source.error(span, misplaced(name, "inside a for, count or while"));
    case "include":
      return lowerInclude(lowering, directive, loop);
    case "return":
      return [{ kind: "return", span }];
    case "quit":
      return exit(lowering, directive);
    default:
      return [lowerIf(lowering, directive, loop)];
  }
}

/** Leaves the file, and tells its includers which directive did so. */
function exit({ variables }: Lowering, { name, span }: Directive): Statement[] {
  return [
    ir.effect(ir.call(runtime.exit, [variables.scope(), ir.literal(name)]), span),
    { kind: "return", span },
  ];
}

function test(lowering: Lowering, parts: Inline[]): Expression {
  return ir.call(runtime.isTrue, [lowering.number(parts)]);
}

function lowerIf(lowering: Lowering, directive: Directive, loop?: Label): Statement {
  const { variables } = lowering;
  const block = ({ body }: Directive) =>
    variables.inBlock(variables.hoisting, () => lowerBlock(lowering, body, loop));
  const branches = [directive, ...directive.alternatives]
    .filter(({ name }) => name !== "else")
    .map((branch) => ({ test: test(lowering, branch.parts), body: block(branch), span: branch.span }));
  const last = directive.alternatives.at(-1);
  return { kind: "if", branches, otherwise: last?.name === "else" ? block(last) : [], span: directive.span };
}

function repeat(lowering: Lowering, { name, body, span }: Directive, lowerTest: () => Expression): Statement {
  const label = { name };
  return lowering.variables.inBlock(true, () => ({
    kind: "while",
    label,
    test: lowerTest(),
    body: lowerBlock(lowering, body, label),
    span,
  }));
}

/** Lowers a loop. `start` creates its state, and `next` sets its variables for each round. */
function iterate(
  lowering: Lowering,
  directive: Directive,
  start: () => Expression,
  next: RuntimeFunction,
): Statement[] {
  return lowering.variables.inBlock(lowering.variables.hoisting, () => {
    const state = lowering.temporaries.take("loop");
    return [
      ir.effect(ir.assign(state, start()), directive.span),
      repeat(lowering, directive, () => ir.call(next, [ir.read(state)])),
    ];
  });
}

/** The list is lowered first, because it may read a loop variable's value from before the loop. */
function lowerFor(lowering: Lowering, directive: Directive): Statement[] {
  const { words } = takeWords(directive.parts, MAX_LOOP_VARIABLES + 1);
  const count = words.findIndex((word) => constantOf(word) === "in");
  if (count < 1) {
    refusePasted(lowering.source, directive.parts);
    throw incomplete(lowering.source, directive, 'variables and then "in"', "for name in Ann Bob");
  }
  const list = lowering.text(takeWords(directive.parts, count + 1).rest);
  const start = () => {
    const cells = words.slice(0, count).map((word) => lowering.variables.cellToWrite(lowering.name(word)));
    return ir.call(runtime.wordLoop, [ir.list(cells), list]);
  };
  return iterate(lowering, directive, start, runtime.nextWords);
}

function lowerCount(lowering: Lowering, directive: Directive): Statement[] {
  const { words, rest } = takeWords(directive.parts, 1);
  const [word] = words;
  if (word === undefined) throw incomplete(lowering.source, directive, "a variable", "count row 1 10");
  refusePasted(lowering.source, rest);
  const bounds = lowering.text(rest);
  const start = () => ir.call(runtime.counter, [lowering.variables.cellToWrite(lowering.name(word)), bounds]);
  return iterate(lowering, directive, start, runtime.nextNumber);
}
