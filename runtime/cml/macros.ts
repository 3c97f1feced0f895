import { callFragment, chargeArgument } from "../limits/budget.js";
import { type Cell, cmlGet, type Scope } from "./scope.js";
import { compact, type Value } from "./value.js";
import { WordReader } from "./words.js";

export interface Macro {
  readonly body: (call: Invocation) => string;
  /** These are the values of the calls that ran when the macro was defined. */
  readonly captured: Value[];
}

export interface Invocation {
  readonly args: string;
  /** Under escaping, this holds the arguments with their data escaped, if they contain any markup. */
  readonly markup: string | undefined;
  readonly captured: Value[];
  /** Under escaping, a body returns markup and leaves its plain text here. */
  text: string | undefined;
}

export function cmlDefine(scope: Scope, name: string, captured: Value[], body: Macro["body"]): string {
  scope.macros ??= new Map();
  scope.macros.set(name, { body, captured });
  return "";
}

function run(scope: Scope, { body, captured }: Macro, args: string, markup?: string): string {
  const call: Invocation = { args, markup, captured, text: undefined };
  const printed = callFragment(body, call);
  scope.markup = call.text === undefined ? undefined : printed;
  return call.text ?? printed;
}

/** Expands a macro. An undefined one stays as it was written, starting with `opening`. */
export function cmlExpand(
  scope: Scope,
  name: string,
  opening: string,
  args: string,
  markup?: string,
): string {
  const macro = scope.macros?.get(name);
  if (macro !== undefined) return run(scope, macro, args, markup);
  scope.markup = markup && `${opening}${markup})`;
  return `${opening}${args})`;
}

/** Reads a variable among a macro's arguments, and runs any calls that the template delayed in its value. */
export function cmlResume(scope: Scope, cell: Cell): Value {
  return cell.delayed === undefined ? cmlGet(cell) : run(scope, cell.delayed, "");
}

/** Reads one of `@1` to `@9`. */
export function cmlArgument({ args }: Invocation, number: number): Value {
  return compact(new WordReader(chargeArgument(args)).skip(number - 1).next());
}

/** Reads `@@`. */
export function cmlAllArguments(call: Invocation): string {
  return call.args;
}

export function cmlCaptured(call: Invocation, index: number): Value {
  return call.captured[index] ?? "";
}

export function cmlMarkup(holder: Scope | Invocation): string | undefined {
  return holder.markup;
}

export function cmlResult(call: Invocation, text: string): void {
  call.text = text;
}
