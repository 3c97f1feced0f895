import { flatMap, mapList, reuseList } from "./lists.js";
import type { Branch, Expression, Node, NodeOf, Statement } from "./nodes.js";

/** Receives a node's direct children in the order in which they run, and returns their replacements. */
export interface Mapper {
  expression(node: Expression): Expression;
  block(body: Statement[]): Statement[];
}

/**
 * Replaces the children of `node`. A node whose children are unchanged is returned itself, so that the
 * results of successive passes share their memory. The kinds in `Copied` are always copied, because later
 * stages tell fragments, loops and includes apart by identity.
 */
export function mapChildren<Kind extends Node>(node: Kind, mapper: Mapper): Kind;
export function mapChildren(node: Node, mapper: Mapper): Node {
  // The common kinds list their fields, because spreading objects of many shapes is several times slower.
  // No case makes a closure, because V8 would then allocate its context in every call.
  const { kind } = node;
  const { expression, block } = mapper;
  switch (kind) {
    case "call": {
      const args = mapList(node.args, expression);
      return args === node.args ? node : { kind, callee: node.callee, args, span: node.span };
    }
    case "literal":
    case "read":
    case "data":
    case "context":
    case "depth":
    case "filled":
    case "text":
    case "break":
    case "continue":
    case "return":
      return node;
    case "assign": {
      const value = expression(node.value);
      return value === node.value ? node : { kind, variable: node.variable, value, span: node.span };
    }
    case "once":
    case "effect": {
      const value = expression(node.value);
      return value === node.value ? node : ({ kind, value, span: node.span } as Node);
    }
    case "output": {
      const value = expression(node.value);
      return value === node.value ? node : { kind, value, span: node.span, charged: node.charged };
    }
    case "member": {
      const object = expression(node.object);
      const key = expression(node.key);
      return object === node.object && key === node.key ? node : { kind, object, key, span: node.span };
    }
    case "property": {
      const object = expression(node.object);
      return object === node.object ? node : { kind, object, name: node.name, span: node.span };
    }
    case "list": {
      const items = mapList(node.items, expression);
      return items === node.items ? node : { kind, items, span: node.span };
    }
    case "unary": {
      const operand = expression(node.operand);
      return operand === node.operand ? node : { kind, operator: node.operator, operand, span: node.span };
    }
    case "binary":
    case "logical": {
      const left = expression(node.left);
      const right = expression(node.right);
      if (left === node.left && right === node.right) return node;
      return { kind, operator: node.operator, left, right, span: node.span } as Expression;
    }
    case "conditional": {
      const test = expression(node.test);
      const consequent = expression(node.consequent);
      const alternate = expression(node.alternate);
      if (test === node.test && consequent === node.consequent && alternate === node.alternate) return node;
      return { kind, test, consequent, alternate, span: node.span };
    }
    case "sequence": {
      const steps = mapList(node.steps, expression);
      return steps === node.steps ? node : { kind, steps, span: node.span };
    }
    case "concat": {
      const parts = mapList(node.parts, expression);
      return parts === node.parts ? node : { kind, parts, span: node.span };
    }
    case "if":
      return mapIf(node, mapper);
    case "filter":
      return withFilter(node, block(node.body), expression(node.result));
    default:
      return copyWithChildren(node, mapper);
  }
}

function mapIf(node: NodeOf<"if">, { expression, block }: Mapper): Node {
  const branches = mapList(node.branches, (branch) =>
    withBranch(branch, expression(branch.test), block(branch.body)),
  );
  return withBranches(node, branches, block(node.otherwise));
}

type Copied = NodeOf<
  | "host"
  | "record"
  | "comprehension"
  | "fragment"
  | "each"
  | "while"
  | "include"
  | "render"
  | "slot"
  | "await"
>;

function copyWithChildren(node: Copied, { expression, block }: Mapper): Node {
  // Slicing drops the spare room of an array that was built by `push`.
  switch (node.kind) {
    case "host":
      return {
        ...node,
        receiver: node.receiver && expression(node.receiver),
        args: mapList(node.args, expression),
      };
    case "record":
      return { ...node, entries: node.entries.map(([key, value]) => [key, expression(value)]) };
    case "comprehension":
      return {
        ...node,
        items: expression(node.items),
        test: node.test && expression(node.test),
        value: expression(node.value),
      };
    case "fragment":
      return { ...node, body: block(node.body).slice() };
    case "each":
      return {
        ...node,
        items: expression(node.items),
        body: block(node.body).slice(),
        otherwise: block(node.otherwise).slice(),
      };
    case "while":
      return {
        ...node,
        test: expression(node.test),
        body: block(node.body).slice(),
        update: node.update && expression(node.update),
      };
    case "include":
      return {
        ...node,
        path:
          typeof node.path === "string" ? node.path : { ...node.path, value: expression(node.path.value) },
        data: expression(node.data),
        fills: node.fills.map((fill) => ({ ...fill, body: block(fill.body).slice() })),
        otherwise: node.otherwise && block(node.otherwise).slice(),
      };
    case "render":
      return { ...node, template: expression(node.template), data: expression(node.data) };
    case "slot":
      return { ...node, otherwise: block(node.otherwise).slice() };
    case "await":
      return {
        ...node,
        promise: expression(node.promise),
        body: block(node.body).slice(),
        rejected: node.rejected && { ...node.rejected, body: block(node.rejected.body).slice() },
      };
  }
}

