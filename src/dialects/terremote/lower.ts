import { pastedCharacter, unknownFunction } from "../../diagnostics/catalogue/general.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import * as ir from "../../ir/build.js";
import { required } from "../../ir/common.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import type { Settings } from "../dialect.js";
import { checkArity, checkHostArity } from "../shared/function-table.js";
import { replaceEach } from "../shared/replace.js";
import { Temporaries } from "../shared/temporaries.js";
import { type BuiltIn, FUNCTIONS } from "./functions.js";
import type { Call, Part, Text } from "./parse.js";
import * as runtime from "./runtime.js";

/**
 * The mode decides what a backslash means. In plain text it stays before an ordinary character, as in
 * `C:\temp`.
 */
type TextMode = "plain" | "name" | "string";

/** A longer path is followed by the runtime instead of being compiled. */
const MAX_PATH = 16;

export class Lowering {
  readonly temporaries = new Temporaries();
  readonly inputs = new Set<string>();
  #mode: TextMode = "plain";

  constructor(
    readonly source: Source,
    readonly settings: Settings,
  ) {}

  print(parts: Part[]): Statement[] {
    return parts.flatMap((part) => this.source.recover(() => this.#print(part)) ?? []);
  }

  /** Lowers the parts to one string. */
  text(parts: Part[]): Expression {
    return ir.concat(
      parts.map((part) =>
        this.#isText(part) ? this.value(part) : ir.call(runtime.text, [this.value(part)]),
      ),
    );
  }

  /** Lowers a part to a string, or to whatever the data or the host function gives. */
  value(part: Part): Expression {
    if (part.kind === "text") return ir.literal(this.#unescape(part));
    if (part.kind === "variable") return this.#variable(part.name, part.span);
    const callee = this.settings.hosts.get(part.name);
    if (callee === undefined) return this.#builtIn(part).value(this, part);
    checkHostArity(this.source, part.span, part.args.length);
    const args = part.args.length === 1 && part.args[0]?.length === 0 ? [] : part.args;
    return ir.host(
      callee,
      args.map((argument) => this.text(argument)),
      part.span,
    );
  }

  lookup(name: Part[], span: Span): Expression {
    return this.#lookup(this.#name(name), span);
  }

  within<Result>(mode: TextMode, lower: () => Result): Result {
    const outer = this.#mode;
    this.#mode = mode;
    try {
      return lower();
    } finally {
      this.#mode = outer;
    }
  }

  #print(part: Part): Statement[] {
    if (part.kind === "text") return [ir.text(this.#unescape(part), part.span)];
    if (!this.#isText(part)) return [ir.output(ir.call(runtime.show, [this.value(part)]), part.span)];
    const builtIn = this.#builtIn(part as Call);
    return builtIn.print?.(this, part as Call) ?? [ir.output(builtIn.value(this, part as Call), part.span)];
  }

  #isText(part: Part): boolean {
    return part.kind === "text" || (part.kind === "call" && !this.settings.hosts.has(part.name));
  }

  #builtIn({ name, args, span }: Call): BuiltIn {
    const builtIn = FUNCTIONS.get(name);
    if (builtIn === undefined) {
      const known = [...FUNCTIONS.keys(), ...this.settings.hosts.keys()];
      const written = { start: span.start + 1, end: span.start + 1 + name.length };
      throw this.source.error(written, unknownFunction(name, known));
    }
    checkArity(this.source, span, `$${name}`, builtIn, args.length);
    return builtIn;
  }

  #unescape({ written }: Text): string {
    const mode = this.#mode;
    return replaceEach(written, mode === "plain" ? /\\[\\${},<>=!]/g : /\\./gs, (found) =>
      mode === "string" && found === "\\n" ? "\n" : found.charAt(1),
    );
  }

  #name(parts: Part[]): Expression {
    for (const part of parts) {
      if (part.kind !== "text") continue;
      for (const { 0: found, index } of part.written.matchAll(/\\.|[^\0-~]/gs)) {
        const pasted = pastedCharacter(found);
        const start = part.span.start + index;
        if (pasted) throw this.source.error({ start, end: start + 1 }, pasted);
      }
    }
    return this.within("name", () => this.text(parts));
  }

  #variable(parts: Part[], span: Span): Expression {
    const name = this.#name(parts);
    const value = this.#lookup(name, span);
    if (!this.settings.strict) return value;
    const written = this.source.text.slice(span.start, Math.min(span.end, span.start + 60));
    return ir.call(required, [value, ir.literal(written)], span);
  }

  #lookup(name: Expression, span: Span): Expression {
    const path = name.kind === "literal" ? String(name.value).split(".", MAX_PATH + 1) : undefined;
    if (path === undefined || path.length > MAX_PATH) return ir.call(runtime.lookup, [ir.data, name], span);
    this.source.count(span, path.length - 1);
    this.inputs.add(path[0] as string);
    const followed = path.reduce((object, key) => ir.member(object, key, span), ir.data);
    return path.length === 1 ? followed : ir.logical("??", ir.member(ir.data, name, span), followed);
  }
}
