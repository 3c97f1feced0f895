import { type ES, id } from "./estree.js";

/** These names mean the same in every generated function. */
export const DATA = id("data");
export const FIELDS = id("$");
export const CONTEXT = id("context");
export const DEPTH = id("depth");
export const SLOTS = id("slots");
export const OUT = id("out");
export const POSITION = id("position");
export const THROWN = id("thrown");
export const TAPE = id("tape");
export const AT = id("at");
export const OBJECT = id("Object");

const RESERVED = new Set([
  ...[DATA, FIELDS, CONTEXT, DEPTH, SLOTS, OUT, POSITION, THROWN, TAPE, AT, OBJECT].map(({ name }) => name),
  ...`arguments async await break case catch class const continue debugger default delete do else enum eval
    export extends false finally for function if implements import in instanceof interface let new null of
    package private protected public return static super switch this throw true try typeof var void while
    with yield undefined NaN Infinity __proto__ exports module require`.split(/\s+/),
]);

const MAX_LENGTH = 40;

/** Hands out each name once in a module, so that nothing generated can shadow anything else. */
export class Names {
  readonly #taken = new Set<string>();
  /** Maps each stem to the last suffix that it was given. */
  readonly #counts = new Map<string, number>();

  fresh(hint: string): ES.Identifier {
    const stem = hint
      .slice(0, MAX_LENGTH)
      .replace(/[^\w$]+/g, "_")
      .replace(/^(?=\d|$)/, "_");
    let count = this.#counts.get(stem) ?? 1;
    let name = stem;
    while (this.#taken.has(name) || RESERVED.has(name)) name = `${stem}_${++count}`;
    this.#counts.set(stem, count);
    this.#taken.add(name);
    return id(name);
  }
}
