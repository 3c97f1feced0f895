// Builds the statements for one call of `attrs`. A name that the template writes becomes a condition. Names
// from data are gathered while rendering, and printed together.

import { isBooleanAttribute, spellsBooleans } from "../../../../runtime/escape/attribute-names.js";
import { invalidAttributeName } from "../../../diagnostics/catalogue/escaping.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import * as ir from "../../../ir/build.js";
import { classParts, joinClasses } from "../../../ir/classes.js";
import { isFilled, mergeObjects } from "../../../ir/common.js";
import { type RuntimeFunction, runtimeFunction } from "../../../ir/functions.js";
import type { Expression, Statement, Variable } from "../../../ir/nodes.js";
import { Types } from "../../optimise/types.js";
import { conditionalOutputs } from "../boolean-attribute.js";
import { isControllingAttribute } from "../markup/elements.js";
import type { State } from "../state.js";
import { printAttributes } from "./from-data.js";

const addAttributes = runtimeFunction("addAttributes", "any", { pure: false, cheap: true });
const takeAttribute = runtimeFunction("takeAttribute", "any", { pure: false, cheap: true });
const takeClasses = { ...takeAttribute, returns: "string" } as const;
const listsName = runtimeFunction("listsName", "boolean");

/** The keys of the attributes that a tag writes out. `noted` lists those of `sometimes` that it has printed. */
export interface WrittenNames {
  always: ReadonlySet<string>;
  sometimes: ReadonlySet<string>;
  noted: Variable;
}

