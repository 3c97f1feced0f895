import type { NodeOf } from "../../ir/nodes.js";
import type { ES, Reference } from "../estree.js";
import type { Form } from "../program.js";

export type Output = NodeOf<"output">;

/** All that differs between the forms of a template: the code that gets text to the reader. */
export interface Writer {
  /** The form in which it calls other files, and hands them fills. */
  readonly form: Form;
  /** What a function takes before its own parameters. */
  readonly params: ES.Identifier[];
  /** The start of a function. */
  open(): ES.Statement[];
  /** Leaves the function, handing over what has been written. */
  close(): ES.Statement[];
  /** A constant text and the value after it. Either may be missing. */
  write(text: string, output?: Output): ES.Statement[];
  /** What another file or a fill renders. */
  insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[];
  /** Runs in each round of a loop. */
  pace(): ES.Statement[];
  /** A writer that adds to a string variable instead. */
  into(target: Reference): Writer;
}
