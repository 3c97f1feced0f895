// Each file of a chain of includes needs the demands of all the files below it. Walking the chain anew for
// each would take quadratic time, so every so often a shape keeps a list of the distinct demands below it.

import type { Passing, Shape } from "./shape.js";

/** How many includes a value is passed through before it gets a shortcut. */
const SPACING = 16;

/** How many includes each shape is passed through, counted from the last shortcut. Shapes that lead to a cycle have none. */
const distances = new WeakMap<Shape, number>();
const distanceOf = (shape: Shape) => (shape.passedAs.length === 0 ? 0 : distances.get(shape));

/** Takes the new shapes that are passed to an include, once it is known which shapes are required. */
export function addShortcuts(shapes: Set<Shape>): void {
  const waitingFor = new Map<Shape, Shape[]>();
  const unknown = new Map<Shape, number>();
  for (const shape of shapes) {
    const open = shape.passedAs.filter(({ argument }) => distanceOf(argument) === undefined);
    unknown.set(shape, open.length);
    for (const { argument } of open) {
      const waiting = waitingFor.get(argument) ?? [];
      waiting.push(shape);
      waitingFor.set(argument, waiting);
    }
  }

  const ready = [...shapes].filter((shape) => unknown.get(shape) === 0);
  for (const shape of ready) {
    const below = shape.passedAs.reduce((most, { argument }) => Math.max(most, distanceOf(argument) ?? 0), 0);
    if (below + 1 === SPACING) shape.shortcut = distinctDemands(shape);
    distances.set(shape, (below + 1) % SPACING);
    for (const waiting of waitingFor.get(shape) ?? []) {
      unknown.set(waiting, (unknown.get(waiting) as number) - 1);
      if (unknown.get(waiting) === 0) ready.push(waiting);
    }
  }
}

function distinctDemands(shape: Shape): Passing[] {
  const ids = new Map<Shape, number>();
  const idOf = (shape: Shape) => ids.get(shape) ?? ids.set(shape, ids.size).size - 1;
  const describe = (shape: Shape): unknown[] => [
    [...shape.roles],
    [shape.used, shape.required, shape.tested],
    [shape.members, shape.positions].map((children) =>
      Array.from(children, ([key, child]) => [key, describeChild(child)]),
    ),
    [shape.item, shape.awaited].map((child) => child && describeChild(child)),
  ];
  const describeChild = (child: Shape) => [
    describe(child),
    child.passedAs.map(({ argument, inCase }) => [idOf(argument), inCase]),
  ];

  const distinct = new Map<string, Passing>();
  for (const [argument, inCase] of followPassings(shape.passedAs).reached) {
    const key = JSON.stringify([inCase, describe(argument)]);
    if (!distinct.has(key)) distinct.set(key, { argument, inCase, isCovered: true });
  }
  return [...distinct.values()];
}

/**
 * The arguments that `starts` lead to, each with whether only some variants of the value get there.
 * `steps` is the work that it took.
 */
export function followPassings(starts: Passing[]): { reached: Map<Shape, boolean>; steps: number } {
  const reached = new Map<Shape, boolean>();
  const pending = [...starts];
  for (const { argument, inCase, isCovered } of pending) {
    if (reached.get(argument) === false || reached.get(argument) === inCase) continue;
    reached.set(argument, inCase);
    if (isCovered) continue;
    for (const next of argument.shortcut ?? argument.passedAs)
      pending.push(inCase ? { ...next, inCase } : next);
  }
  return { reached, steps: pending.length };
}