/** Two names are the same attribute if their keys are equal. */
export function keyOf(name: string, { xml }: State): string {
  return xml ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Splits `{ a: 1, ...$b }` into its parts, unless that would add up two classes of which the later must win. */
export function partsOf(object: Expression): Expression[] {
  if (object.kind !== "call" || object.callee !== mergeObjects) return [object];
  const mayHoldClass = (part: Expression) =>
    part.kind !== "record" || part.entries.some(([key]) => key === "class");
  return object.args.filter(mayHoldClass).length > 1 ? [object] : object.args;
}

interface Attribute {
  name: string;
  value: Expression;
  /** The value is known to be a boolean. */
  isTest?: boolean;
  /** An object from data comes later, and may replace the value. */
  mayBeReplaced?: boolean;
}

export class Expansion {
  /** These statements compute the values, once each and in the template's order. */
  readonly #setup: Statement[] = [];
  /** The key `undefined` holds the place of the attributes from data. */
  readonly #attributes = new Map<string | undefined, Attribute>();
  readonly #classes: Expression[] = [];
  #fromData: Expression = ir.literal(undefined);

  constructor(
    private readonly state: State,
    private readonly written: WrittenNames,
    private readonly source: Source,
    private readonly span: Span,
  ) {}

  statements(args: Expression[]): Statement[] {
    const objects = args.flatMap(partsOf);
    const keys = objects.map((object) =>
      object.kind === "record" ? object.entries.map(([name]) => keyOf(name, this.state)) : [],
    );
    const hasClass = keys.flat().includes("class");
    for (const [index, object] of objects.entries()) {
      if (object.kind === "record") for (const [name, value] of object.entries) this.#addEntry(name, value);
      else this.#addData(object, keys.slice(index).flat(), hasClass);
    }
    for (const [key, attribute] of this.#attributes) {
      if (!attribute.mayBeReplaced || key === undefined || key === "class") continue;
      attribute.isTest = false;
      attribute.value = this.#hold(key, this.#take(takeAttribute, key, attribute.value));
    }
    const printed = [...this.#attributes].flatMap(([key, attribute]) => this.#print(key, attribute));
    return [...this.#setup, ...printed];
  }

  #hold(name: string, value: Expression): Expression {
    if (value.kind === "literal") return value;
    const held = ir.temporary(name);
    this.#setup.push(ir.effect(ir.assign(held, value), this.span));
    return ir.read(held);
  }

  /** Most renders have no attributes from data, and then make no call. */
  #take(callee: RuntimeFunction, key: string, otherwise: Expression): Expression {
    const taken = ir.call(callee, [this.#fromData, ir.literal(key), otherwise], this.span);
    return ir.conditional(this.#fromData, taken, otherwise);
  }

  #addEntry(name: string, value: Expression): void {
    const { state, span } = this;
    const valid = state.xml ? /^[a-z_\xc0-\uffff][\w:.\xb7-\uffff-]*$/i : /^[^\0- "'<>/=\x7f]+$/;
    if (!valid.test(name)) throw this.source.error(span, invalidAttributeName(name));
    // An attribute makes as much code as several operands do.
    this.source.count(span, 4);
    const key = keyOf(name, state);
    if (this.written.always.has(key)) return;
    if (key === "class") for (const part of classParts(value, span)) this.#addClass(part);
    const isTest = new Types().of(value) === "boolean";
    this.#attributes.set(key, { name, isTest, value: key === "class" ? value : this.#hold(key, value) });
  }

  /** Only the test of a choice between constants is held, so that the constants can be printed as text. */
  #addClass(part: Expression): void {
    const isChoice =
      part.kind === "conditional" && part.consequent.kind === "literal" && part.alternate.kind === "literal";
    this.#classes.push(
      isChoice ? { ...part, test: this.#hold("hasClass", part.test) } : this.#hold("classes", part),
    );
  }

  /** `laterKeys` are those of the literal objects after this one. */
  #addData(object: Expression, laterKeys: string[], hasClass: boolean): void {
    const { written, state, span } = this;
    const taken = [...written.always, ...laterKeys.filter((key) => key !== "class")];
    this.source.count(span, taken.length + this.#attributes.size);
    const constant = ir.literal(taken.map((key) => ` ${key} `).join(""));
    const list = written.sometimes.size > 0 ? ir.concat([constant, ir.read(written.noted)]) : constant;
    const args = [this.#fromData, object, list, ir.literal(state.xml)];
    this.#fromData = this.#hold("attributes", ir.call(addAttributes, args, span));
    if (hasClass) this.#addClass(this.#take(takeClasses, "class", ir.literal("")));
    for (const attribute of this.#attributes.values()) attribute.mayBeReplaced = true;
    this.#attributes.set(undefined, { name: "", value: this.#fromData });
  }

  #print(key: string | undefined, attribute: Attribute): Statement[] {
    const { name, value } = attribute;
    const { span, written } = this;
    if (key === undefined) return [ir.output(ir.call(printAttributes, [value], span), span)];
    const printed = key === "class" ? this.#printClass(name) : this.#printValue(key, attribute);
    if (!written.sometimes.has(key)) return printed;
    return [ir.when(ir.call(listsName, [ir.read(written.noted), ir.literal(key)]), [], printed, span)];
  }

  #quoted(name: string, value: Statement[]): Statement[] {
    return [ir.text(` ${name}="`, this.span), ...value, ir.text('"', this.span)];
  }

  #printValue(key: string, { name, value, isTest }: Attribute): Statement[] {
    const { state, span } = this;
    const isWord = spellsBooleans(key.toLowerCase());
    // XML has no attribute without a value.
    const bare = isWord || state.xml ? undefined : [ir.text(` ${name}`, span)];
    const output = ir.output(value, span);
    const valued = this.#quoted(name, [output]);
    const isBoolean = !state.xml && isBooleanAttribute(state.tag, key);
    if (isBoolean) conditionalOutputs.add(output);

    // Escaping must be able to read a script's `type` and the like, so such a literal is the template's own text.
    const word = value.kind === "literal" && typeof value.value === "string" ? value.value : "";
    if (/^[\w/+.: -]+$/.test(word) && isControllingAttribute({ ...state, attribute: key }))
      return this.#quoted(name, [ir.text(word, span)]);

    if (bare && isTest) return [ir.when(value, bare, [], span)];

    const absent = ir.literal(isWord ? undefined : false);
    const isGiven = ir.binary("!==", ir.logical("??", value, absent), absent);
    const isTrue = ir.binary("===", value, ir.literal(true));
    const hasValue = isBoolean ? ir.logical("&&", isGiven, ir.call(isFilled, [value], span)) : isGiven;
    const branches = [{ test: hasValue, body: valued, span }];
    if (bare) branches.unshift({ test: isTrue, body: bare, span });
    return [{ kind: "if", branches, otherwise: [], span }];
  }

  #printClass(name: string): Statement[] {
    const { span } = this;
    const [first, ...rest] = this.#classes;
    if (first === undefined) return [];
    if (first.kind !== "literal") {
      const list = this.#hold("classes", joinClasses(this.#classes, span));
      return [ir.when(list, this.#quoted(name, [ir.output(list, span)]), [], span)];
    }
    const print = (part: Expression): Statement =>
      part.kind === "conditional"
        ? ir.when(part.test, [print(part.consequent)], [print(part.alternate)], span)
        : ir.output(part, span);
    const printUnlessEmpty = (part: Expression) =>
      part.kind === "read" ? ir.when(part, [print(part)], [], span) : print(part);
    return this.#quoted(name, [joinClasses([first], span), ...rest].map(printUnlessEmpty));
  }
}
