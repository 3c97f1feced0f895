import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

export const invalidDataType = (cause: string) =>
  problem(
    "syntax",
    `cannot read the type: ${cause}`,
    "Write one TypeScript type: {{#data { title: string; tags?: string[] } }}.",
  );

/** What a function or an operator needs of a value. A list holds the texts among which it chooses. */
export type Expected = keyof typeof EXPECTED | readonly string[];

const EXPECTED = {
  text: "a value that can be printed",
  number: "a number",
  time: "a time",
  list: "a list",
  texts: "a list of values that can be printed",
  numbers: "a list of numbers",
  sized: "a text or a list",
  object: "an object",
};

/** A value as the template writes it, with the name of its type. */
export interface Typed {
  text: string;
  type: string;
}

/** What a value is, where that leads to advice. */
export type ValueKind = "list" | "object" | "function" | "promise" | "text" | "missing" | undefined;

/** An expression or a type may run to many lines. */
function short(text: string, most = 60): string {
  return (text.length > most ? `${text.slice(0, most)}…` : text).replace(/\s+/g, " ");
}

const described = ({ text, type }: Typed) =>
  text === type ? short(text) : `${short(text)} of type ${short(type, 100)}`;

export function unknownMember(owner: string, type: string | undefined, name: string, known: string[]) {
  const listed =
    known.length > 0
      ? `It has ${known.slice(0, 12).join(", ")}${known.length > 12 ? ", …" : "."}`
      : undefined;
  const reason = `${type ? described({ text: owner, type }) : owner} has no member ${quote(name)}`;
  return problem("unknown-member", reason, didYouMean(name, known) ?? listed);
}

export const memberOfVariant = (owner: string, name: string) =>
  problem(
    "unknown-member",
    `only some variants of ${short(owner)} have the member ${quote(name)}`,
    "Read it in an #if that picks such a variant, or give it a default with ??.",
  );

export function unfitOperand(value: Typed, kind: ValueKind, expected: Expected, user?: string) {
  const wanted =
    typeof expected === "string" ? EXPECTED[expected] : expected.filter(Boolean).map(quote).join(" or ");
  const reason =
    user === undefined
      ? `cannot print ${described(value)}`
      : user === "#each"
        ? `cannot loop over ${described(value)}`
        : `${/^\w/.test(user) ? user : quote(user)} needs ${wanted}, not ${described(value)}`;
  return problem("wrong-type", reason, adviceFor(kind, expected));
}

function adviceFor(kind: ValueKind, expected: Expected): string | undefined {
  if (kind === "promise") return "Wait for it with #await.";
  if (kind === "function")
    return "A function in the data is never called. Use a getter, or #import a function.";
  if (kind === "missing" && expected === "time") return "A missing time is an error. Test it with #if first.";
  if (kind === "text" && expected === "list") return "To get a list from a text, use split.";
  if (kind === "list" && expected === "text") return "Use join or #each.";
  return kind === "object" && expected === "text" ? "Use one of its members, or json." : undefined;
}

export const wrongArgument = (
  user: string,
  key: string | undefined,
  value: Typed,
  wanted: string | undefined,
  hint?: string,
) =>
  problem(
    "wrong-type",
    wanted
      ? `${user} needs ${short(wanted, 100)}${key ? ` as ${key}` : ""}, not ${described(value)}`
      : `${user} cannot take ${described(value)}${key ? ` as ${key}` : ""}`,
    hint && short(hint, 200),
  );

export const unknownArgument = (user: string, name: string, known: string[]) =>
  problem("unknown-argument", `${user} takes no ${quote(name)}`, didYouMean(name, known));

export const missingArguments = (user: string, names: string[]) =>
  problem(
    "missing-argument",
    `${user} needs the argument${names.length > 1 ? "s" : ""} ${names.map(quote).join(", ")}`,
  );

export const unfitArguments = (user: string, detail: string | undefined) =>
  problem("wrong-type", `the arguments do not fit the data of ${user}`, detail && short(detail, 200));

export const unfitCount = (name: string, given: number, type: string) =>
  problem(
    "argument-count",
    `${name} cannot take ${given} argument${given === 1 ? "" : "s"}`,
    `Its type is ${type}.`,
  );

export const notAFunction = (value: Typed) => problem("wrong-type", `cannot call ${described(value)}`);

export const neverEqual = (left: Typed, right: Typed, hint?: string) =>
  problem("never-equal", `${described(left)} never equals ${described(right)}`, hint);

/** TypeScript's own message about a type or an import. */
export function invalidType([first = "", ...details]: string[]) {
  const reason = first.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  const [head = "", ...rest] = reason.replace(/\.$/, "").split(/\. (?=[A-Z])/);
  return problem("invalid-type", head, [...rest, ...details].join(" ") || undefined);
}

export const tooLargeToCheck = () =>
  problem(
    "too-large-to-check",
    "this file is too large for TypeScript to follow, so not all of it is checked",
    "Move parts of it into components.",
  );
