import { withBudget } from "../../runtime/limits/budget.js";
import type { RenderContext } from "../../runtime/values/context.js";
import { renderFile } from "../interpret/statements.js";
import type { Expression } from "../ir/nodes.js";
import type { Interpreted } from "../results.js";
import type { LinkedFile } from "./linked-file.js";
import { type Bindings, budgetFor, RenderableFile, RenderableFiles } from "./renderable.js";

class InterpretedFile extends RenderableFile<InterpretedFile> {
  readonly constants = new Map<Expression, unknown>();
}

/** A function that renders a linked file without generating code. */
export function interpretFile<Data>(linked: LinkedFile, bindings: Bindings): Interpreted<Data> {
  const file = new RenderableFiles(InterpretedFile, bindings).get(linked);
  return Object.assign(renderer(file), { parts: file.mapParts(renderer) });
}

function renderer(file: InterpretedFile): (data?: unknown, context?: RenderContext) => string {
  return (data, context) => {
    const render = () => renderFile({ file, data, context, depth: 0 });
    const budget = budgetFor(file.limits);
    return budget ? withBudget(budget, render) : render();
  };
}
