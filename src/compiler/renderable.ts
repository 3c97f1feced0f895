import type { TemplateError } from "../../runtime/errors/error.js";
import { locateNested } from "../../runtime/errors/stack.js";
import { type Budget, createBudget, type Limits } from "../../runtime/limits/budget.js";
import { importNotSupplied } from "../diagnostics/catalogue/includes.js";
import type { Source } from "../diagnostics/source.js";
import type { HostFunction, Statement } from "../ir/nodes.js";
import type { LinkedFile } from "./linked-file.js";
import type { Include } from "./stages.js";

type Callable = (...args: unknown[]) => unknown;

/** The functions from outside that a template calls when it is rendered in this process. */
export interface Bindings {
  /** The option `functions`. */
  functions?: Record<string, unknown>;
  /** Supplies what `#import` names, for a driver that has loaded the modules. */
  imported?: (specifier: string, name: string, importer: string | undefined) => unknown;
}

export function functionNames(functions: Bindings["functions"]): string[] {
  return Object.keys(functions ?? {}).filter((name) => typeof functions?.[name] === "function");
}

/** A fresh budget for one render, if there are limits. */
export function budgetFor(limits: Required<Limits> | undefined): Budget | undefined {
  return limits && createBudget(limits.steps, limits.output, limits.depth);
}

/** A file that is rendered in this process, with the files and functions that it calls. */
export abstract class RenderableFile<Self> {
  readonly source: Source;
  readonly body: Statement[];
  readonly limits: Required<Limits> | undefined;
  readonly #functions = new Map<HostFunction, Callable>();

  constructor(
    private readonly linked: LinkedFile,
    private readonly files: RenderableFiles<Self>,
  ) {
    this.source = linked.source;
    this.body = linked.body;
    this.limits = linked.linker.compilation.compiler.limits;
    // The functions are looked up now, so that a missing one is an error while compiling.
    for (const callee of linked.secured.functions) this.#functions.set(callee, this.#findFunction(callee));
  }

  file(include: Include): Self {
    return this.files.get(this.linked.targetOf(include)?.file as LinkedFile);
  }

  findFile(include: Include, name: string): Self | undefined {
    const file = this.linked.linker.linkComputed(include, name, this.linked);
    return file && this.files.get(file);
  }

  host(callee: HostFunction): Callable {
    return this.#functions.get(callee) as Callable;
  }

  /** Gives an error its position as the runtime's `locate` does, and adds the template's line to it. */
  readonly locate = (thrown: unknown, position: string): TemplateError => {
    const error = locateNested(thrown, position, this.source.filename);
    if (
      error.frame === undefined &&
      `${error.line}:${error.column}` === position &&
      error.filename === this.source.filename
    ) {
      const { message, stack } = error;
      error.frame = this.source.frame(error.line, error.column);
      error.message += `\n${error.frame}`;
      error.stack = stack?.replace(message, () => error.message);
    }
    return error;
  };

  #findFunction({ name, module }: HostFunction): Callable {
    const { functions = {}, imported } = this.files.bindings;
    const given = (key: string) => (Object.hasOwn(functions, key) ? functions[key] : undefined);
    if (module === undefined) return given(name) as Callable;
    const found =
      imported?.(module.specifier, name, this.source.filename) ?? given(module.localName) ?? given(name);
    if (typeof found === "function") return found as Callable;
    throw this.linked.withIncludeChain(
      this.source.error(module.span, importNotSupplied(name, module.specifier)),
    );
  }
}

/** The files of one template, each made once. */
export class RenderableFiles<File> {
  readonly #files = new Map<LinkedFile, File>();

  constructor(
    private readonly Kind: new (linked: LinkedFile, files: RenderableFiles<File>) => File,
    readonly bindings: Bindings,
  ) {}

  /** Also makes all that the file reaches, so that every error is found before the first render. */
  get(linked: LinkedFile): File {
    for (const file of linked.reach(this.#files)) this.#files.set(file, new this.Kind(file, this));
    return this.#files.get(linked) as File;
  }
}
