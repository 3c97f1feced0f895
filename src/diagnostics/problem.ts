/** A span is a range of a source's text, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A problem is an entry of the catalogue. It says what is wrong, but not where. */
export interface Problem {
  code: string;
  /** The reason is in lower case and has no full stop, because it follows "file:line:column: ". */
  reason: string;
  /** The hint gives advice in whole sentences. */
  hint?: string;
}

/** A warning is about something that compiles but is probably not what the author meant. */
export interface Warning extends Problem {
  /** The message is the whole text, laid out like that of an error. */
  message: string;
  filename?: string;
  line: number;
  column: number;
  frame: string;
}

export function problem(code: string, reason: string, hint?: string): Problem {
  return { code, reason, hint };
}

/** Quotes template text in a message, which should stay short however long the text is. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
