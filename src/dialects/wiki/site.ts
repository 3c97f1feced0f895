// This file lowers the words and functions that read the render context's `wiki`. Where that lacks what a
// call needs, the call is transcluded or printed like any unknown one.

import { namespaceWord, wikiNamespace } from "../../../runtime/wiki/page-names.js";
import { wikiDefaultSort, wikiDisplayTitle } from "../../../runtime/wiki/page-properties.js";
import type { SiteFunction } from "../../../runtime/wiki/site-functions.js";
import * as ir from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { Braces, Part } from "./ast.js";
import {
  branch,
  type Content,
  computed,
  constant,
  constantText,
  leadingText,
  NON_BLANK,
  optional,
  trimmed,
} from "./content.js";
import type { FunctionCall } from "./functions.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { type Head, lowerArguments, transclude, transcludeUnless, verbatim } from "./transclude.js";

const MOST_ARGUMENTS = 3;

export function lowerSiteWord(
  name: string,
  run: SiteFunction,
  head: Head,
  call: Braces,
  lowering: Lowering,
): Content {
  const value = ir.call(runtime.siteFunction(run), [lowering.frame, ir.literal(name)], call.span);
  return optional(value, transclude(head, call, lowering), call.span);
}

export function lowerSiteFunction(name: string, run: SiteFunction, call: FunctionCall): Content {
  const { lowering, span, first, parts } = call;
  const invoke = (args: Expression[]): Expression =>
    ir.call(runtime.siteFunction(run), [lowering.frame, ir.literal(name), ...args], span);

  if (run === wikiDefaultSort || run === wikiDisplayTitle) {
    // An argument that is never used must not set the property.
    lowering.costlyCalls++;
    return computed(invoke(call.values(MOST_ARGUMENTS)), span);
  }
  const text = constantText(trimmed(first));
  // A namespace's name is often a case of #switch or the start of a title, and both gain from a constant.
  const known =
    run === wikiNamespace && text !== undefined ? namespaceWord(undefined, name, text) : undefined;
  if (known !== undefined) return constant(known, span);

  // The head is evaluated first, and leaves the function's first argument in a variable.
  const kept = lowering.variable("first");
  const lead = leadingText(call.head.naming);
  const prefix = constant(lead.slice(0, lead.length - leadingText(first).length), span);
  const keeping = () =>
    call.head.whole(prefix.concat(computed(ir.assign(kept, lowering.value(first)), span)));
  const head = text === undefined ? { naming: call.head.naming, whole: keeping } : call.head;
  return transcludeUnless(head, call.braces, lowering, (_, { names, values }) =>
    invoke([
      text === undefined ? ir.call(runtime.trim, [ir.read(kept)]) : ir.literal(text),
      ...parts
        .slice(0, MOST_ARGUMENTS - 1)
        .map((part, index) =>
          isPlain(part)
            ? call.value(index + 1)
            : ir.call(runtime.functionArgument, [names, values, ir.literal(index)]),
        ),
    ]),
  );
}

const isPlain = ({ name = [], value }: Part): boolean =>
  name.concat(value).every(({ kind }) => kind === "text");

/** Only the outermost `#ifexist` makes two copies of the code, because they would otherwise double at each level. */
export function lowerIfExist(call: FunctionCall): Content {
  const { lowering, span } = call;
  const lower = (canTest: boolean): Content => {
    if (!canTest) return verbatim(call.head.whole(), call.braces, lowering);
    lowering.costlyCalls++;
    const exists = ir.call(runtime.exists, [lowering.frame, call.value(0)], span);
    return branch(exists, call.content(1), call.content(2), span);
  };
  if (lowering.canTestExistence !== undefined) return lower(lowering.canTestExistence);
  const [tested, printed] = [true, false].map((canTest) => {
    lowering.canTestExistence = canTest;
    return lower(canTest);
  }) as [Content, Content];
  lowering.canTestExistence = undefined;
  return branch(ir.call(runtime.canTestExistence, [lowering.frame]), tested, printed, span);
}

export function lowerTag(call: FunctionCall): Content {
  const { lowering, span } = call;
  const name = call.value(0);
  const { names, values } = lowerArguments(call.braces, lowering, false);
  return computed(ir.call(runtime.element, [lowering.frame, name, names, values], span), span, NON_BLANK);
}
