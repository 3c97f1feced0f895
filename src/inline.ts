import { linkText } from "./compiler/from-text.js";
import { compileFile } from "./compiler/template.js";
import { Source } from "./diagnostics/source.js";
import { checkLiteral } from "./inline-literal.js";
import type { Lender, Template } from "./results.js";

/** A tag gets the same array whenever it runs, so each place in the code is compiled once. */
const templates = new WeakMap<TemplateStringsArray, Template>();

/**
 * A SigMath template for HTML, written in JavaScript. The plugin precompiles it; without that,
 * it is compiled when it first renders.
 *
 * @example
 * const greet = sigil`<p>Hello, {{ $name }}</p>`;
 * greet({ name: "R&D" }); // "<p>Hello, R&amp;D</p>"
 */
export function sigil<Data = unknown>(strings: TemplateStringsArray, ..._values: never[]): Template<Data> {
  let template = templates.get(strings);
  if (template === undefined) {
    if (!Array.isArray(strings?.raw)) throw new TypeError("`sigil` is a tag. For a string, use `compile`.");
    // biome-ignore lint/suspicious/noTemplateCurlyInString: stands for what was written, in the frame
    checkLiteral(new Source(strings.raw.join("${…}")), 0, strings.raw, strings[0]);
    template = compileLater(strings[0] as string);
    templates.set(strings, template);
  }
  return template;
}

function compileLater(text: string): Template {
  let compiled: Template | undefined;
  const get = () => (compiled ??= compileFile(linkText(text, {}), {}));
  const template = ((data, context) => get()(data, context)) as Template;
  template.bytes = (data, context, borrower?: unknown) => {
    const { bytes } = get();
    return (bytes as Lender)(data, context, borrower === template.bytes && bytes);
  };
  template.stream = (data, context) => get().stream(data, context);
  return Object.defineProperty(template, "parts", { get: () => get().parts });
}
