// A value must suit its own file and every file that it is passed to. This merges those shapes into one type.

import type { Role, Shape } from "./shape.js";
import { followPassings } from "./shortcuts.js";

export interface Type {
  /** What the template calls a value of this type. */
  name: string;
  roles: Set<Role>;
  members: Map<string, TypeUse>;
  positions: TypeUse[];
  item?: TypeUse;
  awaited?: TypeUse;
  /** How many uses refer to this type. */
  references: number;
}

/** A type as one member or item has it. */
export interface TypeUse {
  type: Type;
  required: boolean;
  tested: boolean;
}

/** Shapes, each with whether only some variants of the value have to suit it. */
type Group = Map<Shape, boolean>;

/** Recursive files can combine in exponentially many ways. Past this much work for each shape, types are unknown. */
const WORK_PER_SHAPE = 50;
const MAX_NESTED_LISTS = 32;

export function mergeShapes(data: Shape): Type {
  return new Merger().merge(data);
}

class Merger {
  readonly #ids = new Map<Shape, number>();
  readonly #types = new Map<string, Type>();
  readonly #unfinished: [Type, Group][] = [];
  /** TypeScript lets a type refer to itself only through a member. */
  readonly #enclosing = new Set<Type>();
  #workLeft = 0;

  merge(data: Shape): Type {
    const { type } = this.#use([data]);
    for (const [owner, group] of this.#unfinished) {
      if (this.#workLeft < 0) break;
      for (const [key, shapes] of this.#children(group, (shape) => shape.members)) {
        const required = shapes.some((shape) => shape.required && !group.get(shape.parent as Shape));
        const { type, tested } = this.#use(shapes);
        owner.members.set(key, { type, required, tested });
      }
    }
    return type;
  }

  #use(shapes: Shape[]): TypeUse {
    const group: Group = this.#workLeft >= 0 ? this.#withArguments(shapes) : new Map();
    const all = [...group.keys()];
    const type = this.#type(new Map([...group].filter(([shape]) => saysAnything(shape))));
    type.references++;
    return {
      type,
      required: all.some((shape) => shape.required),
      tested: all.some((shape) => shape.tested),
    };
  }

  #withArguments(shapes: Shape[]): Group {
    const { reached, steps } = followPassings(shapes.map((argument) => ({ argument, inCase: false })));
    for (const shape of reached.keys()) if (!this.#ids.has(shape)) this.#meet(shape);
    this.#workLeft -= steps;
    return reached;
  }

  #meet(shape: Shape): void {
    this.#ids.set(shape, this.#ids.size);
    this.#workLeft +=
      WORK_PER_SHAPE * (1 + shape.members.size + shape.positions.size + shape.passedAs.length);
  }

  #type(group: Group): Type {
    const shapes = [...group.keys()];
    const roles = new Set(shapes.flatMap((shape) => shape.roles));
    // Types without parts differ only in their roles, so the keys of a large file share a few of them.
    const traits = shapes.some(hasParts)
      ? Array.from(group, ([shape, inCase]) => `${this.#ids.get(shape)}${inCase ? "?" : ""}`)
      : [...roles];
    const key = traits.sort().join();
    const known = this.#types.get(key);
    if (known && !this.#enclosing.has(known)) return known;

    const name = shapes[0]?.name ?? "";
    const type: Type = { name, roles: new Set(), members: new Map(), positions: [], references: 0 };
    if (known || this.#enclosing.size >= MAX_NESTED_LISTS) return type;
    this.#types.set(key, type);
    this.#unfinished.push([type, group]);
    type.roles = roles;

    const useOf = (children: (Shape | undefined)[]) => {
      const present = children.filter((child) => child !== undefined);
      return present.length > 0 ? this.#use(present) : undefined;
    };
    this.#enclosing.add(type);
    type.item = useOf(shapes.map((shape) => shape.item));
    type.awaited = useOf(shapes.map((shape) => shape.awaited));
    const positions = this.#children(group, (shape) => shape.positions);
    type.positions = Array.from(positions.values(), (children) => this.#use(children));
    this.#enclosing.delete(type);
    return type;
  }

  #children(group: Group, of: (shape: Shape) => ReadonlyMap<string, Shape>): Map<string, Shape[]> {
    const children = new Map<string, Shape[]>();
    for (const shape of group.keys()) {
      for (const [key, child] of of(shape)) {
        this.#workLeft--;
        if (!child.used) continue;
        const namesakes = children.get(key);
        if (namesakes) namesakes.push(child);
        else children.set(key, [child]);
      }
    }
    return children;
  }
}

/** A shape that only passes its value on must not make a new type, or recursion would be unrolled. */
function saysAnything(shape: Shape): boolean {
  return shape.roles.length > 0 || hasParts(shape);
}

function hasParts({ members, positions, item, awaited }: Shape): boolean {
  return members.size + positions.size > 0 || item !== undefined || awaited !== undefined;
}
