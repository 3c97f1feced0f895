import {
  hiddenEndTag,
  hiddenNoscriptEnd,
  inMisnestedForeign,
} from "../../../diagnostics/catalogue/escaping.js";
import { type Mode, Refusal, refuse, type State } from "../state.js";
import { asComment } from "./conditional.js";
import { ESCAPABLE_TEXT, RAW_TEXT } from "./elements.js";
import * as html from "./html.js";
import { Reader } from "./reader.js";
import * as tags from "./tags.js";
import * as xml from "./xml.js";

type Steps = Record<Mode, (reader: Reader) => void>;

const HTML: Steps = {
  ...tags,
  text: html.text,
  rawText: html.rawText,
  comment: html.comment,
  cdata: html.cdata,
  declaration: html.declaration,
  instruction: html.declaration,
};
const XML: Steps = { ...HTML, ...xml };

export interface Advanced {
  state: State;
  /** If the text opens an attribute's value and ends inside it, this is the offset where the value starts. */
  valueStart?: number;
}

/** Describes one step of the tokenizer, which began in `mode` and read the text from `start` to `end`. */
interface Step {
  mode: Mode;
  start: number;
  end: number;
  /** Names the tag whose ">" the step has read. */
  endedTag?: string;
  isSelfClosing: boolean;
}

/** Is told each step, and the state after it. It may miss whole tags that are not `SPECIAL`, and is told nothing in comments. */
export type OnStep = (step: Step, state: State) => void;

/** Follows the tokenizer through a piece of text. Where the text was split makes no difference. */
export function advance(from: State, text: string, onStep?: OnStep): Advanced {
  if (text === "") return { state: from };
  if (from.conditional === undefined) return read(from, text, onStep);
  const comment = new Reader(asComment(from), text);
  html.comment(comment);
  return comment.state.mode === "comment"
    ? readConditional(from, text, 0, comment.state.tail)
    : read(asComment(from), text, onStep);
}

/**
 * Follows the markup in a conditional comment from `start` on. `tail` is the tail of the comment, not of that
 * markup.
 */
function readConditional(from: State, text: string, start: number, tail: string): Advanced {
  const inner = { ...from, conditional: tail };
  try {
    const { state, valueStart } = read(inner, text.slice(start));
    return { state, valueStart: valueStart === undefined ? undefined : start + valueStart };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { state: asComment(inner) };
    throw thrown;
  }
}

function read(from: State, text: string, onStep?: OnStep): Advanced {
  const reader = new Reader(from, text);
  const { state } = reader;
  const steps = state.xml ? XML : HTML;
  while (!reader.done) {
    const { offset } = reader;
    const { mode, tag, noscript, misnested } = state;
    const mayBeConditional = html.startsConditional(reader);
    steps[mode](reader);
    onStep?.(stepOf(reader, mode, tag, offset), state);
    if (mayBeConditional && state.mode === "comment") {
      return readConditional(
        { ...state, mode: "declaration", tail: "" },
        text,
        Math.max(0, offset - reader.start),
        state.tail,
      );
    }
    // With scripts on, a browser ends <noscript> at that tag wherever it stands.
    if (noscript && mode !== "text" && /<\/noscript/i.test(reader.input.slice(offset, reader.offset)))
      refuse(hiddenNoscriptEnd);
    if (misnested) checkMisnestedContent(state, mode, reader.input.slice(offset, reader.offset));
  }
  const began = state.mode === "value" && reader.valueStart >= 0;
  return { state, valueStart: began ? reader.valueStart - reader.start : undefined };
}

function stepOf({ state, input, start, offset }: Reader, mode: Mode, tag: string, from: number): Step {
  const endsTag = mode === "beforeName" && (state.mode === "text" || state.mode === "rawText");
  const isSelfClosing = endsTag && input[offset - 2] === "/";
  return {
    mode,
    start: from - start,
    end: offset - start,
    endedTag: endsTag ? tag : undefined,
    isSelfClosing,
  };
}

/**
 * After misnested tags, an element such as `<script>` may hold raw text or markup. The compiler reads it only
 * as long as both would mean the same.
 */
function checkMisnestedContent(state: State, mode: Mode, text: string): void {
  if (mode !== "text" && mode !== "rawText") {
    const isRaw = (name: string) => RAW_TEXT.has(name) || ESCAPABLE_TEXT.has(name);
    const hidden = state.foreign.find(({ name }) => isRaw(name) && text.toLowerCase().includes(`</${name}`));
    if (hidden) refuse(hiddenEndTag(hidden.name));
    return;
  }
  const isCode = state.mode === "rawText" ? state.embedded : state.code;
  const hasTag =
    state.mode === "rawText"
      ? /<(?:[a-z!/?]|$)/i.test(text)
      : isCode && state.mode !== "text" && state.mode !== "cdata";
  if (hasTag || (isCode && /&(?:[#a-z]|$)/i.test(text)))
    state.embedded = { language: "opaque", problem: inMisnestedForeign };
}
