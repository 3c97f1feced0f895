// Pages (.mv) and store templates (.mvt) share this syntax tree.

import type { Span } from "../../diagnostics/problem.js";
import type { Operator } from "./operators.js";

/** A `setting` is a member of `l.settings` in a store template, and a `bare` name has no prefix. */
export type ScopeName = "local" | "global" | "system" | "setting" | "bare";

export type Step = { kind: "member" | "index"; key: Term };

/** An lvalue is something that can be assigned to: a variable, or a member or an element of one. */
export type LValue = { span: Span; steps: Step[] } & (
  | { kind: "variable"; scope: ScopeName; name: string }
  /** This variable's name is computed while rendering. */
  | { kind: "named"; name: Term }
);

export type Term =
  | LValue
  | ({ span: Span } & (
      | { kind: "constant"; value: string | number }
      | { kind: "increment"; lvalue: LValue; by: 1 | -1; yields: "old" | "new" }
      | { kind: "NOT" | "BITOC" | "ISNULL"; operand: Term }
      | { kind: "binary"; operator: Operator; left: Term; right: Term }
      /** `condition` is the parsed fourth argument of an array search, if that is a constant string. */
      | { kind: "call"; name: string; args: Term[]; condition?: Term }
    ));

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

export const isLValue = (term: Term): term is LValue => term.kind === "variable" || term.kind === "named";

export type Encoder = "encodeentities" | "encodeattribute" | "encodejavascriptstring" | "slugify";
export type LoopKind = "while" | "for" | "foreach" | "call";

export interface LoopRange {
  index?: LValue;
  first?: Term;
  next?: Term;
  last?: Term;
  count?: Term;
}

export type Command = { span: Span } & (
  | { kind: "text"; text: string }
  | { kind: "print"; value: Term; encoder?: Encoder }
  | { kind: "hide"; fields: LValue[] }
  | { kind: "assign"; lvalue: LValue; value: Term }
  | { kind: "reference"; lvalue: LValue; target: LValue }
  | { kind: "capture"; lvalue: LValue; body: Command[] }
  | { kind: "if"; branches: { test: Term; body: Command[]; span: Span }[]; otherwise: Command[] }
  | { kind: "while"; test: Term; body: Command[] }
  | { kind: "for"; range: LoopRange; test?: Term; body: Command[] }
  | { kind: "foreach"; iterator: LValue; array: LValue; range: LoopRange; body: Command[] }
  | { kind: "break" | "continue"; loop: LoopKind; tag: string }
  | { kind: "return"; value?: Term }
  | { kind: "exit" }
  | { kind: "include"; file: string }
  | { kind: "item"; name: string; param: string; body: Command[] }
  | { kind: "fragment"; code: string }
  | { kind: "do"; file: Term; call: TermOf<"call">; lvalue?: LValue }
  | { kind: "call"; attributes: [name: string, value: Term][]; body: Command[] }
);

export type CommandOf<Kind extends Command["kind"]> = Command & { kind: Kind };

/** Records what decides whether a function, or the code outside all functions, may print. */
export interface PrintSummary {
  /** The code may print or exit by itself, apart from the functions that it calls. */
  prints: boolean;
  /** These are the lower-case names of the functions that the code calls. */
  calls: Set<string>;
}

export interface Definition extends PrintSummary {
  name: string;
  span: Span;
  parameters: { name: string; byReference: boolean }[];
  body: Command[];
}

export interface Document {
  body: Command[];
  /** The keys are in lower case. */
  functions: ReadonlyMap<string, Definition>;
  includes: boolean;
}
