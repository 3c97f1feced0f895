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

/** A file or a component that is rendered in this process, with the files and functions that it calls. */
export abstract class RenderableFile<Self extends RenderableFile<Self>> {
  readonly source: Source;
  readonly limits: Required<Limits> | undefined;
  readonly #functions: Map<HostFunction, Callable>;
  readonly #parts = new Map<string, Self>();

  /** A component has the file that defines it as its `owner`. */
  constructor(
    protected readonly linked: LinkedFile,
    private readonly files: RenderableFiles<Self>,
    readonly body: Statement[],
    protected readonly owner?: Self,
  ) {
    this.source = linked.source;
    this.limits = linked.linker.compilation.compiler.limits;
    this.#functions = owner ? owner.#functions : new Map();
    if (owner) return;
    // The functions are looked up now, so that a missing one is an error while compiling.
    for (const callee of linked.secured.functions) this.#functions.set(callee, this.#findFunction(callee));
  }

  file(include: Include): Self {
    const file = this.files.get(this.linked.targetOf(include)?.file as LinkedFile);
    return include.part === undefined ? file : file.#part(include.part);
  }

  /** Returns what `make` gives for each component. The object has no prototype, so any name can be looked up. */
  mapParts<Part>(make: (part: Self) => Part): Record<string, Part> {
    const parts: Record<string, Part> = Object.create(null);
    for (const name of this.linked.bodies.parts.keys()) parts[name] = make(this.#part(name));
    return parts;
  }

  #part(name: string): Self {
    const { linked, files } = this;
    const body = linked.bodies.parts.get(name) as Statement[];
    const part = this.#parts.get(name) ?? new files.Kind(linked, files, body, files.get(linked));
    this.#parts.set(name, part);
    return part;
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
export class RenderableFiles<File extends RenderableFile<File>> {
  readonly #files = new Map<LinkedFile, File>();

  constructor(
    readonly Kind: new (
      linked: LinkedFile,
      files: RenderableFiles<File>,
      body: Statement[],
      owner?: File,
    ) => File,
    readonly bindings: Bindings,
  ) {}

  /** Also makes all that the file reaches, so that every error is found before the first render. */
  get(linked: LinkedFile): File {
    for (const file of linked.reach(this.#files))
      this.#files.set(file, new this.Kind(file, this, file.bodies.body));
    return this.#files.get(linked) as File;
  }
}
