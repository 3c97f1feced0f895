import type { NodeOf, Statement, Variable } from "../../ir/nodes.js";
import { walk } from "../../ir/walk.js";
import type { Project } from "../../link/project.js";
import type { Unit } from "../../link/unit.js";
import { escapeUrlQuery, jsonUnlessRaw } from "../../passes/escape/escapers.js";
import { demand, itemsOf, mention, type Reading, trace } from "./expressions.js";
import { Guards } from "./guards.js";
import { Shape } from "./shape.js";
import { descend, UNKNOWN, type Value } from "./value.js";
import { type Assignments, Variables } from "./variables.js";

interface FileReading extends Reading {
  /** The data of an included file, if that file is known. */
  included(include: NodeOf<"include">): Shape | undefined;
  /** Where the values start that a script gets as JSON or a URL as its query, which objects can be too. */
  takesObjects: ReadonlySet<number>;
}

/** Reads each file that `entry` reaches once, and returns the shape of its data. */
export function inferData(entry: Unit, project: Project): Shape {
  const shapes = new Map([...project.linkAll(entry)].map((unit) => [unit, new Shape("data")]));
  for (const [unit, data] of shapes) {
    const included = (include: NodeOf<"include">) => {
      const target = project.included(include, unit);
      return target && shapes.get(target);
    };
    if (unit.inputs) readNames(unit, data, included);
    else {
      const guards = new Guards();
      readBlock(unit.lowered, {
        data,
        guards,
        variables: new Variables(guards),
        included,
        takesObjects: placesOfObjects(unit),
      });
    }
  }

  const required = new Set([...shapes.values()].flatMap((data) => [...data.members.values()]));
  for (const argument of required) if (!argument.required) required.delete(argument);
  for (const shape of required) {
    shape.required = true;
    for (const source of shape.sources) required.add(source);
  }
  return shapes.get(entry) as Shape;
}

function placesOfObjects({ body }: Unit): Set<number> {
  const places = new Set<number>();
  let place = 0;
  walk(body, (node) => {
    if (node.kind === "output") place = node.span.start;
    if (node.kind === "call" && (node.callee === jsonUnlessRaw || node.callee === escapeUrlQuery))
      places.add(place);
  });
  return places;
}

/** For a language that keeps its variables in a table of its own, where any of them may be unset. */
function readNames({ inputs = [], lowered }: Unit, data: Shape, included: FileReading["included"]): void {
  for (const name of inputs) data.member(name).use();
  walk(lowered, (node) => {
    if (node.kind === "member" && node.object.kind === "data" && node.key.kind === "literal") {
      data.member(String(node.key.value)).use();
    }
    // A file that is handed the table itself reads the same data.
    const argument = node.kind === "include" && node.data.kind === "read" && included(node);
    if (argument) data.passedAs.push({ argument, inCase: false });
  });
}

function readBlock(body: Statement[], reading: FileReading): void {
  for (const statement of body) readStatement(statement, reading);
}

function readStatement(node: Statement, reading: FileReading): void {
  const { variables } = reading;
  const perhaps = (body: Statement[], variable?: Variable, value = UNKNOWN) => {
    if (variable) variables.set(variable, value);
    variables.join([variables.branch(() => readBlock(body, reading)), new Map()]);
  };

  switch (node.kind) {
    case "output":
      demand(
        trace(node.value, reading),
        reading.takesObjects.has(node.span.start) ? undefined : "text",
        reading,
      );
      break;
    case "effect":
      trace(node.value, reading);
      break;
    case "if":
      readBranches(node, reading);
      break;
    case "each":
      perhaps(node.body, node.item, itemsOf(trace(node.items, reading), node.item.name, reading));
      perhaps(node.otherwise);
      break;
    case "await": {
      const promise = trace(node.promise, reading);
      demand(promise, undefined, reading);
      const result = descend(promise, (shape) => shape.result(node.value.name));
      perhaps(node.body, node.value, result);
      perhaps(node.rejected?.body ?? []);
      break;
    }
    case "include":
      if (node.data.kind === "record") {
        const data = reading.included(node);
        for (const [name, value] of node.data.entries)
          pass(trace(value, reading), data?.member(name), reading);
      }
      for (const fill of node.fills) perhaps(fill.body);
      break;
    case "slot":
      perhaps(node.otherwise);
      break;
  }
}

function readBranches({ branches, otherwise }: NodeOf<"if">, reading: FileReading): void {
  const { guards, variables } = reading;
  const assigned: Assignments[] = [];
  const spared: Set<Shape>[] = [];
  const readBranch = (body: Statement[]) =>
    spared.push(guards.branch(() => assigned.push(variables.branch(() => readBlock(body, reading)))));

  guards.during(() => {
    for (const { test, body } of branches) {
      guards.assume(trace(test, reading));
      readBranch(body);
    }
    readBranch(otherwise);
    variables.join(assigned);
  });

  // What every branch reads belongs to every variant.
  for (const shape of spared[0] ?? []) {
    if (spared.every((members) => members.has(shape))) guards.demand({ shape, excused: 0 });
  }
}

function pass(value: Value, argument: Shape | undefined, { guards }: Reading): void {
  mention(value);
  if (argument === undefined) return;
  for (const origin of value.origins) {
    origin.shape.passedAs.push({ argument, inCase: guards.varies(origin.shape) });
    argument.sources.push(...guards.needed(origin));
  }
}
