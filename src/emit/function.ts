import type { Span } from "../diagnostics/problem.js";
import type { Expression, Statement, Variable } from "../ir/nodes.js";
import { variableUsages } from "../ir/usage.js";
import type { Callable, ES } from "./estree.js";
import * as js from "./estree.js";
import { emitExpression } from "./expressions.js";
import { Locals } from "./locals.js";
import { CONTEXT, DATA, DEPTH, FIELDS, OUT, POSITION, SLOTS, THROWN } from "./names.js";
import type { Form, Program } from "./program.js";
import { emitBlock } from "./statements.js";
import { StreamWriter } from "./writers/stream.js";
import { StringWriter } from "./writers/string.js";
import { TapeWriter } from "./writers/tape.js";
import type { Writer } from "./writers/writer.js";

const WRITERS = { string: StringWriter, bytes: TapeWriter, stream: StreamWriter };

/** Records what the outermost function of a file turns out to need. */
interface FileFunction {
  /** The includer passes its fills in this form, even to a nested function of another form. */
  readonly form: Form;
  readsFields: boolean;
  /** Says that the function takes `depth` and `slots`, which only an including file passes. */
  takesSlots: boolean;
}

/** Holds the state for emitting one function: that of a file, a fragment or a fill. */
export class FunctionEmitter {
  readonly locals: Locals;
  readonly fileFunction: FileFunction;
  writer: Writer;
  isInLoop = false;
  /** The generated variable `position` is known to have this value here. */
  #position: string | undefined;
  #firstPosition: string | undefined;

  constructor(
    readonly program: Program,
    form: Form,
    private readonly outer?: FunctionEmitter,
  ) {
    this.locals = new Locals(program, outer?.locals);
    this.fileFunction = outer?.fileFunction ?? { form, readsFields: false, takesSlots: false };
    this.writer = new WRITERS[form](this);
  }

  /** Emits an expression within this function. */
  readonly emit = (node: Expression): ES.Expression => emitExpression(node, this);

  /** Emits the assignment that makes later errors point at `span`, or nothing if they already do. */
  positionUpdate(span: Span): ES.Expression[] {
    const position = this.program.source.formatPosition(span);
    if (position === this.#position) return [];
    this.#position = position;
    this.#firstPosition ??= position;
    return [js.assign(POSITION, js.literal(position))];
  }

  setPosition(span: Span): ES.Statement[] {
    return this.positionUpdate(span).map(js.statement);
  }

  /** Emits code that may not run. */
  branch<Result>(emit: () => Result): Result {
    const before = this.#position;
    const result = emit();
    if (this.#position !== before) this.#position = undefined;
    return result;
  }

  /** Emits code that may run any number of times. */
  loop<Result>(emit: () => Result): Result {
    const outer = this.isInLoop;
    this.isInLoop = true;
    this.#position = undefined;
    const result = this.branch(emit);
    this.isInLoop = outer;
    return result;
  }

  /** Emits a function within this one. It takes `further` after `params`. */
  nested(
    form: Form,
    body: Statement[],
    params: Variable[] = [],
    locals: Variable[] = [],
    further: ES.Identifier[] = [],
  ): ES.Expression {
    const inner = new FunctionEmitter(this.program, form, this);
    const names = params.map((param) => inner.locals.param(param));
    inner.locals.hoist(locals);
    return js.closure(inner.finish(emitBlock(body, inner), [...names, ...further]));
  }

  /**
   * Completes the function. One `try` around `body` adds the position to any error, and costs nothing until
   * then.
   */
  finish(body: ES.Statement[], params: ES.Identifier[]): Callable {
    const { program, writer } = this;
    const steps = this.#firstPosition !== undefined && setsPosition(body[0]) ? body.slice(1) : body.slice();
    const only =
      this.outer && writer.form === "string" && steps.length === 1 ? appendedToOut(steps[0]) : undefined;
    const start = only ? this.locals.declarations : writer.open().concat(this.locals.declarations);
    if (only) steps[0] = js.returns(only);
    else steps.push(...writer.close());
    const shape = { params: [...writer.params, ...params], generator: writer.form === "stream" };
    if (this.#firstPosition === undefined) return { ...shape, body: js.block([...start, ...steps]) };

    const { filename } = program.source;
    const error = program.call(this.outer || this.fileFunction.takesSlots ? "locateNested" : "locate", [
      THROWN,
      POSITION,
      ...(filename ? [js.literal(filename)] : []),
    ]);
    const handler = js.block([{ type: "ThrowStatement", argument: error }]);
    return {
      ...shape,
      body: js.block([
        ...start,
        js.declare("let", POSITION, js.literal(this.#firstPosition)),
        {
          type: "TryStatement",
          block: js.block(steps),
          handler: { type: "CatchClause", param: THROWN, body: handler },
        },
      ]),
    };
  }
}

function assignmentIn(statement: ES.Statement | undefined): ES.AssignmentExpression | undefined {
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "AssignmentExpression" ? expression : undefined;
}

const setsPosition = (statement: ES.Statement | undefined) => assignmentIn(statement)?.left === POSITION;

/** Returns the text in `out += text`. A nested function that does nothing else returns it at once. */
function appendedToOut(statement: ES.Statement | undefined): ES.Expression | undefined {
  const assignment = assignmentIn(statement);
  return assignment?.left === OUT && assignment.operator === "+=" ? assignment.right : undefined;
}

/** Emits the function that renders a whole file or component in one form. */
export function emitFileFunction(
  program: Program,
  statements: Statement[],
  form: Form,
): Callable & { takesSlots: boolean } {
  const emitter = new FunctionEmitter(program, form);
  emitter.locals.hoist(
    [...variableUsages(statements)].filter(([, usage]) => !usage.owner).map(([variable]) => variable),
  );
  const body = emitBlock(statements, emitter);
  const { readsFields, takesSlots } = emitter.fileFunction;
  if (readsFields)
    emitter.locals.declarations.push(js.declare("const", FIELDS, program.call("fields", [DATA])));
  return {
    ...emitter.finish(body, takesSlots ? [DATA, CONTEXT, DEPTH, SLOTS] : [DATA, CONTEXT]),
    takesSlots,
  };
}
