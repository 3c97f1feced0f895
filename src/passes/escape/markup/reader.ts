import { feedEmbedded, makeOpaque } from "../embedded/index.js";
import type { State } from "../state.js";
import { decodeReferences } from "./references.js";

/** No named character reference is this long. Only a number that is padded with zeros can be longer. */
const MAX_REFERENCE = 40;

/** Reads one piece of the template's text, and updates its own copy of the state. */
export class Reader {
  readonly state: State;
  /** The input is the previous text's tail, followed by this text. */
  readonly input: string;
  /** This text starts at this offset of `input`. */
  readonly start: number;
  offset = 0;
  /** The latest attribute value began at this offset of `input`. */
  valueStart = -1;

  constructor(state: State, text: string) {
    this.state = { ...state, tail: "" };
    this.input = state.tail + text;
    this.start = state.tail.length;
  }

  get done(): boolean {
    return this.offset >= this.input.length;
  }

  /** Consumes what a sticky pattern matches here. */
  take(pattern: RegExp): string {
    const from = this.offset;
    pattern.lastIndex = from;
    if (!pattern.test(this.input)) return "";
    this.offset = pattern.lastIndex;
    return this.input.slice(from, this.offset);
  }

  /** Returns the next match of a global pattern, without consuming it. */
  find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.input);
  }

  /** Consumes the rest of the input. Its longest end that starts one of the `markers` is kept as the tail. */
  finish(...markers: string[]): void {
    const longest = Math.max(...markers.map((marker) => marker.length));
    let from = Math.max(this.offset, this.input.length - longest);
    const starts = (end: string) => markers.some((marker) => marker.startsWith(end));
    while (from < this.input.length && !starts(this.input.slice(from).toLowerCase())) from++;
    this.state.tail = this.input.slice(from);
    this.offset = this.input.length;
  }

  /**
   * Passes content that has no character references to the embedded language, which has seen the tail
   * already.
   */
  feedRaw(end: number): void {
    const { state } = this;
    const text = this.input.slice(Math.max(this.offset, this.start), end);
    if (state.embedded && text) state.embedded = feedEmbedded(state.embedded, text);
  }

  /**
   * Consumes content that may have character references, and returns the decoded text that the embedded
   * language got.
   */
  feedDecoded(end: number): string {
    const { state } = this;
    const text = state.reference + this.input.slice(this.offset, end);
    const last = end === this.input.length ? text.lastIndexOf("&") : -1;
    const pending = last >= 0 && /^&#?\w*$/.test(text.slice(last)) ? text.slice(last) : "";
    state.reference = pending.slice(0, MAX_REFERENCE);
    this.offset = end;
    if (!state.embedded) return "";
    const whole = text.slice(0, text.length - pending.length);
    const decoded = decodeReferences(whole, state);
    state.embedded =
      pending.length > MAX_REFERENCE ? makeOpaque(state.embedded) : feedEmbedded(state.embedded, decoded);
    return decoded;
  }
}
