import type { Source } from "../diagnostics/source.js";
import type { ES } from "./estree.js";
import { Printout } from "./print.js";

/** Counts the statements and expressions that are still held as syntax trees. */
export interface Backlog {
  nodes: number;
}

/** A list is printed once it holds this many statements and expressions, at any depth. */
const MAX_UNPRINTED = 5000;

/**
 * Collects the statements of a block. A syntax tree takes about ten times the memory of its text, so a
 * long block is printed in parts while it is built. Those parts are not indented.
 */
export class StatementList {
  readonly statements: ES.Statement[] = [];
  /** How many of the first statements are printed parts. */
  #printed = 0;
  readonly #unprintedBefore: number;

  constructor(
    private readonly source: Source,
    private readonly unprinted: Backlog,
  ) {
    this.#unprintedBefore = unprinted.nodes;
  }

  add(statements: ES.Statement[]): void {
    const { unprinted } = this;
    for (let index = 0; index < statements.length; index++)
      this.statements.push(statements[index] as ES.Statement);
    unprinted.nodes += statements.length;
    if (unprinted.nodes - this.#unprintedBefore < MAX_UNPRINTED) return;
    const part = new Printout(this.source, this.statements.splice(this.#printed), "");
    this.#printed = this.statements.push(part.toStatement());
    unprinted.nodes = this.#unprintedBefore;
  }
}
