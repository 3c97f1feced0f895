import {
  type Budget,
  createBudget,
  type Limits,
  MAX_CALL_DEPTH,
  spend,
  withBudget,
} from "../../runtime/budget.js";
import { locate, TemplateError } from "../../runtime/error.js";
import { normalizePath } from "../../runtime/path.js";
import {
  fileNotFound,
  fileNotRead,
  includedFileUnfinished,
  includedTooDeeply,
  outsideRoot,
  tooManyCopies,
  unknownSlot,
} from "../diagnostics/catalogue/includes.js";
import { MAX_ERRORS, type Source } from "../diagnostics/source.js";
import type { HostFunction, NodeOf, Statement } from "../ir/nodes.js";
import { type Mapper, mapChildren } from "../ir/walk.js";
import { limitsOf, type Options } from "../options.js";
import { includedLanguage, isMarkup, type Language, languageOf, ownLanguage } from "./language.js";
import { folderOf, isAbsolute, isInside, joinPath } from "./paths.js";
import { readUnit, type Unit } from "./unit.js";

export type Include = NodeOf<"include">;

export interface ProjectOptions extends Omit<Options, "functions"> {
  /** The names of the host's functions. */
  hosts: Iterable<string>;
  /** Finds a file by other rules than its path from the includer, as a bundler's aliases do. */
  resolve?: (written: string, includer: string | undefined) => string | undefined;
  /** Without `load`, take every named file to exist, and leave finding it to whoever imports it. */
  trustNames?: boolean;
  /** The first file's language, when an includer has settled it. Unlike `escape`, it does not bind further files. */
  language?: Language;
}

/** A file whose includes are settled. */
export interface Linked {
  /** An include of a missing file has become its fallback. */
  body: Statement[];
  /** The file that each include with a constant name means, by `keyOf`. Only `trustNames` leaves a unit out. */
  targets: Map<string, { path: string; unit?: Unit }>;
}

/** How much of a chain of includes an error shows. */
const MAX_LINKS = 30;

/** What asking `load` in vain costs. A miss is not remembered, since data can think of any number of names. */
const MISS_STEPS = 100;

/** In characters. Where case does not matter, one file has thousands of names, and each is compiled anew. */
const MAX_COPIED = 1_000_000;
const COPY_OVERHEAD = 100;

export const keyOf = ({ path, fromRoot }: Include) => `${fromRoot ? "root" : "here"}:${path}`;

/** A template and the files that it reaches, each read once. */
export class Project {
  readonly limits: Required<Limits> | undefined;
  readonly root: string;
  readonly #hosts: ReadonlyMap<string, HostFunction>;
  readonly #units = new Map<string, Unit>();
  readonly #linked = new Map<Unit, Linked>();
  /** The include that first led to each file. */
  readonly #origins = new Map<Unit, { includer: Unit; include: Include; depth: number }>();

  readonly #texts = new Set<string>();
  #copied = 0;

  constructor(private readonly options: ProjectOptions) {
    this.limits = limitsOf(options);
    this.root = options.root === undefined ? folderOf(options.filename) : normalizePath(options.root);
    this.#hosts = new Map([...options.hosts].map((name) => [name, { name }]));
  }

  /** A fresh budget for one render, if there are limits. */
  budget(): Budget | undefined {
    const { limits } = this;
    return limits && createBudget(limits.steps, limits.output, limits.depth);
  }

  /** Reads the template that the caller gave. */
  entry(text: string | Source, isExpression = false): Unit {
    const { filename } = this.options;
    const language = this.options.language ?? languageOf(filename, this.options);
    const unit = this.#read(text, filename, language, isExpression);
    if (filename !== undefined && !isExpression)
      this.#units.set(unitKey(normalizePath(filename), language), unit);
    return unit;
  }

  /** Reads and checks the files that `unit` itself includes. */
  link(unit: Unit): Linked {
    let linked = this.#linked.get(unit);
    if (linked === undefined) {
      const targets: Linked["targets"] = new Map();
      const body = unit.includes ? this.reaching(unit, () => this.#settleAll(unit, targets)) : unit.body;
      linked = { body, targets };
      this.#linked.set(unit, linked);
    }
    return linked;
  }

  /** Links every file that `unit` reaches by constant names, and returns them all. */
  linkAll(unit: Unit): Set<Unit> {
    const reached = new Set([unit]);
    // Depth first, so that a loader which never runs out of files soon meets the limit.
    const pending = [unit];
    for (let next = pending.pop(); next; next = pending.pop()) {
      for (const target of this.link(next).targets.values()) {
        if (target.unit === undefined || reached.has(target.unit)) continue;
        reached.add(target.unit);
        pending.push(target.unit);
      }
    }
    return reached;
  }

  /** The file that an include with a constant name means, unless `trustNames` has left it unread. */
  included(include: Include, includer: Unit): Unit | undefined {
    return this.link(includer).targets.get(keyOf(include))?.unit;
  }

  /** Where the names of an include start from. */
  folderFor(include: Include, includer: Unit): string {
    return include.fromRoot ? this.root : folderOf(includer.source.filename);
  }

  /** The file that a computed name means. Data may have chosen it, so it never lies outside the root. */
  find(include: Include, name: string, includer: Unit): Unit | undefined {
    const path = joinPath(this.folderFor(include, includer), name);
    const unit = isInside(this.root, path) ? this.#open(path, name, include, includer) : undefined;
    if (unit) checkFit(include, name, includer, unit);
    else spend(MISS_STEPS);
    return unit;
  }

  /** Runs `step`, adding to an error the includes that led to `unit`. */
  reaching<Result>(unit: Unit, step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      let origin = this.#origins.get(unit);
      for (let links = 0; origin && links < MAX_LINKS; links++) {
        addLink(error, origin.include, origin.includer);
        origin = this.#origins.get(origin.includer);
      }
      throw error;
    }
  }

