import type { Span } from "../diagnostics/problem.js";
import type { Statement, Variable } from "../ir/nodes.js";
import type { Callable, ES } from "./estree.js";
import * as js from "./estree.js";
import { Locals } from "./locals.js";
import { CONTEXT, DATA, DEPTH, FIELDS, PLACE, SLOTS, THROWN } from "./names.js";
import type { Form, Program } from "./program.js";
import { emitBlock } from "./statements.js";
import { StreamWriter } from "./writers/stream.js";
import { StringWriter } from "./writers/string.js";
import { TapeWriter } from "./writers/tape.js";
import type { Writer } from "./writers/writer.js";

const WRITERS = { string: StringWriter, bytes: TapeWriter, stream: StreamWriter };

/** What the outermost function of a file turns out to need. */
interface Entry {
  /** Fills arrive in this form, whatever a part of the file is written as. */
  readonly form: Form;
  readsFields: boolean;
  /** It takes the parameters that only includers pass. */
  isNested: boolean;
}

/** One generated function: a file's, a fragment's or a fill's. */
export class Routine {
  readonly locals: Locals;
  readonly entry: Entry;
  writer: Writer;
  isInLoop = false;
  /** What the variable `place` is known to hold here. */
  #place: string | undefined;
  #firstPlace: string | undefined;

  constructor(
    readonly program: Program,
    form: Form,
    private readonly outer?: Routine,
  ) {
    this.locals = new Locals(program, outer?.locals);
    this.entry = outer?.entry ?? { form, readsFields: false, isNested: false };
    this.writer = new WRITERS[form](this);
  }

  /** Notes where a failure from here on is reported: nothing, if that has not changed. */
  moveTo(span: Span): ES.Expression[] {
    const place = this.program.source.place(span);
    if (place === this.#place) return [];
    this.#place = place;
    this.#firstPlace ??= place;
    return [js.assign(PLACE, js.literal(place))];
  }

  mark(span: Span): ES.Statement[] {
    return this.moveTo(span).map(js.statement);
  }

  /** Emits code that may not run. */
  branch<Result>(emit: () => Result): Result {
    const before = this.#place;
    const result = emit();
    if (this.#place !== before) this.#place = undefined;
    return result;
  }

  /** Emits code that may run any number of times. */
  loop<Result>(emit: () => Result): Result {
    const outer = this.isInLoop;
    this.isInLoop = true;
    this.#place = undefined;
    const result = this.branch(emit);
    this.isInLoop = outer;
    return result;
  }

  /** A function within this one. */
  nested(form: Form, body: Statement[], params: Variable[] = [], locals: Variable[] = []): ES.Expression {
    const inner = new Routine(this.program, form, this);
    const names = params.map((param) => inner.locals.param(param));
    inner.locals.hoist(locals);
    return js.closure(inner.finish(emitBlock(body, inner), names));
  }

  /** Wraps `body` in one `try`, which costs nothing until something fails. */
  finish(body: ES.Statement[], params: ES.Identifier[]): Callable {
    const { program, writer } = this;
    const start = [...writer.open(), ...this.locals.declarations];
    const steps = [...body, ...writer.close()];
    const shape = { params: [...writer.params, ...params], generator: writer.form === "stream" };
    if (this.#firstPlace === undefined) return { ...shape, body: js.block([...start, ...steps]) };

    const { filename } = program.source;
    const error = program.call(this.outer || this.entry.isNested ? "locateNested" : "locate", [
      THROWN,
      PLACE,
      ...(filename ? [js.literal(filename)] : []),
    ]);
    const handler = js.block([{ type: "ThrowStatement", argument: error }]);
    const first = steps[0]?.type === "ExpressionStatement" ? steps[0].expression : undefined;
    const startsWithPlace = first?.type === "AssignmentExpression" && first.left === PLACE;
    return {
      ...shape,
      body: js.block([
        ...start,
        js.declare("let", PLACE, js.literal(this.#firstPlace)),
        {
          type: "TryStatement",
          block: js.block(startsWithPlace ? steps.slice(1) : steps),
          handler: { type: "CatchClause", param: THROWN, body: handler },
        },
      ]),
    };
  }
}

/** The function that renders a whole file in one form. `isNested` says that it takes a depth and fills. */
export function emitEntry(program: Program, form: Form): Callable & { isNested: boolean } {
  const routine = new Routine(program, form);
  routine.locals.hoist([...program.usages].filter(([, usage]) => !usage.owner).map(([variable]) => variable));
  const body = emitBlock(program.body, routine);
  const { readsFields, isNested } = routine.entry;
  if (readsFields)
    routine.locals.declarations.push(js.declare("const", FIELDS, program.call("fields", [DATA])));
  return { ...routine.finish(body, isNested ? [DATA, CONTEXT, DEPTH, SLOTS] : [DATA, CONTEXT]), isNested };
}
