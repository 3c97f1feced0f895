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
  /** The compiler has just added a closing quote, so the template's unquoted value must end here. */
  | "afterAddedQuote"
  | "rawText"
  | "comment"
  | "cdata"
  /** The parser is in `<!…>`, or in HTML also in `<?…>`. */
  | "declaration"
  | "instruction";

/**
 * Describes where a parser stands after some of the output. A state is plain data of bounded size. It forgets
 * what no longer matters, so that the states of different branches become equal again.
 */
export interface State {
  xml: boolean;
  mode: Mode;
  /**
   * Holds the end of the text so far, if that may start a marker such as `<!--`. It is read again with the
   * next text.
   */
  tail: string;
  /** Holds an unfinished character reference, such as `&am`. */
  reference: string;
  /**
   * Names the tag that is being read, with a slash if it is an end tag, or the element whose content is being
   * read.
   */
  tag: string;
  attribute: string;
  quote: string;
  /**
   * Holds the value of the tag's controlling attribute, such as a script's `type`. See
   * `isControllingAttribute`.
   */
  controlling?: string;
  /**
   * A value was printed in an attribute whose meaning depends on a controlling attribute that had not come
   * yet.
   */
  awaitsControlling?: boolean;
  /** Lists the open elements, from the outermost `<svg>` or `<math>` inwards. */
  foreign: readonly OpenElement[];
  /**
   * The tags in `<svg>` or `<math>` do not nest properly, so a parser may have other elements open than
   * `foreign`.
   */
  misnested?: boolean;
  /**
   * Names the open `<script>` or `<style>` in `foreign`, whose content is markup too. In XML, it names an
   * open DOCTYPE.
   */
  code?: string;
  noscript: boolean;
  /** The parser is right after `<pre>`, `<textarea>` or `<!--`, or in the name of an XML instruction. */
  justOpened?: boolean;
  /**
   * In a script, the level is 1 after `<!--`. It is 2 after a further `<script`, where `</script>` does not
   * end the element.
   */
  scriptEscapeLevel?: 1 | 2;
  /**
   * In a conditional comment, this is the comment's own `tail`, and the other fields follow the markup in it.
   */
  conditional?: string;
  /** Holds the state of the language that is embedded in this attribute or element. */
  embedded?: Embedded;
}

/** This placeholder stands for a part of a name that is not known while compiling. */
export const UNKNOWN = "\0";

const MAX_NAME = 64;

/** Joins the parts of a name. A long one is cut, since no long name has a meaning of its own. */
export function extendName(name: string, more: string): string {
  return (name + more).slice(0, MAX_NAME).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function initialState(xml: boolean): State {
  const empty = { tail: "", reference: "", tag: "", attribute: "", quote: "" };
  // Every key is set here, so that equal states serialise alike.
  const unset = {
    controlling: undefined,
    awaitsControlling: undefined,
    justOpened: undefined,
    scriptEscapeLevel: undefined,
  };
  return {
    xml,
    mode: "text",
    ...empty,
    ...unset,
    foreign: [],
    misnested: undefined,
    conditional: undefined,
    code: undefined,
    noscript: false,
    embedded: undefined,
  };
}

export function urlIn({ mode, embedded }: State): Url | undefined {
  return mode === "value" && embedded?.language === "url" ? embedded : undefined;
}

/** Checks whether what comes next would be part of a tag's or an attribute's name. */
export function isInName({ mode, tail }: State): boolean {
  if (mode === "text") return tail === "<" || tail === "</";
  return ["tagName", "beforeName", "name", "afterName", "afterAddedQuote"].includes(mode);
}

/**
 * Code that does not know its position in the template throws this. `Flow` catches it and adds the position.
 */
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

/** Describes where a file or a fill ends, if other markup could not safely follow it. */
export function unfinished(state: State): string | undefined {
  const where = describe(state);
  if (where !== BETWEEN_ELEMENTS) return where;
  const open = state.noscript ? "noscript" : state.foreign[0]?.name;
  return open && `inside <${open}>`;
}
