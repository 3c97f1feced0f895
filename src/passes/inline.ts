// Replaces the includes of a file's own small components with their bodies. It runs after escaping, so a
// component is escaped the same way whether or not it is inlined.

import { assign, effect, literal, read, temporary } from "../ir/build.js";
import { isLocal } from "../ir/includes.js";
import { flatMap } from "../ir/lists.js";
import type { Expression, Node, NodeOf, Statement, Variable } from "../ir/nodes.js";
import { dataKey, dataKeys, type Usage, variableUsages } from "../ir/usage.js";
import { type Mapper, mapChildren, walk } from "../ir/walk.js";

/** A component of more nodes than this is called, since the call then costs little beside it. */
const MAX_SIZE = 250;

/** One function grows by at most this many nodes. V8 does not optimise a very long function. */
const MAX_GROWTH = 2500;

/** Includes are inlined this deep within each other, which bounds the depth of the result. */
const MAX_DEPTH = 8;

/**
 * A component with one of these nodes is called. An include counts the depth of calls, and the others belong to
 * the function that they stand in.
 */
const NEEDS_CALL = new Set<Node["kind"]>([
  "include",
  "render",
  "fragment",
  "await",
  "return",
  "break",
  "continue",
]);

interface Inlinable {
  body: Statement[];
  size: number;
  /** A fill for one of these slots would have to be copied. */
  repeatedSlots: Set<string>;
  /** It uses its data in another way than by reading constant keys. */
  needsData: boolean;
}

export class Inliner {
  readonly #inlinable = new Map<string, Inlinable | undefined>();
  #depth = 0;

  constructor(private readonly parts: ReadonlyMap<string, Statement[]>) {}

  expand(body: Statement[]): Statement[] {
    if (this.parts.size === 0) return body;
    const usages = variableUsages(body);
    let growth = 0;
    const statement = (original: Statement): Statement | Statement[] => {
      if (original.kind !== "include") return mapChildren(original, mapper);
      const isNear = ++this.#depth <= MAX_DEPTH;
      const include = mapChildren(original, mapper);
      const part = isNear && isLocal(include) ? this.#find(include.part as string) : undefined;
      this.#depth--;
      if (!part || growth + part.size > MAX_GROWTH) return include;
      if (include.fills.some(({ name }) => part.repeatedSlots.has(name))) return include;
      growth += part.size;
      return instantiate(part, include, usages);
    };
    const mapper: Mapper = { expression: (node) => node, block: (nodes) => flatMap(nodes, statement) };
    return mapper.block(body);
  }

  #find(name: string): Inlinable | undefined {
    if (!this.#inlinable.has(name)) {
      // A component that calls itself finds this entry, and keeps that call.
      this.#inlinable.set(name, undefined);
      this.#inlinable.set(name, asInlinable(this.expand(this.parts.get(name) as Statement[])));
    }
    return this.#inlinable.get(name);
  }
}

function asInlinable(body: Statement[]): Inlinable | undefined {
  const slots = new Set<string>();
  const repeatedSlots = new Set<string>();
  let size = 0;
  let needsCall = false;
  walk(body, (node) => {
    size++;
    needsCall ||= NEEDS_CALL.has(node.kind);
    if (node.kind === "slot") (slots.has(node.name) ? repeatedSlots : slots).add(node.name);
  });
  return needsCall || size > MAX_SIZE ? undefined : { body, size, repeatedSlots, needsData: !dataKeys(body) };
}

/** Returns the statements that take the place of `include`. `usages` are those of the body that it stands in. */
function instantiate(
  { body, needsData }: Inlinable,
  { data, fills, span }: NodeOf<"include">,
  usages: ReadonlyMap<Variable, Usage>,
): Statement[] {
  const setup: Statement[] = [];
  const hold = (name: string, value: Expression): Expression => {
    if (value.kind === "read" && value.variable.isTemporary) return value;
    const usage = value.kind === "read" ? usages.get(value.variable) : undefined;
    if (usage?.isBlockScoped && usage.writes === 1) return value;
    const held = temporary(name);
    setup.push(effect(assign(held, value), span));
    return read(held);
  };
  const args =
    data.kind === "record" && !needsData
      ? new Map(data.entries.map(([name, value]) => [name, hold(name, value)]))
      : undefined;
  const wholeData = args ? data : hold("given", data);

  const renamed = new Map<unknown, Variable>();
  for (const [own, { isBlockScoped }] of variableUsages(body)) {
    const copy = { ...own };
    renamed.set(own, copy);
    // In a loop, the variable would keep its value from the round before.
    if (!isBlockScoped && !own.isTemporary) setup.push(effect(assign(copy, literal(undefined)), span));
  }
  const copy = <Kind extends Node>(node: Kind): Kind => {
    const fields = Object.entries(mapChildren(node, mapper));
    return Object.fromEntries(fields.map(([key, value]) => [key, renamed.get(value) ?? value])) as Kind;
  };
  const fillOf = (slot: string) => fills.find(({ name }) => name === slot)?.body;

  const mapper: Mapper = {
    expression(node) {
      const key = dataKey(node);
      if (args && key !== undefined) return args.get(key) ?? literal(undefined);
      if (node.kind === "filled") return literal(fillOf(node.name) !== undefined);
      return node.kind === "data" ? wholeData : copy(node);
    },
    block: (nodes) =>
      flatMap(nodes, (node) =>
        node.kind === "slot" ? (fillOf(node.name) ?? mapper.block(node.otherwise)) : copy(node),
      ),
  };
  return [...setup, ...mapper.block(body)];
}
