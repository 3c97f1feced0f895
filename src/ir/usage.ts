import { isGuardedName } from "../../runtime/values/member.js";
import type { Node, NodeOf, Statement, Variable } from "./nodes.js";
import { forEachChild, walk } from "./walk.js";

type Fragment = NodeOf<"fragment">;

/** Describes how a template uses one variable. */
export interface Usage {
  /** The variable belongs to this fragment, or to the template itself if this is undefined. */
  owner: Fragment | undefined;
  reads: number;
  /** Counts the reads that only lead to a field, as in `@item.name`. */
  fieldReads: number;
  /** Counts the assignments, and the statements and fragments that bind the variable. */
  writes: number;
  /**
   * A statement such as a loop binds the variable, and it is used neither outside that statement nor by a
   * fragment.
   */
  isBlockScoped: boolean;
  /** A fragment other than its owner assigns the variable, so any call may change it. */
  isAssignedInFragment: boolean;
}

/** Returns the name in `object.name`, if JavaScript may read it as an ordinary property. */
export function fieldName({ key }: NodeOf<"member">): string | undefined {
  if (key.kind !== "literal" || typeof key.value !== "string") return undefined;
  return /^[a-z_$][\w$]*$/i.test(key.value) && !isGuardedName(key.value) ? key.value : undefined;
}

/** Returns the key if `node` reads a constant key of the data. */
export function dataKey(node: Node): string | undefined {
  if (node.kind !== "member" || node.object.kind !== "data" || node.key.kind !== "literal") return undefined;
  return String(node.key.value);
}

/** Returns the keys of the data that a body reads, or undefined if it may read any. */
export function dataKeys(body: Statement[]): Set<string> | undefined {
  const keys = new Set<string>();
  let otherUses = 0;
  walk(body, (node) => {
    const key = dataKey(node);
    if (node.kind === "data") otherUses++;
    if (key === undefined) return;
    keys.add(key);
    otherUses--;
  });
  return otherUses > 0 ? undefined : keys;
}

const NO_VARIABLES: readonly Variable[] = [];

/** Returns the variables to which `node` itself gives a value, other than by assignment. */
export function boundBy(node: Node): readonly Variable[] {
  switch (node.kind) {
    case "each":
      return node.key ? [node.item, node.key] : [node.item];
    case "comprehension":
      return [node.item];
    case "await":
      return node.rejected ? [node.value, node.rejected.error] : [node.value];
    case "filter":
      return [node.text];
    case "fragment":
      return node.params;
    default:
      return NO_VARIABLES;
  }
}

const counted = new WeakMap<Statement[], ReadonlyMap<Variable, Usage>>();

/** Counts the uses of every variable. Nodes never change, so the result for a body is computed once. */
export function variableUsages(body: Statement[]): ReadonlyMap<Variable, Usage> {
  const usages = counted.get(body) ?? countUsages(body);
  counted.set(body, usages);
  return usages;
}

function countUsages(body: Statement[]): Map<Variable, Usage> {
  const usages = new Map<Variable, Usage>();
  const owners = new Map<Variable, Fragment>();
  const inScope = new Set<Variable>();
  let fragment: Fragment | undefined;

  const use = (variable: Variable): Usage => {
    let usage = usages.get(variable);
    if (usage === undefined) {
      const owner = owners.get(variable);
      usage = { owner, reads: 0, fieldReads: 0, writes: 0, isBlockScoped: true, isAssignedInFragment: false };
      usages.set(variable, usage);
    }
    if (usage.isBlockScoped && (!inScope.has(variable) || usage.owner !== fragment))
      usage.isBlockScoped = false;
    return usage;
  };

  const write = (variable: Variable): void => {
    const usage = use(variable);
    usage.writes++;
    if (usage.owner !== fragment) usage.isAssignedInFragment = true;
  };

  const visit = (node: Node): void => {
    const { kind } = node;
    if (kind === "literal" || kind === "text") return;
    if (kind === "read") use(node.variable).reads++;
    else if (kind === "call") forEachChild(node, visit);
    else visitOther(node);
  };

  const visitOther = (node: Node): void => {
    if (node.kind === "assign") write(node.variable);
    else if (node.kind === "member" && node.object.kind === "read" && fieldName(node) !== undefined) {
      use(node.object.variable).fieldReads++;
    }
    const bound = boundBy(node);
    if (bound === NO_VARIABLES) forEachChild(node, visit);
    else visitScope(node, bound);
  };

  const visitScope = (node: Node, bound: readonly Variable[]): void => {
    const outer = fragment;
    if (node.kind === "fragment") {
      fragment = node;
      for (const variable of node.params) owners.set(variable, node);
      for (const variable of node.locals ?? NO_VARIABLES) owners.set(variable, node);
    }
    for (const variable of bound) {
      inScope.add(variable);
      write(variable);
    }
    forEachChild(node, visit);
    for (const variable of bound) inScope.delete(variable);
    fragment = outer;
  };

  for (const statement of body) visit(statement);
  return usages;
}

/** Tells whether a node prints a body that is escaped by itself: another template, or a fill. */
export function isInsertion({ kind }: Node): boolean {
  return kind === "include" || kind === "render" || kind === "slot";
}
