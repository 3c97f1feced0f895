// Follows, while compiling, the scopes that a render will have.

import * as ir from "../../ir/build.js";
import type { Expression, Variable } from "../../ir/nodes.js";
import { Temporaries } from "../shared/temporaries.js";

/** A variable whose value is only computed if the body turns out to read it. */
export class Optional {
  isRead = false;

  constructor(readonly variable: Variable) {}

  read(): Expression {
    this.isRead = true;
    return ir.read(this.variable);
  }
}

/** Stands for one generated function: the file's, or that of a body which a helper or a partial calls. */
export class Routine {
  readonly temporaries = new Temporaries();
  /** Holds an object between two reads of it, with nothing else between them. */
  readonly object = ir.variable("object");
  /** Maps each outer block parameter that the body reads to the body's own copy. */
  readonly captured = new Map<BlockParameter, Variable>();

  constructor(readonly isFile = false) {}

  read(parameter: BlockParameter): Expression {
    if (parameter.routine === this) return parameter.value.read();
    const copy = this.captured.get(parameter) ?? ir.variable(parameter.value.variable.name);
    this.captured.set(parameter, copy);
    return ir.read(copy);
  }
}

export interface BlockParameter {
  routine: Routine;
  value: Optional;
}

/** A list of names, the innermost first. */
export interface Names<Value> {
  own: ReadonlyMap<string, Value>;
  outer: Names<Value> | undefined;
}

export function findName<Value>(innermost: Names<Value> | undefined, name: string): Value | undefined {
  for (let names = innermost; names; names = names.outer) if (names.own.has(name)) return names.own.get(name);
  return undefined;
}

/** Describes the place in a template that is being lowered. */
export interface Level {
  routine: Routine;
  /** Holds the runtime's scope. */
  scope: Optional;
  /** Holds `hbsFields` of the context. */
  fields: Optional;
  /** Holds the runtime's loop, if the `@` variables are those of an `each` in this routine. */
  loop?: Variable;
  parameters?: Names<BlockParameter>;
  /** These inline partials are sure to be defined. */
  partials?: Names<true>;
  /** The context is the file's data. */
  isRoot?: boolean;
  /** The context is neither null nor undefined. */
  hasContext?: boolean;
  /** The code runs only if a section has met a function, so it is made small and not fast. */
  isRare?: boolean;
}
