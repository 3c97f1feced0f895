// A template that is found while rendering may have been made for another output form than its includer's.

import type { RenderContext } from "../values/context.js";
import { needsStream } from "../values/loop.js";
import { textOfBytes } from "./bytes.js";
import { collect } from "./capture.js";
import { EMPTY } from "./entries.js";
import { recordVerbatim } from "./record.js";
import type { Steps } from "./stream.js";
import type { Tape } from "./tape.js";

type Arguments = [data: unknown, context: RenderContext | undefined, depth: number];

/** An includable has the functions that a file's module exports for its includers. Only `string` is required. */
export interface Includable {
  readonly string: (...args: Arguments) => string;
  readonly bytes?: (tape: Tape, at: number, ...args: Arguments) => number;
  readonly stream?: (...args: Arguments) => Steps;
}

type Form<Name extends keyof Includable> = NonNullable<Includable[Name]>;

export function includableBytes(bytes: Form<"bytes">): Includable {
  return { bytes, string: (...args) => textOfBytes((tape, at) => bytes(tape, at, ...args)) };
}

export function includableStream(stream: Form<"stream">): Includable {
  const string: Form<"string"> = (...args) => {
    const { done, value } = collect(stream(...args)).next();
    return done ? value : needsStream();
  };
  return { stream, string };
}

export function bytesOf(template: Includable): Form<"bytes"> {
  return template.bytes ?? ((tape, at, ...args) => recordVerbatim(tape, at, EMPTY, template.string(...args)));
}

export function streamOf(template: Includable): Form<"stream"> {
  return (
    template.stream ??
    function* (...args) {
      yield template.string(...args);
    }
  );
}
