import type { Span } from "../../diagnostics/problem.js";

export type Operator = "*" | "/" | "+" | "-" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||" | "??";

export type Term = { span: Span } & (
  | { kind: "constant"; value: string | number | boolean }
  /** A number with more digits than a double holds. */
  | { kind: "numeral"; digits: string }
  /** The name includes its sigil. */
  | { kind: "variable"; name: string }
  | { kind: "path"; base: Term; keys: Term[] }
  | { kind: "list"; items: Term[] }
  /** The span is that of the name. */
  | { kind: "call"; name: string; args: Term[] }
  | { kind: "prefix"; operator: "!" | "-"; operand: Term }
  | { kind: "infix"; operator: Operator; left: Term; right: Term }
);

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

export interface Section {
  body: Part[];
  span: Span;
}

export type Part = { span: Span } & (
  | { kind: "text"; text: string }
  | { kind: "print"; value: Term }
  | { kind: "assign"; name: string; value: Term }
  | { kind: "if"; branches: (Section & { test: Term })[]; otherwise: Part[] }
  | { kind: "each"; items: Term; item: string; key?: string; body: Part[]; otherwise: Part[] }
  /** A layout is an include with fills. */
  | { kind: "include"; path: string; args: Map<string, Term>; fills: (Section & { name: string })[] }
  | { kind: "slot"; name: string; otherwise: Part[] }
  | {
      kind: "await";
      promise: Term;
      value?: string;
      body: Part[];
      rejected?: { error?: string; body: Part[] };
    }
  | { kind: "import"; specifier: string; names: { imported: string; local: string }[] }
);

export type PartOf<Kind extends Part["kind"]> = Part & { kind: Kind };
