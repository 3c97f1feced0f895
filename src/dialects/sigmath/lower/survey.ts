import type { Expression, Node, Statement, StatementOf, Template } from "../ast.js";
import { childrenOf, statementsOf, walk, withoutParentheses } from "../walk.js";
import { FUNCTIONS } from "./functions.js";

/** The facts about a whole template that lowering needs before it starts. */
export interface Survey {
  assigned: Set<string>;
  /** The variables that are assigned a result of arithmetic, which may be a bigint. */
  calculated: Set<string>;
  /** The variables that `#capture` sets. They are in `assigned` only if an assignment sets them too. */
  captured: Set<string>;
  imports: StatementOf<"import">[];
  data: StatementOf<"data">[];
  /** The `#use` tags, and any `#define` that stands in a block by mistake. */
  declarations: StatementOf<"use" | "define">[];
  /** Whether `fetchvar` is called with a name that is not written out. */
  computesNames: boolean;
}

export function isVariableName(value: unknown): value is string {
  return typeof value === "string" && /^[$@]/.test(value);
}

export function survey(template: Template, text: string): Survey {
  const facts: Survey = {
    assigned: new Set(),
    calculated: new Set(),
    captured: new Set(),
    imports: [],
    data: [],
    declarations: [],
    computesNames: false,
  };
  const visit = (visited: Node) => {
    const node = visited as Statement | Expression;
    if (node.kind === "assign") {
      facts.assigned.add(node.target.name);
      if (isArithmetic(withoutParentheses(node.value))) facts.calculated.add(node.target.name);
    } else if (node.kind === "capture") {
      facts.captured.add(node.branches[0].tag.target.name);
    } else if (node.kind === "use" || node.kind === "define") {
      facts.declarations.push(node);
    } else if (node.kind === "import") {
      facts.imports.push(node);
    } else if (node.kind === "data") {
      facts.data.push(node);
    } else if (node.kind === "call" && node.callee.name === "fetchvar") {
      const name = node.args[0] && withoutParentheses(node.args[0]);
      facts.computesNames ||= !(name?.kind === "string" && isVariableName(name.value));
    }
  };
  // Only `fetchvar` makes it necessary to look inside the tags, which is most of the work.
  walk(template, visit, text.includes("fetchvar") ? childrenOf : statementsOf);
  return facts;
}

function isArithmetic(node: Expression): boolean {
  if (node.kind === "call") return FUNCTIONS.get(node.callee.name)?.exact === true;
  return (node.kind === "binary" || node.kind === "unary") && "+-*".includes(node.operator);
}
