import { withBudget } from "../../runtime/limits/budget.js";
import { renderBytes, renderStream } from "../../runtime/output/index.js";
import type { RenderContext } from "../../runtime/values/context.js";
import type { Form } from "../emit/program.js";
import type { Bytes, Template } from "../results.js";
import type { LinkedFile } from "./linked-file.js";
import { type Bindings, budgetFor, RenderableFile, RenderableFiles } from "./renderable.js";
import { functionGenerator } from "./stages.js";

/** Generates each form on first use. From then on the form is a plain property, so that a call can be inlined. */
class CompiledFile extends RenderableFile<CompiledFile> {
  readonly #generator: (form: Form) => unknown = functionGenerator(this, this.limits, this);

  get string(): (data: unknown, context: RenderContext | undefined, depth: number) => string {
    return this.#generate("string");
  }

  get bytes(): Parameters<typeof renderBytes>[0] {
    return this.#generate("bytes");
  }

  get stream(): Parameters<typeof renderStream>[0] {
    return this.#generate("stream");
  }

  #generate<Render>(form: Form): Render {
    const value = this.#generator(form);
    Object.defineProperty(this, form, { value });
    return value as Render;
  }
}

/** Generates the functions that render a linked file. */
export function compileFile<Data>(linked: LinkedFile, bindings: Bindings): Template<Data> {
  const file = new RenderableFiles(CompiledFile, bindings).get(linked);
  const { limits } = file;
  const render = file.string;

  const template = (
    limits
      ? (data, context) => withBudget(budgetFor(limits), () => render(data, context, 0))
      : (data, context) => render(data, context, 0)
  ) as Template<Data>;
  const bytes = (data?: Data, context?: RenderContext, borrower?: unknown): Bytes => {
    const lends = borrower === bytes;
    if (!limits) return renderBytes(file.bytes, data, context, lends) as Bytes;
    return withBudget(budgetFor(limits), () => renderBytes(file.bytes, data, context, lends) as Bytes);
  };
  template.bytes = bytes;
  template.stream = (data, context) =>
    renderStream(file.stream, data, context, budgetFor(limits)) as ReadableStream<Bytes>;
  return template;
}
