import { withBudget } from "../../runtime/budget.js";
import type { RenderContext } from "../../runtime/context.js";
import { renderBytes, renderStream } from "../../runtime/output/index.js";
import type { Form } from "../emit/program.js";
import { loadScript } from "../emit/script.js";
import type { Statement } from "../ir/nodes.js";
import { optimise } from "../passes/optimise/index.js";
import type { Bytes, Template } from "../results.js";
import { LiveFile, LiveFiles, type LiveOptions } from "./live.js";

/** Generates each form when it is first called for. From then on it is a plain property, and a call can be inlined. */
class CompiledFile extends LiveFile<CompiledFile> {
  #optimised: Statement[] | undefined;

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
    const { source } = this;
    const value = source.check(() => {
      this.#optimised ??= optimise(this.body, source.text.length, this.files.project.limits?.output);
      return loadScript(source, this.#optimised, form, this);
    });
    Object.defineProperty(this, form, { value });
    return value as Render;
  }
}

export function compileTemplate<Data>(source: string, options: LiveOptions): Template<Data> {
  const files = new LiveFiles(options, CompiledFile);
  const file = files.of(files.project.entry(source));
  const { project } = files;
  const { limits } = project;
  const render = file.string;

  const template = (
    limits
      ? (data, context) => withBudget(project.budget(), () => render(data, context, 0))
      : (data, context) => render(data, context, 0)
  ) as Template<Data>;
  const bytes = (data?: Data, context?: RenderContext, borrower?: unknown): Bytes => {
    const lends = borrower === bytes;
    if (!limits) return renderBytes(file.bytes, data, context, lends) as Bytes;
    return withBudget(project.budget(), () => renderBytes(file.bytes, data, context, lends) as Bytes);
  };
  template.bytes = bytes;
  template.stream = (data, context) =>
    renderStream(file.stream, data, context, project.budget()) as ReadableStream<Bytes>;
  return template;
}
