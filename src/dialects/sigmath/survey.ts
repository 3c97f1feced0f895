import type { Part, PartOf, Term } from "./ast.js";
import { FUNCTIONS } from "./functions.js";

/** What lowering must know of the whole template before it starts at the top. */
export interface Survey {
  assigned: Set<string>;
  /** The variables that are assigned a result of arithmetic, which may be a bigint. */
  calculated: Set<string>;
  imports: PartOf<"import">[];
  /** Whether `fetchvar` is called with a name that is not written out. */
  computesNames: boolean;
}

export function isVariableName(value: unknown): value is string {
  return typeof value === "string" && /^[$@]/.test(value);
}

export function survey(parts: Part[]): Survey {
  const found: Survey = { assigned: new Set(), calculated: new Set(), imports: [], computesNames: false };
  const waiting: (Part | Term)[] = [...parts];
  for (const node of waiting) {
    if (node.kind === "assign") found.assigned.add(node.name);
    if (node.kind === "assign" && isArithmetic(node.value)) found.calculated.add(node.name);
    if (node.kind === "import") found.imports.push(node);
    if (node.kind === "call" && node.name === "fetchvar") {
      const [name] = node.args;
      found.computesNames ||= !(name?.kind === "constant" && isVariableName(name.value));
    }
    for (const child of childrenOf(node)) waiting.push(child);
  }
  return found;
}

function isArithmetic(term: Term): boolean {
  if (term.kind === "call") return FUNCTIONS.get(term.name)?.exact === true;
  return (term.kind === "infix" || term.kind === "prefix") && "+-*".includes(term.operator);
}

function childrenOf(node: Part | Term): (Part | Term)[] {
  switch (node.kind) {
    case "text":
    case "import":
    case "constant":
    case "numeral":
    case "variable":
      return [];
    case "print":
    case "assign":
      return [node.value];
    case "if":
      return [...node.branches.flatMap(({ test, body }) => [test, ...body]), ...node.otherwise];
    case "each":
      return [node.items, ...node.body, ...node.otherwise];
    case "include":
      return [...node.args.values(), ...node.fills.flatMap(({ body }) => body)];
    case "slot":
      return node.otherwise;
    case "await":
      return [node.promise, ...node.body, ...(node.rejected?.body ?? [])];
    case "path":
      return [node.base, ...node.keys];
    case "list":
      return node.items;
    case "call":
      return node.args;
    case "prefix":
      return [node.operand];
    case "infix":
      return [node.left, node.right];
  }
}
