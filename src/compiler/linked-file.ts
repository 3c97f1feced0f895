import { locate, TemplateError } from "../../runtime/errors/error.js";
import type { Source } from "../diagnostics/source.js";
import { isLocal } from "../ir/includes.js";
import type { Linker } from "./linker.js";
import { type Bodies, bodiesOf, type Include, type SecuredFile } from "./stages.js";

/** The file that an include names. `file` is undefined if the host cannot read files. */
export interface Target {
  path: string;
  file?: LinkedFile;
}

/** The include that first led to a file, `depth` includes away from the entry. */
export interface Inclusion {
  includer: LinkedFile;
  include: Include;
  depth: number;
}

/** How much of a chain of includes an error shows. */
const MAX_LINKS = 30;

const keyOf = ({ path, fromRoot }: Include) => `${fromRoot ? "root" : "here"}:${path}`;

/** One variant of a file (its language and its root), with the files that it includes. */
export class LinkedFile {
  /** A copy, so that later warnings do not get into the compiler's cache. */
  readonly source: Source;
  /** In them, an include of a missing file has become its fallback. */
  bodies: Bodies;
  /** Whether another root could change this file or one that it reaches. If not, all roots share it. */
  needsRoot = true;
  /** How many includes deep the files below it go. */
  height = 0;
  readonly #targets = new Map<string, Target>();

  constructor(
    /** Normalised. A template without a name has the empty path. */
    readonly path: string,
    readonly secured: SecuredFile,
    readonly linker: Linker,
    /** The paths of the files that it embeds. */
    readonly embedded: string[],
    readonly inclusion?: Inclusion,
  ) {
    this.source = secured.source.copy();
    this.bodies = bodiesOf(secured);
  }

  get isStrict(): boolean {
    return !!this.linker.compilation.compiler.options.strict;
  }

  get targets(): Iterable<Target> {
    return this.#targets.values();
  }

  /** Undefined for a computed name, and for a missing file that has a fallback. */
  targetOf(include: Include): Target | undefined {
    return isLocal(include) ? { path: this.path, file: this } : this.#targets.get(keyOf(include));
  }

  setTarget(include: Include, target: Target): void {
    this.#targets.set(keyOf(include), target);
  }

  /** This file and all that it reaches by constant names, without entering those that are `known`. */
  reach(known?: { has(file: LinkedFile): boolean }): LinkedFile[] {
    if (known?.has(this)) return [];
    const reached = new Set<LinkedFile>([this]);
    const pending: LinkedFile[] = [this];
    for (let next = pending.pop(); next; next = pending.pop()) {
      for (const { file } of next.targets) {
        if (file === undefined || reached.has(file) || known?.has(file)) continue;
        reached.add(file);
        pending.push(file);
      }
    }
    return [...reached];
  }

  /** Adds to an error the includes that led to this file, and returns it. */
  withIncludeChain(error: unknown): unknown {
    let { inclusion } = this;
    for (let links = 0; inclusion && links < MAX_LINKS; links++) {
      reachedFrom(error, inclusion.include, inclusion.includer);
      inclusion = inclusion.includer.inclusion;
    }
    return error;
  }
}

/** Adds one include to an error's chain, and returns the error. */
export function reachedFrom(error: unknown, include: Include, { source }: LinkedFile): unknown {
  return error instanceof TemplateError
    ? locate(error, source.formatPosition(include.span), source.filename)
    : error;
}
