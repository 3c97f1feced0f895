import type { ES, Reference } from "../estree.js";
import * as js from "../estree.js";
import type { FunctionEmitter } from "../function.js";
import { OUT } from "../names.js";
import type { Form } from "../program.js";
import type { Output, Writer } from "./writer.js";

export class StringWriter implements Writer {
  readonly form: Form = "string";
  readonly params = [];

  constructor(
    protected readonly emitter: FunctionEmitter,
    protected readonly target: Reference = OUT,
  ) {}

  open(): ES.Statement[] {
    return [js.declare("let", OUT, js.literal(""))];
  }

  close(): ES.Statement[] {
    return [js.returns(OUT)];
  }

  write(text: string, output?: Output): ES.Statement[] {
    const { target } = this;
    if (!output) return [js.set(target, this.emitter.program.literal(text), "+=")];
    if (!text) return [js.set(target, this.#value(output), "+=")];
    // The two are added to the output one by one, because joining two short strings first would copy them.
    return [js.set(target, js.sum([target, this.emitter.program.literal(text), this.#value(output)]))];
  }

  insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[] {
    return [js.set(this.target, js.call(callee, args), "+=")];
  }

  pausePoint(): ES.Statement[] {
    return [];
  }

  into(target: Reference): Writer {
    return new StringWriter(this.emitter, target);
  }

  #value({ value, charged, span }: Output): ES.Expression {
    const text = this.emitter.emit(value);
    return charged ? this.emitter.program.call("chargeOutput", [text], span) : text;
  }
}
