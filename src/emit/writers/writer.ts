import type { NodeOf } from "../../ir/nodes.js";
import type { ES, Reference } from "../estree.js";
import type { Form } from "../program.js";

export type Output = NodeOf<"output">;

/** Emits the code that writes output, which is all that differs between the forms of a template. */
export interface Writer {
  /** The generated function calls other files, and passes them fills, in this form. */
  readonly form: Form;
  /** These parameters come before the function's own. */
  readonly params: ES.Identifier[];
  /** Emits the start of a function. */
  open(): ES.Statement[];
  /** Emits the return from a function, with what it has written. */
  close(): ES.Statement[];
  /** Writes a constant text and the value after it. Either may be missing. */
  write(text: string, output?: Output): ES.Statement[];
  /** Writes what another file or a fill renders. */
  insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[];
  /** Emits the point in each iteration of a loop at which a stream may pause. */
  pausePoint(): ES.Statement[];
  /** Returns a writer that appends to the string variable `target`. */
  into(target: Reference): Writer;
}
