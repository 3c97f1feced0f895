import type { RuntimeName } from "../../ir/functions.js";
import type { ES, Reference } from "../estree.js";
import * as js from "../estree.js";
import type { FunctionEmitter } from "../function.js";
import { AT, TAPE } from "../names.js";
import type { Form } from "../program.js";
import { StringWriter } from "./string.js";
import type { Output, Writer } from "./writer.js";

/**
 * Records a tape, which the runtime turns into UTF-8. Each call takes the offset in the tape and returns the
 * next one.
 */
export class TapeWriter implements Writer {
  readonly form: Form = "bytes";
  readonly params = [TAPE, AT];
  protected readonly at: Reference = AT;

  constructor(protected readonly emitter: FunctionEmitter) {}

  open(): ES.Statement[] {
    return [];
  }

  close(): ES.Statement[] {
    return [js.returns(AT)];
  }

  write(text: string, output?: Output): ES.Statement[] {
    const { program } = this.emitter;
    const [recorder, ...args] = output ? this.#recording(output) : (["recordConstant"] as const);
    const call = program.call(recorder, [TAPE, this.at, program.constant(text), ...args], output?.span);
    return [js.set(this.at, call)];
  }

  insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[] {
    return [js.set(AT, js.call(callee, [TAPE, AT, ...args]))];
  }

  pausePoint(): ES.Statement[] {
    return [];
  }

  into(target: Reference): Writer {
    return new StringWriter(this.emitter, target);
  }

  /** Chooses the function that records a value, and emits its last arguments. */
  #recording({ value, charged, span }: Output): [RuntimeName, ...ES.Expression[]] {
    const { program, emit } = this.emitter;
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
