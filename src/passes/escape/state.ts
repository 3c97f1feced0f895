import type { Problem } from "../../diagnostics/problem.js";
import type { Embedded } from "./embedded/index.js";
import type { Url } from "./embedded/url.js";
import type { OpenElement } from "./markup/foreign.js";

export type Mode =
  | "text"
  | "tagName"
  | "beforeName"
  | "name"
  | "afterName"
  | "beforeValue"
  | "value"
  /** After a quote that the compiler added: the template's unquoted value must end here. */
  | "afterAddedQuote"
  | "rawText"
  | "comment"
  | "cdata"
  /** `<!…>`, and in HTML `<?…>`. */
  | "declaration"
  | "instruction";

/**
 * Where a parser stands after some of the output. It is plain data of bounded size, and forgets
 * what no longer matters, so that the states of different branches become equal again.
 */
export interface State {
  xml: boolean;
  mode: Mode;
  /** The end of the text so far, if it may be the start of a marker such as `<!--`. It is read again. */
  tail: string;
  /** An unfinished character reference, such as `&am`. */
  reference: string;
  /** The tag being read, with a slash if it is an end tag, or the element whose content is being read. */
  tag: string;
  attribute: string;
  quote: string;
  /** The value of the attribute that says what the element or its other attributes mean: see `isDecider`. */
  decider?: string;
  /** A value was printed in an attribute whose meaning `decider` had not settled yet. */
  undecided?: boolean;
  /** The open elements, from the outermost `<svg>` or `<math>` inwards. */
  foreign: readonly OpenElement[];
  /** Their tags do not nest properly, so a parser may have others open. */
  unsure?: boolean;
  /** The open `<script>` or `<style>` among them, whose content is markup too. In XML, an open DOCTYPE. */
  code?: string;
  noscript: boolean;
  /** Right after `<pre>`, `<textarea>` or `<!--`. */
  fresh?: boolean;
  /** In a script: 1 after `<!--`, and 2 after a `<script` in that, where `</script>` ends nothing. */
  hidden?: 1 | 2;
  /** Set in a conditional comment, to the comment's own `tail`. The other fields follow the markup in it. */
  conditional?: string;
  /** The language of this attribute or element. */
  embedded?: Embedded;
}

/** Stands in a name for a part that is not known while compiling. */
export const UNKNOWN = "\0";

const MAX_NAME = 64;

/** Joins the parts of a name. A long one is cut, since no long name has a meaning of its own. */
export function extendName(name: string, more: string): string {
  return (name + more).slice(0, MAX_NAME).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function initialState(xml: boolean): State {
  const empty = { tail: "", reference: "", tag: "", attribute: "", quote: "" };
  // Every key is set here, so that equal states serialise alike.
  const unset = { decider: undefined, undecided: undefined, fresh: undefined, hidden: undefined };
  return {
    xml,
    mode: "text",
    ...empty,
    ...unset,
    foreign: [],
    unsure: undefined,
    conditional: undefined,
    code: undefined,
    noscript: false,
    embedded: undefined,
  };
}

export function urlIn({ mode, embedded }: State): Url | undefined {
  return mode === "value" && embedded?.language === "url" ? embedded : undefined;
}

/** Whether what comes next would be part of a tag's or an attribute's name. */
export function isInName({ mode, tail }: State): boolean {
  if (mode === "text") return tail === "<" || tail === "</";
  return ["tagName", "beforeName", "name", "afterName", "afterAddedQuote"].includes(mode);
}

/** Thrown by code that does not know where in the template it is; the walker adds the place. */
export class Refusal {
  constructor(readonly problem: Problem) {}
}

export function refuse(problem: Problem): never {
  throw new Refusal(problem);
}

export const BETWEEN_ELEMENTS = "between elements";

/** Names a state in messages. Branches may meet only in states of the same name. */
export function describe(state: State): string {
  switch (state.conditional === undefined ? state.mode : "comment") {
    case "text":
      if (state.tail.startsWith("<")) return "inside a tag";
      return state.code ? `inside <${state.code}>` : BETWEEN_ELEMENTS;
    case "value":
      if (!state.quote) return "inside a tag";
      return `inside an attribute in ${state.quote === '"' ? "double" : "single"} quotes`;
    case "rawText":
      return `inside <${state.tag}>`;
    case "comment":
      return "inside a comment";
    case "cdata":
      return "inside a CDATA section";
    case "declaration":
      return "inside a declaration";
    case "instruction":
      return "inside a processing instruction";
    default:
      return "inside a tag";
  }
}

/** Where a file or a fill stops, if other markup could not safely follow it. */
export function unfinished(state: State): string | undefined {
  const where = describe(state);
  if (where !== BETWEEN_ELEMENTS) return where;
  const open = state.noscript ? "noscript" : state.foreign[0]?.name;
  return open && `inside <${open}>`;
}
