import type { RuntimeName } from "../../ir/functions.js";
import type { Expression } from "../../ir/nodes.js";
import type { ES, Reference } from "../estree.js";
import * as js from "../estree.js";
import { emitExpression } from "../expressions.js";
import { AT, TAPE } from "../names.js";
import type { Form } from "../program.js";
import type { Routine } from "../routine.js";
import { StringWriter } from "./string.js";
import type { Output, Writer } from "./writer.js";

/** Records a tape, which the runtime plays into UTF-8. Every call takes the tape's position and gives the next. */
export class TapeWriter implements Writer {
  readonly form: Form = "bytes";
  readonly params = [TAPE, AT];
  protected readonly at: Reference = AT;

  constructor(protected readonly routine: Routine) {}

  open(): ES.Statement[] {
    return [];
  }

  close(): ES.Statement[] {
    return [js.returns(AT)];
  }

  write(text: string, output?: Output): ES.Statement[] {
    const { program } = this.routine;
    const [recorder, ...args] = output ? this.#recording(output) : (["recordConstant"] as const);
    const call = program.call(recorder, [TAPE, this.at, program.constant(text), ...args], output?.span);
    return [js.set(this.at, call)];
  }

  insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[] {
    return [js.set(AT, js.call(callee, [TAPE, AT, ...args]))];
  }

  pace(): ES.Statement[] {
    return [];
  }

  into(target: Reference): Writer {
    return new StringWriter(this.routine, target);
  }

  /** The function that records a value, and its last arguments. */
  #recording({ value, charged, span }: Output): [RuntimeName, ...ES.Expression[]] {
    const { program } = this.routine;
    const emit = (node: Expression) => emitExpression(node, this.routine);
    if (value.kind === "call" && value.callee.recorder) {
      const { name, recorder, chargingRecorder } = value.callee;
      const args = value.args.map(emit);
      if (!charged) return [recorder, ...args];
      if (chargingRecorder) return [chargingRecorder, ...args];
      return [recorder, program.call("chargeEscaped", [program.runtime(name), ...args], span)];
    }
    return ["recordVerbatim", charged ? program.call("chargeOutput", [emit(value)], span) : emit(value)];
  }
}
