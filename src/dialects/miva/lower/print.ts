import type { Span } from "../../../diagnostics/problem.js";
import { assign, call, effect, output, read } from "../../../ir/build.js";
import { toJson, urlEncode } from "../../../ir/common.js";
import type { Expression, Statement } from "../../../ir/nodes.js";
import { asText } from "../coerce.js";
import { findBuiltIn } from "../functions.js";
import { JOIN } from "../operators.js";
import * as rt from "../runtime.js";
import type { Command, CommandOf, LValue, Term } from "../syntax.js";
import type { FileState } from "./file-state.js";
import { takePrinted } from "./flow.js";
import type { Lowering } from "./lowering.js";
import { lowerTerm } from "./terms.js";

type Finish = (value: Expression) => Expression;

/** These replace an encoder whose result is printed, so that the escaping pass does not encode it twice. */
const ENCODER_REPLACEMENTS = new Map<string, Finish>([
  ["encodeattribute", (value) => call(urlEncode, [asText(value)])],
  ["encodejavascriptstring", asText],
  ["miva_json_encode", (value) => call(toJson, [call(rt.exportValue, [value])])],
]);

export function printValue(lowering: Lowering, value: Expression, span: Span, finish?: Finish): Statement[] {
  const printable =
    finish ?? (lowering.file.settings.escaped ? (node) => call(rt.printable, [node]) : asText);
  const printed = takePrinted(lowering, span)();
  if (printed.length === 0) return [output(printable(value), span)];
  return [
    effect(assign(lowering.pending, value), span),
    ...printed,
    output(printable(read(lowering.pending)), span),
  ];
}

export function lowerPrint(lowering: Lowering, { value, encoder, span }: CommandOf<"print">): Statement[] {
  const term: Term = encoder ? { kind: "call", name: encoder, args: [value], span } : value;
  const pieces = lowering.file.settings.escaped ? joinedPieces(term) : [];
  if (!pieces.some((piece) => encoding(lowering, piece)))
    return printValue(lowering, lowerTerm(lowering, term), span);
  return pieces.flatMap((piece) => {
    const { argument = piece, finish } = encoding(lowering, piece) ?? {};
    return printValue(lowering, lowerTerm(lowering, argument), span, finish);
  });
}

/** Builds the hidden input that `<MvHIDE>` prints for a variable. */
export function hiddenInput({ source }: FileState, value: LValue): Command[] {
  const { span } = value;
  const name = source.text.slice(span.start, span.end).replace(/^\w+\./, "");
  const encoded = (term: Term): Command => ({ kind: "print", value: term, encoder: "encodeentities", span });
  const markup = (text: string): Command => ({ kind: "text", text, span });
  return [
    markup('<input type="hidden" name="'),
    encoded({ kind: "constant", value: name, span }),
    markup('" value="'),
    encoded(value),
    markup('">'),
  ];
}

function joinedPieces(term: Term): Term[] {
  const pieces: Term[] = [];
  let rest = term;
  for (; rest.kind === "binary" && rest.operator === JOIN; rest = rest.left) pieces.push(rest.right);
  return [rest, ...pieces.reverse()];
}

function encoding({ file }: Lowering, term: Term): { argument: Term; finish: Finish } | undefined {
  if (term.kind !== "call") return undefined;
  const key = term.name.toLowerCase();
  const builtIn = file.functions.has(key) || file.hosts.has(key) ? undefined : findBuiltIn(key);
  const finish = ENCODER_REPLACEMENTS.get(builtIn?.names[0] ?? "");
  const [argument] = term.args;
  return finish && argument && term.args.length <= (builtIn?.arity[1] ?? 0)
    ? { argument, finish }
    : undefined;
}
