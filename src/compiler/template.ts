import { withBudget } from "../../runtime/limits/budget.js";
import { renderBytes, renderStream } from "../../runtime/output/index.js";
import type { RenderContext } from "../../runtime/values/context.js";
import { runtimeExport } from "../dialects/index.js";
import type { Form } from "../emit/program.js";
import type { Statement } from "../ir/nodes.js";
import type { Bytes, Part, Template } from "../results.js";
import type { LinkedFile } from "./linked-file.js";
import { type Bindings, budgetFor, RenderableFile, RenderableFiles } from "./renderable.js";
import { functionGenerator, optimiser } from "./stages.js";

/** Generates each form on first use. From then on the form is a plain property, so that a call can be inlined. */
export class CompiledFile extends RenderableFile<CompiledFile> {
  readonly runtime = runtimeExport;
  readonly #optimise: (body: Statement[]) => Statement[] = this.owner
    ? this.owner.#optimise
    : optimiser(this.source, this.linked.bodies, this.limits);
  readonly #generator: (form: Form) => unknown = functionGenerator(
    this.source,
    () => this.#optimise(this.body),
    this,
  );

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
  const file = includableFile(linked, bindings);
  // A component is compiled on first use, since most are only rendered by templates.
  const parts = file.mapParts((part) =>
    withForms(part, (data, context, depth) => part.string(data, context, depth)),
  );
  return Object.assign(withForms<Data>(file, file.string), { parts });
}

/** The result has the functions through which another template includes the file. */
export function includableFile(linked: LinkedFile, bindings: Bindings): CompiledFile {
  return new RenderableFiles(CompiledFile, bindings).get(linked);
}

export function withForms<Data>(file: CompiledFile, render: CompiledFile["string"]): Part<Data> {
  const { limits } = file;
  const template = (
    limits
      ? (data, context) => withBudget(budgetFor(limits), () => render(data, context, 0))
      : (data, context) => render(data, context, 0)
  ) as Part<Data>;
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
