// A path is a value and the members that are read from it by name. TypeScript narrows a path wherever it stands
// again, so the mirror writes it as TypeScript would, and may repeat it.

import type { Span } from "../../../diagnostics/problem.js";
import { type Code, type Marked, marked, NOWHERE, ts } from "../../mirror.js";
import type { Expression } from "../ast.js";
import { withoutParentheses } from "../walk.js";
import { ANY, type Mirroring } from "./mirroring.js";

interface Step {
  name: string;
  /** The span of the name, and that of the path up to here. */
  span: Span;
  whole: Span;
  sigil?: string;
  ownerName?: string;
}

export interface Path {
  /** The value that it starts from, which has to be mirrored exactly once and before any `variable`. */
  start: Marked;
  /** The variable that holds that value, if one does. */
  variable?: string;
  steps: Step[];
}

const MAX_STEPS = 32;

/** With `remembers`, any value that the path starts from is put into a variable. */
export function pathOf(expression: Expression, mirroring: Mirroring, remembers = false): Path {
  const { variables } = mirroring;
  const steps: Step[] = [];
  let node = withoutParentheses(expression);
  for (let step = stepOf(node); step && "object" in node; step = stepOf(node)) {
    if (steps.unshift(step) > MAX_STEPS) break;
    node = withoutParentheses(node.object);
  }

  const { span } = node;
  const from = (variable: string, code: Code = variable): Path => ({
    start: marked({ kind: "value", span }, code),
    variable,
    steps,
  });
  if (node.kind === "variable" || node.kind === "shared") {
    const local = variables.find(node.name);
    if (local || !node.name.startsWith("$")) return from(local ?? ANY);
    const [sigil, variable, ownerName] =
      node.kind === "shared" ? ["$$", "$$shared", "the shared data"] : ["$", "$$data", "the data"];
    steps.unshift({ name: node.name.slice(sigil.length), span, whole: span, sigil, ownerName });
    return { start: marked({ kind: "value", span: NOWHERE }, variable), variable, steps };
  }
  const text = mirroring.textOf(node);
  const known = variables.recall(text);
  if (known) return from(known);
  const start = mirroring.value(node);
  if (!remembers) return { start, steps };
  const variable = variables.remember(text);
  return from(variable, ts`(${variable} = ${start})`);
}

function stepOf(node: Expression): Step | undefined {
  if (node.kind === "member") return { name: node.property.name, span: node.property.span, whole: node.span };
  const key = node.kind === "index" ? withoutParentheses(node.index) : undefined;
  const name = key?.kind === "string" ? key.value : key?.kind === "number" ? key.digits : "";
  return key && name ? { name, span: key.span, whole: node.span } : undefined;
}

export const isPath = (node: Expression) =>
  node.kind === "variable" || node.kind === "shared" || stepOf(node) !== undefined;

/** Reading through a missing value is allowed, so every step is optional. */
function access(name: string): string {
  if (/^[a-z_]\w*$/i.test(name)) return `?.${name}`;
  return `?.[${/^(?:0|[1-9]\d{0,14})$/.test(name) ? name : JSON.stringify(name)}]`;
}

export function read({ start, steps }: Path): Marked {
  return steps.reduce((owner, { whole, ...step }) => {
    // The name is empty while it is being typed.
    const code = step.name ? [owner, access(step.name)] : ts`(${owner}, ${ANY})`;
    return marked({ kind: "value", span: whole }, marked({ kind: "member", owner, ...step }, code));
  }, start);
}

/** Repeats the path's first `count` steps without their marks. The path must have a variable. */
export function repeat({ variable, steps }: Path, count = steps.length): string {
  return `${variable}${steps
    .slice(0, count)
    .map(({ name }) => access(name))
    .join("")}`;
}

/**
 * Mirrors a path that is being tested, where a member that only some variants of its owner have is no fault.
 * `guards` narrow each owner to those variants, and `value` may only follow them.
 */
export function readTested(path: Path): { guards: Code[]; value: Marked } {
  const guards = path.steps.map(
    ({ name }, index) => ts`$$.has(${index > 0 ? repeat(path, index) : path.start}, ${JSON.stringify(name)})`,
  );
  const start = guards.length > 0 ? marked(path.start.mark, repeat(path, 0)) : path.start;
  return { guards, value: read({ ...path, start }) };
}