  /** Goes on past a faulty include, so that one run can report several. */
  #settleAll(unit: Unit, targets: Linked["targets"]): Statement[] {
    const errors: TemplateError[] = [];
    const statement = (node: Statement) => {
      if (node.kind !== "include" || typeof node.path !== "string" || errors.length >= MAX_ERRORS)
        return node;
      try {
        return this.#settle(node, node.path, unit, targets);
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        errors.push(error, ...(error.others?.splice(0) ?? []));
        return { ...node, otherwise: undefined };
      }
    };
    // From the outside in: the includes in a fallback count only if it is needed.
    const mapper: Mapper = {
      expression: (node) => mapChildren(node, mapper),
      block: (nodes) =>
        nodes.flatMap((node) => {
          const settled = statement(node);
          return Array.isArray(settled) ? mapper.block(settled) : mapChildren(settled, mapper);
        }),
    };
    const body = mapper.block(unit.body);
    const [first, ...others] = errors;
    if (first) throw Object.assign(first, { others });
    return body;
  }

  #settle(
    include: Include,
    written: string,
    includer: Unit,
    targets: Linked["targets"],
  ): Statement | Statement[] {
    const { load, resolve, untrusted, trustNames } = this.options;
    const { source } = includer;
    const plain =
      isAbsolute(written) && !include.fromRoot
        ? normalizePath(written)
        : joinPath(this.folderFor(include, includer), written);
    const path = (include.fromRoot ? undefined : resolve?.(written, source.filename)) ?? plain;
    const isAllowed = !(untrusted || include.fromRoot) || isInside(this.root, path);
    const unit = isAllowed ? this.#open(path, written, include, includer) : undefined;

    if (unit) checkFit(include, written, includer, unit);
    else if (!(isAllowed && trustNames && !load)) {
      if (include.otherwise) return include.otherwise;
      throw source.error(
        include.span,
        isAllowed ? fileNotFound(written, path, !!load) : outsideRoot(written),
      );
    }
    targets.set(keyOf(include), { path, unit });
    return { ...include, otherwise: undefined };
  }

  #open(path: string, written: string, include: Include, includer: Unit): Unit | undefined {
    const language = includedLanguage(written, includer, this.options);
    const known = this.#units.get(unitKey(path, language));
    if (known) return known;

    const depth = (this.#origins.get(includer)?.depth ?? 0) + 1;
    if (depth > MAX_CALL_DEPTH) throw includer.source.error(include.span, includedTooDeeply(MAX_CALL_DEPTH));
    try {
      const text = this.options.load?.(path);
      if (text == null) return undefined;
      if (this.options.untrusted && !this.#affords(text))
        throw includer.source.error(include.span, tooManyCopies(written));
      // A render that happens to be the first to need a file does not pay for compiling it.
      const unit = withBudget(undefined, () => this.#read(text, path, language));
      this.#units.set(unitKey(path, language), unit);
      this.#origins.set(unit, { includer, include, depth });
      return unit;
    } catch (cause) {
      if (cause instanceof TemplateError && cause.line) throw addLink(cause, include, includer);
      const isOutside = (cause as { code?: unknown } | null)?.code === "outside-root";
      const problem = isOutside ? outsideRoot(written) : fileNotRead(written, cause);
      throw Object.assign(includer.source.error(include.span, problem), { cause });
    }
  }

  #affords(text: string): boolean {
    if (!this.#texts.has(text)) {
      this.#texts.add(text);
      return true;
    }
    this.#copied += COPY_OVERHEAD + text.length;
    return this.#copied <= MAX_COPIED;
  }

  #read(text: string | Source, filename: string | undefined, language: Language, isExpression = false): Unit {
    const { options } = this;
    return readUnit(text, filename, {
      ...language,
      strict: !!options.strict,
      untrusted: !!options.untrusted,
      hosts: this.#hosts,
      schemes: options.schemes,
      limited: this.limits !== undefined,
      isExpression,
      escapeOf: (path) => includedLanguage(path, language, options).escape,
      ownEscapeOf: (path) => ownLanguage(path, language, options).escape,
    });
  }
}

const unitKey = (path: string, language: Language) => `${language.dialect}:${language.escape}:${path}`;

function addLink(error: unknown, include: Include, { source }: Unit): unknown {
  return error instanceof TemplateError ? locate(error, source.place(include.span), source.filename) : error;
}

/** Refuses an include that would lose text, or leave the escaper in the dark. */
function checkFit(include: Include, written: string, { source, escape: mode }: Unit, included: Unit): void {
  if (included.endsInside && isMarkup(mode)) {
    throw source.error(include.span, includedFileUnfinished(written, included.endsInside));
  }
  const lost = include.fills.find(({ name }) => !included.slots.has(name));
  if (lost) throw source.error(lost.span, unknownSlot(lost.name, written, included.slots));
}
