import { read } from "../../ir/build.js";
import { mayWait } from "../../ir/waiting.js";
import type { ES, Reference } from "../estree.js";
import * as js from "../estree.js";
import { AT, TAPE } from "../names.js";
import type { Form } from "../program.js";
import { StringWriter } from "./string.js";
import { TapeWriter } from "./tape.js";
import type { Output, Writer } from "./writer.js";

/** Records a tape in a generator, which pauses whenever there is a chunk to send. */
export class StreamWriter extends TapeWriter {
  override readonly form: Form = "stream";
  override readonly params = [];
  protected override readonly at = js.member(TAPE, AT.name);

  override open(): ES.Statement[] {
    return [js.declare("const", TAPE, this.emitter.program.call("streamTape", []))];
  }

  override close(): ES.Statement[] {
    return [js.returns()];
  }

  /** A wait sends the tape and starts it afresh, so a value that may wait is computed before it is recorded. */
  override write(text: string, output?: Output): ES.Statement[] {
    if (!output || !mayWait(output.value)) return super.write(text, output);
    const value = this.emitter.program.temporary(output, "value");
    const steps = [
      ...(text ? super.write(text) : []),
      this.emitter.locals.bind(value, this.emitter.emit(output.value)),
      ...super.write("", { ...output, value: read(value) }),
    ];
    return [js.block(steps)];
  }

  override insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[] {
    return [js.statement(js.yields(js.call(callee, args), true)), ...this.pausePoint()];
  }

  override pausePoint(): ES.Statement[] {
    return [js.when(this.emitter.program.call("hasChunk", [TAPE]), [js.statement(js.yields())])];
  }

  override into(target: Reference): Writer {
    return new CollectingWriter(this.emitter, target);
  }
}

/** Builds a string within a stream, where included files are generators too. */
class CollectingWriter extends StringWriter {
  override readonly form: Form = "stream";

  override insert(callee: ES.Expression, args: ES.Expression[]): ES.Statement[] {
    const steps = this.emitter.program.call("collect", [js.call(callee, args)]);
    return [js.set(this.target, js.yields(steps, true), "+=")];
  }

  override into(target: Reference): Writer {
    return new CollectingWriter(this.emitter, target);
  }
}
