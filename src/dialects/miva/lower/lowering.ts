import { variable } from "../../../ir/build.js";
import type { Definition } from "../syntax.js";
import type { FileState } from "./file-state.js";
import type { EnclosingBlock } from "./flow.js";
import { VariableTable } from "./variable-table.js";

/** Holds the state of lowering one function, or the commands outside all functions. */
export class Lowering {
  readonly locals: VariableTable;
  /** These are the loops and captures around the current command, outermost first. */
  readonly enclosingBlocks: EnclosingBlock[] = [];
  /** This variable holds a value while the text that its calls printed is written out. */
  readonly pending = variable("value");
  readonly printed = variable("printed");
  /** This is true from lowering a call that may print until the code that writes out its text is added. */
  mayHavePrinted = false;
  /** Comparing a counter before and after lowering some code shows whether the code has effects or markup. */
  effectCount = 0;
  markupCount = 0;

  constructor(
    readonly file: FileState,
    readonly definition?: Definition,
  ) {
    this.locals = definition === undefined ? file.variables : new VariableTable("function");
  }
}
