import * as ir from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { Call, Path } from "./ast.js";
import { type BlockParameter, findName, type Level } from "./level.js";
import type { Lowering } from "./lowering.js";
import * as runtime from "./runtime.js";

/** `printed` is the path of a tag, and `callee` that of a call with arguments. */
type Role = "argument" | "printed" | "callee";

/** Returns the path that a call starts with. A literal there is a name, as in `{{"first name"}}`. */
export function pathOf({ path }: Call, lowering: Lowering): Path {
  if (path.type === "PathExpression") return checked(path, lowering);
  if (!("original" in path)) lowering.refuse(path, "a subexpression in place of a name");
  const name = String(path.original);
  return { type: "PathExpression", data: false, depth: 0, parts: [name], original: name, loc: path.loc };
}

export function checked(path: Path & { head?: unknown; tail?: string[] }, lowering: Lowering): Path {
  const { head, tail = [] } = path;
  if (typeof head === "object") lowering.refuse(path, "a path that starts with a subexpression");
  const outsideBrackets = lowering.textOf(path).replace(/\[(?:\\\]|[^\]])*\]/g, "");
  if (outsideBrackets.includes(".#")) lowering.refuse(path, "a private name");
  // The library drops an empty first segment.
  return head === "" ? { ...path, parts: [head, ...tail] } : path;
}

/** Such a path means neither a helper nor a block parameter. Handlebars looks for `this` anywhere in it. */
const isScoped = ({ original }: Path) => /^\.|this\b/.test(original);

export const isSingleName = (path: Path) => path.parts.length === 1 && path.depth === 0 && !isScoped(path);

export function parameterOf(path: Path, level: Level): BlockParameter | undefined {
  const [name] = path.parts;
  return name === undefined || path.depth > 0 || isScoped(path)
    ? undefined
    : findName(level.parameters, name);
}

export const contextOf = (level: Level) => ir.property(level.scope.read(), "context");

const LOOP_VARIABLES = new Set(["index", "key", "first", "last"]);

/** Every object inherits these names, so `hbsFields` cannot tell whether it has them. */
const isInherited = (name: string) => name in Object.prototype;

/** Returns the first try at a name of the context, if a miss can be left to `hbsGet`. */
export function quickField(path: Path, level: Level, lowering: Lowering): Expression | undefined {
  const [name] = path.parts;
  const { options, settings } = lowering;
  if (!name || path.data || isInherited(name) || options.compat || options.assumeObjects || settings.strict)
    return;
  if (level.isRoot) lowering.inputs.add(name);
  return ir.property(level.fields.read(), name, lowering.spanOf(path));
}

export function lowerPath(path: Path, role: Role, level: Level, lowering: Lowering): Expression {
  const { parts, depth } = path;
  const { options, settings, source } = lowering;
  const [first] = parts;
  const span = lowering.spanOf(path);
  const scope = () => level.scope.read();
  const context = () => (depth > 0 ? runtime.outer(scope(), ir.literal(depth)) : contextOf(level));
  source.count(span, parts.length);
  if (!first) return context();

  const parameter = parameterOf(path, level);
  const isChecked = settings.strict || options.assumeObjects;
  const isRequired = settings.strict && role !== "argument" && !parameter;

  /** Reads one name. `known` holds the object's fields, if the object is the context. */
  const step = (object: Expression, index: number, known?: Level["fields"]): Expression => {
    const name = parts[index] as string;
    const key = ir.literal(name);
    const guard = isRequired && index === parts.length - 1 ? runtime.holding : runtime.present;
    const slowly = (holder: Expression) => {
      if (isChecked) return runtime.lookup(scope(), guard(holder, key), key);
      if (!parameter && (path.data || role === "callee")) return runtime.lookupKey(scope(), holder, key);
      return known ? runtime.get(scope(), key) : runtime.lookup(scope(), holder, key);
    };
    if (isInherited(name)) return slowly(object);
    const held = level.routine.object;
    const fields = known?.read() ?? runtime.fields(ir.assign(held, object));
    return ir.logical("??", ir.property(fields, name, span), slowly(known ? object : ir.read(held)));
  };

  let value: Expression;
  if (parameter) value = level.routine.read(parameter);
  else if (path.data) {
    value = runtime.data(scope());
    for (let up = 0; up < depth; up++) value = runtime.lookup(scope(), value, ir.literal("_parent"));
    value = step(value, 0);
    // Nothing can have changed a loop's `@` variables until something has asked for their frame.
    if (level.loop && depth === 0 && LOOP_VARIABLES.has(first)) {
      const loop = ir.read(level.loop);
      value = ir.conditional(ir.property(loop, "data"), value, ir.property(loop, first));
    }
    if (first === "root" && parts[1] !== undefined) lowering.inputs.add(parts[1]);
  } else if (options.compat && depth === 0 && !isScoped(path)) {
    value = runtime.nearest(scope(), ir.literal(first));
    if (isRequired && parts.length === 1) value = ir.logical("??", value, step(context(), 0));
  } else value = step(context(), 0, depth === 0 ? level.fields : undefined);

  if (level.isRoot && !parameter && !path.data && depth === 0) lowering.inputs.add(first);
  for (let index = 1; index < parts.length; index++) value = step(value, index);
  return value;
}
