// The token before a slash does not always show whether it divides. Acorn then parses the script up to there.

import type { Options } from "acorn";
import { load as acorn } from "../../../libraries/acorn.js";

/** Holds the code in one open bracket, or at the top level of the script. */
interface Level {
  /** These are the tokens along one branch of the template. */
  code: string;
  /**
   * These tokens affect how the next one is parsed. They run from the start of the statement or list item,
   * without the content of closed brackets. The clause is undefined if it differs between branches.
   */
  clause: string | undefined;
  /** The statement has a declaration or a square bracket, so what precedes a comma matters after it. */
  spansCommas: boolean;
}

const EMPTY: Level = { code: "", clause: "", spansCommas: false };

/** Each parse starts at the top of the script, so this limit bounds the time to compile. */
const MAX_PARSES = 100;

/**
 * An outline is a script's tokens so far, simplified so that acorn can parse them. Every literal is a string
 * and every division a remainder, so no slash is left. The fields are private so that comparing states
 * ignores them.
 */
export class Outline {
  readonly #levels: Level[];
  /** All the outlines of one script share this count. */
  readonly #parses: { left: number };
  #unfinished: string;

  constructor(levels = [EMPTY], parses = { left: MAX_PARSES }, unfinished = "") {
    this.#levels = levels;
    this.#parses = parses;
    this.#unfinished = unfinished;
  }

  /** States share outlines, so only a copy may be changed. */
  copy(): Outline {
    return new Outline([...this.#levels], this.#parses, this.#unfinished);
  }

  /** Returns the full spelling of the name that the last piece of text ended in. */
  get unfinished(): string {
    return this.#unfinished;
  }

  set unfinished(name: string) {
    this.#unfinished = name;
  }

  get spansCommas(): boolean {
    return this.#top.spansCommas;
  }

  get #top(): Level {
    return this.#levels.at(-1) as Level;
  }

  set #top(level: Level) {
    this.#levels[this.#levels.length - 1] = level;
  }

  /** `kind` is the same for tokens that are parsed alike. */
  add(token: string, kind = token): void {
    const { code, clause, spansCommas } = this.#top;
    this.#top = {
      code: `${code}${token} `,
      clause: clause === undefined ? clause : `${clause}${kind} `,
      spansCommas: spansCommas || /^(?:var|let|const|using|\[)$/.test(kind),
    };
  }

  /** Notes that nothing before this point in the bracket affects what follows. */
  startClause(): void {
    this.#top = { ...EMPTY, code: this.#top.code };
  }

  open(bracket: string): void {
    this.add(bracket);
    this.#levels.push(EMPTY);
  }

  close(bracket: string): void {
    this.add((this.#levels.pop() as Level).code + bracket, bracket);
  }

  /**
   * Checks whether the grammar allows `tokens` next. Returns undefined if the script cannot be parsed up to
   * here.
   */
  allows(tokens: string, module: boolean): boolean | undefined {
    if (this.#levels.some(({ clause }) => clause === undefined) || this.#parses.left-- <= 0) return undefined;
    const code = this.#levels.map((level) => level.code).join("");
    const stop = firstError(code + tokens, module ? "module" : "script");
    return stop < code.length ? undefined : stop === code.length + tokens.length;
  }

  /**
   * Joins the outlines of two branches. The shorter code is kept, because a loop that never ran has no
   * misplaced comma.
   */
  join(other: Outline): Outline {
    const levels = this.#levels.map((level, depth) => {
      const { code, clause, spansCommas } = other.#levels[depth] as Level;
      return {
        code: code.length < level.code.length ? code : level.code,
        clause: clause === level.clause ? clause : undefined,
        spansCommas: spansCommas || level.spansCommas,
      };
    });
    return new Outline(levels, this.#parses, this.#unfinished);
  }

  /** Checks whether every result of `allows` for this outline holds for `other` too. */
  covers(other: Outline): boolean {
    return this.#levels.every((level, depth) => {
      const { clause, spansCommas } = other.#levels[depth] as Level;
      return (level.clause === undefined || level.clause === clause) && (level.spansCommas || !spansCommas);
    });
  }
}

function firstError(code: string, sourceType: Options["sourceType"]): number {
  try {
    // An event handler is a function's body.
    acorn().parse(code, {
      ecmaVersion: "latest",
      sourceType,
      allowReturnOutsideFunction: true,
      checkPrivateFields: false,
    });
    return code.length;
  } catch (error) {
    // An error without a position is an overflow of the stack.
    return (error as { pos?: number }).pos ?? -1;
  }
}
