/**
 * What a value is used as. `sized` is text or a list, and `number in a case` is arithmetic that only
 * some variants of the value's owner reach. `number or time` is compared with a number, which may be a timestamp.
 */
export type Role =
  | "text"
  | "number"
  | "number in a case"
  | "number or time"
  | "time"
  | "sized"
  | "list"
  | "lookup"
  | "object"
  | "present";

/** Inference stops at this depth in the data, which keeps every walk up a path short. */
const MAX_DEPTH = 32;

/** Once a file has this many shapes, only the data's own keys get new ones, because one operand can add hundreds. */
const MAX_SHAPES = 50_000;

/** A value is handed to an included file as `argument`. */
export interface Passing {
  argument: Shape;
  /** Only some variants of the value are handed on. */
  inCase: boolean;
  /** It belongs to a shortcut, which already holds what the argument is passed on to. */
  isCovered?: boolean;
}

/** Most shapes have no children, and two empty maps would be half of their memory. */
const NO_CHILDREN: ReadonlyMap<string, Shape> = new Map();
const NO_ROLES: readonly Role[] = [];

/** One path into a file's data, and all that the file does with the value there. */
export class Shape {
  readonly depth: number;
  readonly #file: { shapes: number };
  roles: readonly Role[] = NO_ROLES;
  members: ReadonlyMap<string, Shape> = NO_CHILDREN;
  /** The items that a constant index reads. They may differ from each other, as in a tuple. */
  positions: ReadonlyMap<string, Shape> = NO_CHILDREN;
  /** The arguments of included files that it is given as. */
  readonly passedAs: Passing[] = [];
  /** In a long chain of includes: one of each kind among all the arguments that `passedAs` leads to. */
  shortcut: Passing[] | undefined;
  item: Shape | undefined;
  awaited: Shape | undefined;
  /** An assignment names a path without using it, so a shape can exist and be unused. */
  used = false;
  required = false;
  tested = false;

  constructor(
    /** What the template calls it. */
    public name: string,
    readonly parent?: Shape,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.#file = parent ? parent.#file : { shapes: 0 };
    this.#file.shapes++;
  }

  get isTooDeep(): boolean {
    return this.depth >= (this.#file.shapes < MAX_SHAPES ? MAX_DEPTH : 1);
  }

  member(key: string): Shape {
    if (this.members === NO_CHILDREN) this.members = new Map();
    return this.#child(this.members as Map<string, Shape>, key, key);
  }

  position(index: string): Shape {
    if (this.positions === NO_CHILDREN) this.positions = new Map();
    return this.#child(this.positions as Map<string, Shape>, index, `${this.name} item`);
  }

  anyItem(name = `${this.name} item`): Shape {
    this.item ??= new Shape(name, this);
    return this.item;
  }

  result(name: string): Shape {
    this.awaited ??= new Shape(name, this);
    return this.awaited;
  }

  addRole(role: Role): void {
    if (!this.roles.includes(role)) this.roles = this.roles.concat(role);
  }

  use(role?: Role): void {
    if (role) this.addRole(role);
    for (let shape: Shape | undefined = this; shape && !shape.used; shape = shape.parent) shape.used = true;
  }

  #child(children: Map<string, Shape>, key: string, name: string): Shape {
    const child = children.get(key) ?? new Shape(name, this);
    children.set(key, child);
    return child;
  }
}
