import type { Source } from "../../../diagnostics/source.js";
import { variable } from "../../../ir/build.js";
import type { Expression, HostFunction, Variable } from "../../../ir/nodes.js";
import type { Settings } from "../../dialect.js";
import { findBuiltIn } from "../functions.js";
import type { Definition, Document } from "../syntax.js";
import { VariableTable } from "./variable-table.js";

/** Describes a function that the file defines. `holder` is the variable that holds its compiled form. */
export interface DefinedFunction {
  definition: Definition;
  holder: Variable;
}

/** Holds the state that all the functions of a file share while they are lowered. */
export class FileState {
  readonly variables = new VariableTable("file");
  /** This map and `functions` have lower-case keys, because Miva Script ignores case. */
  readonly hosts: ReadonlyMap<string, HostFunction>;
  readonly functions: ReadonlyMap<string, DefinedFunction>;
  /**
   * Maps the lower-case name of each variable to its spelling, if it is read from the data before it is
   * assigned.
   */
  readonly inputs = new Map<string, string | undefined>();

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    readonly document: Document,
    readonly inStore: boolean,
  ) {
    this.hosts = new Map(Array.from(settings.hosts, ([name, host]) => [name.toLowerCase(), host]));
    this.functions = new Map(
      Array.from(document.functions, ([key, definition]) => [
        key,
        { definition, holder: variable(definition.name) },
      ]),
    );
    this.#propagatePrinting();
  }

  /** Every frame leads to the state of the whole render, so functions can use the file's frame for that. */
  get frame(): Expression {
    return this.variables.frame;
  }

  /** Tells whether a call may print or exit. An unknown function may, because another file can define it. */
  prints(key: string): boolean {
    const defined = this.document.functions.get(key);
    if (defined !== undefined) return defined.prints;
    return !this.inStore && !this.hosts.has(key) && (!findBuiltIn(key) || key.startsWith("miva_array_sort"));
  }

  /** Marks every function that calls a printing function as printing too. */
  #propagatePrinting(): void {
    const callers = new Map<string, Definition[]>();
    for (const definition of this.document.functions.values()) {
      for (const key of definition.calls) {
        const known = callers.get(key);
        if (known === undefined) callers.set(key, [definition]);
        else known.push(definition);
      }
    }
    // The Set serves as a work list, because iteration also visits the keys that are added on the way.
    const printing = new Set([...callers.keys()].filter((key) => this.prints(key)));
    for (const key of printing) {
      for (const caller of callers.get(key) ?? []) {
        caller.prints = true;
        printing.add(caller.name.toLowerCase());
      }
    }
  }
}
