// Whether a slash divides cannot always be told from the token before it. Then acorn's parser is asked.

import type { Options } from "acorn";
import { load as acorn } from "../../../libraries/acorn.js";

/** What stands in one open bracket, or at the top of the script. */
interface Level {
  /** The tokens along one way through the template's blocks. */
  code: string;
  /**
   * The tokens that bear on how the next one is parsed: those since the statement or the list's item began,
   * without what closed brackets hold. It is undefined if that depends on the way through the blocks.
   */
  clause: string | undefined;
  /** The statement has a declaration or a square bracket, so what precedes a comma matters after it. */
  spansCommas: boolean;
}

const EMPTY: Level = { code: "", clause: "", spansCommas: false };

/** Each question parses the script from its start, so their number bounds the time to compile. */
const MAX_QUESTIONS = 100;

/**
 * A script's tokens so far, in a form that can be parsed. Every literal is a string and every division a
 * remainder, so acorn meets no slash to guess about. The fields are private so that they do not tell states apart.
 */
export class Outline {
  readonly #levels: Level[];
  /** Shared by all the outlines of one script. */
  readonly #questions: { left: number };
  #unfinished: string;

  constructor(levels = [EMPTY], questions = { left: MAX_QUESTIONS }, unfinished = "") {
    this.#levels = levels;
    this.#questions = questions;
    this.#unfinished = unfinished;
  }

  /** States share outlines, so only a copy may be changed. */
  copy(): Outline {
    return new Outline([...this.#levels], this.#questions, this.#unfinished);
  }

  /** The whole of the name that the last piece of text ended in. */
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

  /** Notes that nothing before this point in the bracket bears on what follows. */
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

  /** Whether the grammar allows `tokens` next. Undefined if the script cannot be parsed up to here. */
  allows(tokens: string, module: boolean): boolean | undefined {
    if (this.#levels.some(({ clause }) => clause === undefined) || this.#questions.left-- <= 0)
      return undefined;
    const code = this.#levels.map((level) => level.code).join("");
    const stop = firstError(code + tokens, module ? "module" : "script");
    return stop < code.length ? undefined : stop === code.length + tokens.length;
  }

  /** For two ways that meet. The shorter code is kept, since a loop that never ran has misplaced no comma. */
  join(other: Outline): Outline {
    const levels = this.#levels.map((level, depth) => {
      const { code, clause, spansCommas } = other.#levels[depth] as Level;
      return {
        code: code.length < level.code.length ? code : level.code,
        clause: clause === level.clause ? clause : undefined,
        spansCommas: spansCommas || level.spansCommas,
      };
    });
    return new Outline(levels, this.#questions, this.#unfinished);
  }

  /** Whether every answer that this outline gives holds for `other` too. */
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
