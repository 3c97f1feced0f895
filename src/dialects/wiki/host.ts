import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import { toText } from "../../ir/common.js";
import type { Expression, HostFunction } from "../../ir/nodes.js";
import { checkHostArity } from "../shared/function-table.js";
import { type Content, UNKNOWN } from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";

const WIKI_WORDS =
  /^(?:NUMBEROF(?:ACTIVEUSERS|ADMINS|ARTICLES|EDITS|FILES|PAGES|USERS)|REVISION(?:DAY2?|ID|MONTH1?|SIZE|TIMESTAMP|USER|YEAR)|CASCADINGSOURCES|CURRENTVERSION):?$|^(?:NUM(?:BER)?INGROUP|PAGESINCAT(?:EGORY)?|PAGESIZE|PROTECTION(?:EXPIRY|LEVEL)):$/;
const WIKI_WORDS_IN_ANY_CASE =
  /^(?:#(?:invoke|language|speciale?|formatdate|dateformat)|int|msgnw|filepath|gender|bidi):$|^pageid:?$/i;

/**
 * Tells whether this magic word, or with a colon this function, exists in MediaWiki but is left to the host.
 */
export function needsWiki(name: string): boolean {
  return WIKI_WORDS.test(name) || WIKI_WORDS_IN_ANY_CASE.test(name);
}

/**
 * Finds a host function. The `#` is optional, because a module cannot export such a name. Case matters only
 * if the name could be a page's.
 */
export function findHost(name: string, { settings }: Lowering, isBuiltIn: boolean): HostFunction | undefined {
  const find = (key: string) => settings.hosts.get(key) ?? settings.hosts.get(key.replace(/^#/, ""));
  const ignoresCase = isBuiltIn || name.startsWith("#") || needsWiki(`${name}:`);
  return find(name) ?? (ignoresCase ? find(name.toLowerCase()) : undefined);
}

export function callHost(
  callee: HostFunction,
  values: Expression[],
  span: Span,
  lowering: Lowering,
): Content {
  checkHostArity(lowering.source, span, values.length);
  lowering.costlyCalls++;
  const args = values.map((value) =>
    value.kind === "literal" ? value : ir.call(runtime.showTags, [lowering.frame, value]),
  );
  const result = lowering.variable("result");
  const value = ir.call(toText, [ir.assign(result, ir.host(callee, args, span))], span);
  return [{ kind: "value", value, original: ir.read(result), span, edges: UNKNOWN }];
}
