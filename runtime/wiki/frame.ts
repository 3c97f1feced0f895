import type { Moment } from "../date/moment.js";
import { callFragment, chargeArgument, chargeSteps } from "../limits/budget.js";
import type { RenderContext } from "../values/context.js";
import { member } from "../values/member.js";
import { toText } from "../values/text.js";
import { wikiTrim } from "./text.js";
import type { Title } from "./title.js";

/** An argument that transcludes or calls the host is a function, so that it runs only if it is used. */
export type Argument = string | (() => string);

/** The names are as written, and a positional argument has none. */
export type ArgumentNames = (string | undefined)[];

type Slots = Map<string, { index: number; named: boolean }>;

/** Holds the state that all the templates of one render share. */
interface RenderState {
  readonly context: RenderContext | undefined;
  now: Moment | undefined;
  /** This holds the source of each tag that a marker stands for. */
  tags: string[] | undefined;
  /** This is the context's page, once a word has read it. */
  page?: Title;
  /** This holds what DEFAULTSORT and DISPLAYTITLE have set. */
  properties?: Map<string, string>;
}

/**
 * A frame is one expansion of a template. The first holds the caller's data, and the others a call's
 * arguments.
 */
export class Frame {
  constructor(
    readonly state: RenderState,
    readonly title: string | undefined,
    /** The template's text goes into a function or an argument, not to the output. */
    readonly captured: boolean,
    readonly parent: Frame | undefined,
    readonly slots: Slots | undefined,
    readonly values: unknown,
  ) {}
}

/** A template gets a frame as its data if another template transcludes it. */
export function wikiFrame(data: unknown, context: RenderContext | undefined, title?: string): Frame {
  if (data instanceof Frame) return data;
  return new Frame({ context, now: undefined, tags: undefined }, title, false, undefined, undefined, data);
}

/** Maps each parameter's name to its argument. If two arguments have the same name, the last one wins. */
export function wikiSlots(names: ArgumentNames): Slots {
  let number = 0;
  return new Map(
    names.map((name, index) => [
      name === undefined ? `${++number}` : wikiTrim(chargeArgument(name)),
      { index, named: name !== undefined },
    ]),
  );
}

export function wikiCall(parent: Frame, title: string, slots: Slots, values: Argument[], captured: boolean) {
  return new Frame(parent.state, title, captured || parent.captured, parent, slots, values);
}

let noSlots: Slots | undefined;

/** Does the work of `wikiCall` for a call without arguments, such as the fallback of every magic word. */
export function wikiBareCall(parent: Frame, title: string, captured: boolean): Frame {
  noSlots ??= new Map();
  return wikiCall(parent, title, noSlots, [], captured);
}

/** Returns the error to print if the template is already being expanded. */
export function wikiLoop(frame: Frame, title: string): string | undefined {
  for (let caller: Frame | undefined = frame; caller; caller = caller.parent) {
    if (caller.title === title) {
      return `<span class="error">Template loop detected: [[${title.replace(/^:/, "")}]]</span>`;
    }
  }
  return undefined;
}

export function argumentAt(values: Argument[], index: number): string {
  const value = values[index] as Argument;
  if (typeof value === "string") return value;
  const text = callFragment(value);
  values[index] = text;
  return text;
}

/** Returns a value of the caller's data unconverted, so that a `raw` mark can be seen. */
export function wikiDatum(frame: Frame, name: string): unknown {
  return frame.slots ? undefined : member(frame.values, name);
}

export function wikiArgument({ slots, values }: Frame, name: string): string | undefined {
  if (slots) {
    const slot = slots.get(name);
    if (slot === undefined) return undefined;
    const text = argumentAt(values as Argument[], slot.index);
    return slot.named ? wikiTrim(chargeArgument(text)) : text;
  }
  const value = member(values, name);
  if (value == null) return undefined;
  const text = typeof value === "string" ? value : toText(value);
  const trimmed = wikiTrim(chargeArgument(text));
  return trimmed.length < text.length && isPositional(values, name) ? text : trimmed;
}

/** Gives `{{{name|fallback}}}`. */
export function wikiArgumentOr(frame: Frame, name: string, fallback = ""): string {
  return wikiArgument(frame, name) ?? fallback;
}

/** Gives `{{{name}}}`, which is printed as it is if the argument is missing. */
export function wikiParameter(frame: Frame, name: string): string {
  return wikiArgument(frame, name) ?? `{{{${name}}}}`;
}

/** The keys from 1 up to the first gap count as positional, because a call could pass them without names. */
function isPositional(data: unknown, name: string): boolean {
  if (!/^[1-9]\d*$/.test(name)) return false;
  for (let number = 1; number < Number(name); number++) {
    chargeSteps(1);
    if (member(data, `${number}`) == null) return false;
  }
  return true;
}
