import { feedEmbedded, lose } from "../embedded/index.js";
import type { State } from "../state.js";
import { decodeReferences } from "./references.js";

/** Longer than any name of a character reference. Only a number padded with zeros can go on. */
const MAX_REFERENCE = 40;

/** One pass over a piece of the template's text, which changes its own copy of the state. */
export class Reader {
  readonly state: State;
  /** The previous text's tail, then this text. */
  readonly input: string;
  /** Where this text starts in `input`. */
  readonly start: number;
  position = 0;
  /** Where in `input` the latest attribute value began. */
  valueStart = -1;

  constructor(state: State, text: string) {
    this.state = { ...state, tail: "" };
    this.input = state.tail + text;
    this.start = state.tail.length;
  }

  get done(): boolean {
    return this.position >= this.input.length;
  }

  /** Consumes what a sticky pattern matches here. */
  take(pattern: RegExp): string {
    const from = this.position;
    pattern.lastIndex = from;
    if (!pattern.test(this.input)) return "";
    this.position = pattern.lastIndex;
    return this.input.slice(from, this.position);
  }

  /** The next match of a global pattern. */
  find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.input);
  }

  /** Consumes the rest, keeping as the tail its longest end that starts one of the `markers`. */
  finish(...markers: string[]): void {
    const longest = Math.max(...markers.map((marker) => marker.length));
    let from = Math.max(this.position, this.input.length - longest);
    const starts = (end: string) => markers.some((marker) => marker.startsWith(end));
    while (from < this.input.length && !starts(this.input.slice(from).toLowerCase())) from++;
    this.state.tail = this.input.slice(from);
    this.position = this.input.length;
  }

  /** Hands content without character references to the embedded language, which has seen the tail already. */
  feedRaw(end: number): void {
    const { state } = this;
    const text = this.input.slice(Math.max(this.position, this.start), end);
    if (state.embedded && text) state.embedded = feedEmbedded(state.embedded, text);
  }

  /** Consumes content with character references, and returns what the embedded language was handed. */
  feedDecoded(end: number): string {
    const { state } = this;
    const text = state.reference + this.input.slice(this.position, end);
    const last = end === this.input.length ? text.lastIndexOf("&") : -1;
    const pending = last >= 0 && /^&#?\w*$/.test(text.slice(last)) ? text.slice(last) : "";
    state.reference = pending.slice(0, MAX_REFERENCE);
    this.position = end;
    if (!state.embedded) return "";
    const whole = text.slice(0, text.length - pending.length);
    const decoded = decodeReferences(whole, state);
    state.embedded =
      pending.length > MAX_REFERENCE ? lose(state.embedded) : feedEmbedded(state.embedded, decoded);
    return decoded;
  }
}
