import { mapList } from "../ir/lists.js";
import type { Node, Statement, Variable } from "../ir/nodes.js";
import { boundBy } from "../ir/usage.js";
import { type Mapper, mapChildren } from "../ir/walk.js";

interface Scope {
  parent?: Scope;
  depth: number;
  locals: Variable[];
}

/**
 * Lists on each fragment the variables that belong to it. This runs before the optimiser, which may drop a
 * variable's last use outside a fragment. That must not make the variable start afresh in every call.
 */
export function assignLocals(body: Statement[]): Statement[] {
  const owners = new Map<Variable, Scope>();
  const params = new Set<Variable>();
  let scope: Scope = { depth: 0, locals: [] };

  const use = (variable: Variable): void => {
    const owner = owners.get(variable);
    if (owner !== scope) owners.set(variable, enclosing(owner ?? scope, scope));
  };

  const visit = <Kind extends Node>(node: Kind): Kind => {
    const outer = scope;
    if (node.kind === "read" || node.kind === "assign") use(node.variable);
    else if (node.kind === "fragment") scope = { parent: outer, depth: outer.depth + 1, locals: [] };
    for (const variable of boundBy(node)) use(variable);
    if (node.kind !== "fragment") return mapChildren(node, mapper);

    for (const param of node.params) params.add(param);
    const fragment = mapChildren({ ...node, locals: scope.locals }, mapper);
    scope = outer;
    return fragment;
  };
  const mapper: Mapper = { expression: visit, block: (nodes) => mapList(nodes, visit) };

  const result = mapper.block(body);
  // A variable's owner is known only after its last use, so the fragments' lists are filled at the end.
  for (const [variable, owner] of owners) if (!params.has(variable)) owner.locals.push(variable);
  return result;
}

/** Returns the innermost scope that contains both scopes. */
function enclosing(first: Scope, second: Scope): Scope {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.depth > b.depth) a = a.parent as Scope;
    else b = b.parent as Scope;
  }
  return a;
}
