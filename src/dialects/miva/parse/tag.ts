import * as problems from "../../../diagnostics/catalogue/miva.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Scanner } from "../../shared/scanner.js";
import type { LValue, Term } from "../syntax.js";
import { readValue } from "./attribute-value.js";
import { Cursor, type FileInfo, SPACE } from "./cursor.js";
import { wholeExpression } from "./expression.js";
import { wholeLValue, wholeSetting } from "./lvalues.js";
import { constantText, readText } from "./strings.js";

const ATTRIBUTE_NAME = /[a-z_][\w-]*/iy;

interface Attribute {
  name: string;
  nameSpan: Span;
  /** This span covers the value without its quotes. */
  span: Span;
}

/** Holds a Miva tag. Each attribute is parsed on demand, because its syntax depends on the tag. */
export class Tag {
  /** Messages show the tag as it was written: `<MvIF>`, `</mvt:if>`. */
  readonly label: string;
  /** The key is the name in lower case without its prefix: `if`, or `/if` for a closing tag. */
  readonly key: string;
  readonly span: Span;
  readonly selfClosed: boolean;
  readonly #unread = new Map<string, Attribute>();

  /** Reads the tag that starts with `opening`, such as `<MvIF`. */
  constructor(
    readonly file: FileInfo,
    scanner: Scanner,
    opening: string,
  ) {
    const start = scanner.at;
    scanner.at += opening.length;
    this.span = scanner.spanFrom(start);
    file.source.count(this.span);
    this.label = `${opening}>`;
    this.key = opening.toLowerCase().replace(/^<(\/?)(?:mvt:|mv)?/, "$1");
    for (scanner.match(SPACE); !scanner.peek(/\/?>/y); scanner.match(SPACE)) this.#readAttribute(scanner);
    this.selfClosed = scanner.match(/\/?>/y) === "/>";
  }

  #readAttribute(scanner: Scanner): void {
    const { source } = this.file;
    const start = scanner.at;
    const name = scanner.match(ATTRIBUTE_NAME);
    if (name === undefined) throw scanner.unexpected(`an attribute or the end of ${this.label}`);
    const nameSpan = scanner.spanFrom(start);
    source.count(nameSpan);
    if (this.#unread.has(name.toLowerCase())) throw source.error(nameSpan, problems.repeatedAttribute(name));
    scanner.match(SPACE);
    scanner.expect("=");
    scanner.match(SPACE);
    this.#unread.set(name.toLowerCase(), { name, nameSpan, span: readValue(scanner, this.file.inStore) });
  }

  has(name: string): boolean {
    return this.#unread.has(name);
  }

  /** Returns the names of the attributes that have not been read yet. */
  names(): string[] {
    return [...this.#unread.keys()];
  }

  #take(name: string): Attribute {
    const attribute = this.#unread.get(name);
    if (attribute === undefined) throw this.missing(name);
    this.#unread.delete(name);
    return attribute;
  }

  missing(name: string): Error {
    const spelt = this.file.inStore ? name : name.toUpperCase().replace(" OR ", " or ");
    return this.file.source.error(this.span, problems.missingAttribute(this.label, spelt));
  }

  #text({ start, end }: Span): string {
    return this.file.source.text.slice(start, end);
  }

  /** Returns the span inside the braces, if they touch the quotes. */
  #braced(span: Span): Span | undefined {
    const text = this.#text(span);
    return text.startsWith("{") && text.endsWith("}")
      ? { start: span.start + 1, end: span.end - 1 }
      : undefined;
  }

  /** Parses a value. After an error it returns a dummy, so that later errors are found too. */
  #parse<Result extends Term>(span: Span, read: (cursor: Cursor) => Result): Result | LValue {
    const result = this.file.source.recover(() => read(new Cursor(this.file, span)));
    return result ?? { kind: "variable", scope: "local", name: "invalid", steps: [], span };
  }

  #term(span: Span): Term {
    const inside = this.file.inStore ? span : this.#braced(span);
    if (inside !== undefined) return this.#parse(inside, wholeExpression);
    if (/^\s*\{/.test(this.#text(span))) this.file.source.warn(span, problems.looseBraces());
    return this.#parse(span, readText);
  }

  value(name: string): Term {
    const { span } = this.#take(name);
    const isEmpty = name === "value" && span.start === span.end;
    return isEmpty ? { kind: "constant", value: "", span } : this.#term(span);
  }

  optionalValue(name: string): Term | undefined {
    return this.has(name) ? this.value(name) : undefined;
  }

  /** Reads an attribute as an lvalue. In a page, an expression or macros may compute its name. */
  lvalue(name: string): LValue {
    const { span } = this.#take(name);
    const computed = !this.file.inStore && (this.#braced(span) || this.#text(span).includes("&["));
    if (computed) return { kind: "named", name: this.#term(span), steps: [], span };
    return this.#parse(span, wholeLValue);
  }

  /** Reads an attribute as a list of lvalues, separated by commas. */
  lvalues(name: string): LValue[] {
    const { span } = this.#take(name);
    const text = this.#text(span);
    if (this.#braced(span)) throw this.invalid(name.toUpperCase(), "a list of variables", span);
    return Array.from(text.matchAll(/[^\s,]+/g), ({ 0: written, index }) => {
      const start = span.start + index;
      return this.#parse({ start, end: start + written.length }, wholeLValue);
    });
  }

  setting(name: string): LValue {
    return this.#parse(this.#take(name).span, wholeSetting);
  }

  /** Reads an attribute as constant text, which must match `form` if that is given. */
  text(name: string, form?: { pattern: RegExp; description: string }): string {
    const attribute = this.#take(name);
    const text = this.file.inStore ? this.#text(attribute.span) : constantText(this.#term(attribute.span));
    if (text !== undefined && form?.pattern.test(text) !== false) return text;
    throw this.invalid(attribute.name, form?.description ?? "constant text", attribute.span);
  }

  optionalText(name: string): string | undefined {
    return this.has(name) ? this.text(name) : undefined;
  }

  invalid(name: string, expected: string, span = this.span): Error {
    return this.file.source.error(span, problems.invalidAttribute(name, expected));
  }

  ignore(unwanted: RegExp): void {
    for (const name of this.names()) if (unwanted.test(name)) this.#unread.delete(name);
  }

  warnOfUnread(): void {
    for (const { name, nameSpan } of this.#unread.values()) {
      this.file.source.warn(nameSpan, problems.ignoredAttribute(this.label, name));
    }
  }
}
