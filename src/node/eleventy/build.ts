import { relative, resolve } from "node:path";
import type { Compilation } from "../../compiler/compilation.js";
import type { Compiler } from "../../compiler/compiler.js";
import { languageOf } from "../../compiler/language.js";
import { functionNames } from "../../compiler/renderable.js";
import type { Warning } from "../../diagnostics/problem.js";
import type { Template } from "../../results.js";
import { compileWithImports } from "../imports.js";
import { toPath } from "../loader.js";
import { withSlashes } from "../paths.js";
import type { Callable, EleventyConfig, Engine, PageData } from "./config.js";
import { asMarkup, functionsOf, renderWaiting } from "./functions.js";
import { SiteHost } from "./host.js";
import type { EleventyOptions } from "./options.js";
import { sourceIn } from "./source.js";

/** A text that Eleventy has taken from a file. */
interface Input {
  text: string;
  inputPath: string;
  /** It stands in the front matter. Its result is data, which is escaped where it is printed. */
  isValue: boolean;
}

/** One run of Eleventy, in which each file is read and compiled once. */
export class Build {
  readonly #root: string;
  readonly #host: SiteHost;
  readonly #functions: Record<string, Callable>;
  readonly #compilation: Compilation;
  readonly #templates = new Map<string, Promise<Template>>();
  readonly #warned = new Set<string>();

  constructor(
    compiler: Compiler,
    config: EleventyConfig,
    private readonly options: EleventyOptions,
  ) {
    const { input, includes } = config.directories;
    const root = options.root === undefined ? undefined : resolve(toPath(options.root));
    this.#root = root ?? resolve(input);
    this.#host = new SiteHost({ ...options, root, onWarning: this.#warn }, resolve(includes));
    this.#functions = { ...functionsOf(config), ...options.functions };
    this.#compilation = compiler.start(this.#host, functionNames(this.#functions));
  }

  async render(input: Input, data: PageData, engine?: Engine): Promise<string> {
    const key = JSON.stringify(input);
    const template = this.#templates.get(key) ?? this.#compile(input, engine);
    this.#templates.set(key, template);

    const { content, layout, page } = data;
    const isLayout = !!layout && input.inputPath !== page?.inputPath;
    const own = isLayout ? { ...data, content: asMarkup(content) } : data;
    const { context } = this.options;
    return renderWaiting(await template, own, { ...context, shared: { ...own, ...context?.shared } });
  }

  async #compile({ text, inputPath, isValue }: Input, engine: Engine | undefined): Promise<Template> {
    const path = resolve(inputPath);
    const { filename, root } = this.#host.locate(path, this.#root);
    const language = isValue ? languageOf(filename, { ...this.options, escape: "none" }) : undefined;
    try {
      const file = this.#compilation.link({ filename, root, language, text: sourceIn(path, filename, text) });
      return compileWithImports(file, { functions: this.#functions, onWarning: this.#warn });
    } finally {
      // An incremental build renders only what depends on the changed file, which may be one that was missing.
      const [, ...included] = this.#compilation.dependencies.reach([filename]);
      engine?.addDependencies(inputPath, included.map(asInputPath));
    }
  }

  /** Every page that includes a file would repeat its warnings. */
  readonly #warn = (warning: Warning): void => {
    const { onWarning = ({ message }) => console.warn(`warning: ${message}`) } = this.options;
    if (!this.#warned.has(warning.message)) onWarning(warning);
    this.#warned.add(warning.message);
  };
}

const asInputPath = (path: string) => withSlashes(relative(".", path)).replace(/^(?!\.\.\/)/, "./");