/** Returns an `if` with these branches, which is `node` itself if it has them already. */
export function withBranches(node: NodeOf<"if">, tested: Branch[], rest: Statement[]): NodeOf<"if"> {
  const branches = reuseList(node.branches, tested);
  const otherwise = reuseList(node.otherwise, rest);
  if (branches === node.branches && otherwise === node.otherwise) return node;
  return { kind: "if", branches, otherwise, span: node.span };
}

/** Returns a filter with this body and result, which is `node` itself if it has them already. */
export function withFilter(
  node: NodeOf<"filter">,
  statements: Statement[],
  result: Expression,
): NodeOf<"filter"> {
  const body = reuseList(node.body, statements);
  if (body === node.body && result === node.result) return node;
  return { kind: "filter", body, text: node.text, result, span: node.span, piecewise: node.piecewise };
}

/** Returns a branch with this test and body, which is `branch` itself if it has them already. */
export function withBranch(branch: Branch, test: Expression, statements: Statement[]): Branch {
  const body = reuseList(branch.body, statements);
  return test === branch.test && body === branch.body ? branch : { test, body, span: branch.span };
}

/** Tells whether a node is of the two kinds without children that make up half of most templates. */
export function isLeaf({ kind }: Node): boolean {
  return kind === "literal" || kind === "read";
}

/** Calls `visit` with each direct child of `node`, in the order in which they run. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // The common kinds are read directly, which allocates nothing.
  switch (node.kind) {
    case "call":
      visitAll(node.args, visit);
      break;
    case "literal":
    case "read":
    case "data":
    case "context":
    case "depth":
    case "text":
      break;
    case "assign":
    case "once":
    case "output":
    case "effect":
      visit(node.value);
      break;
    case "member":
      visit(node.object);
      visit(node.key);
      break;
    case "binary":
    case "logical":
      visit(node.left);
      visit(node.right);
      break;
    case "concat":
      visitAll(node.parts, visit);
      break;
    case "list":
      visitAll(node.items, visit);
      break;
    case "sequence":
      visitAll(node.steps, visit);
      break;
    case "fragment":
      visitAll(node.body, visit);
      break;
    case "include":
      if (typeof node.path !== "string") visit(node.path.value);
      visit(node.data);
      for (const { body } of node.fills) visitAll(body, visit);
      if (node.otherwise) visitAll(node.otherwise, visit);
      break;
    case "conditional":
      visit(node.test);
      visit(node.consequent);
      visit(node.alternate);
      break;
    case "if":
      for (const { test, body } of node.branches) {
        visit(test);
        visitAll(body, visit);
      }
      visitAll(node.otherwise, visit);
      break;
    default:
      mapChildren(node, visitingMapper(visit));
  }
}

function visitingMapper(visit: (child: Node) => void): Mapper {
  return {
    expression(child) {
      visit(child);
      return child;
    },
    block(body) {
      visitAll(body, visit);
      return body;
    },
  };
}

function visitAll(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index] as Node);
}

/** Calls `visit` with every node in and below `nodes`, parents first. */
export function walk(nodes: readonly Node[], visit: (node: Node) => void): void {
  const enter = (node: Node): void => {
    visit(node);
    if (!isLeaf(node)) forEachChild(node, enter);
  };
  visitAll(nodes, enter);
}

/** Rebuilds `body` from the leaves up. A statement may be replaced by any number of them. */
export function rewrite(
  body: Statement[],
  rules: {
    expression?(node: Expression): Expression;
    statement?(node: Statement): Statement | Statement[];
  },
): Statement[] {
  const { expression = (node) => node, statement = (node) => node } = rules;
  const mapper: Mapper = {
    expression: (node) => expression(mapChildren(node, mapper)),
    block: (nodes) => flatMap(nodes, (node) => statement(mapChildren(node, mapper))),
  };
  return mapper.block(body);
}
