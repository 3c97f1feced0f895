import type { Moment } from "../date/moment.js";
import { chargeSteps } from "../limits/budget.js";
import { entriesOf, mivaMember, Structure, share } from "./aggregates.js";
import { mivaGet, mivaVariable, replace, Variable } from "./variables.js";

/** Holds the variables of one prefix, such as `g.`. Each starts as the member of its name in `initial`. */
class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(public initial?: unknown) {}

  /** `key` is the name in lower case. */
  variable(key: string, name: string): Variable {
    let variable = this.variables.get(key);
    if (variable === undefined) {
      chargeSteps(1);
      variable = mivaVariable(mivaMember(this.initial, key, name));
      this.variables.set(key, variable);
    }
    return variable;
  }
}

/** Holds the state that all the files and functions of one render share. */
class RenderState {
  readonly globals: Scope;
  readonly system: Scope;
  /** Store templates use the members of `l.settings` as separate variables, so they form a scope. */
  readonly settings: Scope;
  functions: Map<string, (...args: unknown[]) => string> | undefined;
  /** Functions leave their output here until the expression that called them is finished. */
  printed = "";
  result: unknown;
  /** This counts the calls that are under way. */
  calls = 0;
  /** While this is set, files and functions return at once, until the page or the function has ended. */
  leaving: "page" | "function" | undefined;
  clock: Moment | undefined;

  constructor(globals: unknown, data: unknown) {
    this.globals = new Scope(globals);
    this.system = new Scope(mivaMember(data, "system"));
    this.settings = new Scope(data);
  }
}

/** Holds the variables that the running code can see. An included file gets the frame as its data. */
export class Frame {
  constructor(
    readonly state: RenderState,
    readonly locals = new Scope(),
  ) {}
}

/** Returns the frame of a page, whose data holds its globals. */
export function mivaFrame(data: unknown): Frame {
  return data instanceof Frame ? data : new Frame(new RenderState(data, data));
}

/** Returns the frame of a store template, whose data is `l.settings`. */
export function mivaStoreFrame(data: unknown): Frame {
  if (data instanceof Frame) return data;
  const frame = new Frame(new RenderState(mivaMember(data, "global"), data));
  frame.locals.variables.set("settings", new Variable(new Settings(frame.state.settings)));
  return frame;
}

/** Returns a frame with new locals, for a function that looks them up by name. */
export function mivaCallFrame(frame: Frame): Frame {
  return new Frame(frame.state);
}

export function mivaGlobal(frame: Frame, key: string, name = key): Variable {
  return frame.state.globals.variable(key, name);
}

export function mivaSystem(frame: Frame, key: string, name = key): Variable {
  return frame.state.system.variable(key, name);
}

export function mivaSetting(frame: Frame, key: string, name = key): Variable {
  return frame.state.settings.variable(key, name);
}

export function mivaLocal(frame: Frame, key: string): Variable {
  return frame.locals.variable(key, key);
}

/**
 * Acts as the cell of `l.settings` as a whole. Reading gathers the members' variables, and writing updates
 * them.
 */
class Settings {
  /** NaN equals no version, which turns off caching. The members change without notifying this cell. */
  version = Number.NaN;

  constructor(readonly scope: Scope) {}

  get value(): Structure {
    const whole = new Structure();
    for (const [name, value] of entriesOf(this.scope.initial)) {
      if (!/^(?:global|system)$/i.test(name)) whole.set(name, share(value));
    }
    chargeSteps(this.scope.variables.size);
    for (const [key, variable] of this.scope.variables) {
      const value = mivaGet(variable);
      if (value !== undefined) whole.set(key, share(value));
    }
    return whole;
  }

  set value(whole: unknown) {
    this.scope.initial = share(whole);
    chargeSteps(this.scope.variables.size);
    const changed = [...this.scope.variables].filter(([key, old]) => mivaGet(old) !== mivaMember(whole, key));
    for (const [key, variable] of changed) replace(variable, share(mivaMember(whole, key)));
  }
}
