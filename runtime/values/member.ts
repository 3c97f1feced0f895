import { fail } from "../errors/error.js";
import { toText } from "./text.js";

type Fields = Record<string, unknown>;

/** Checks whether reading this name could lead to code. Such a name is only read as an own property. */
export function isGuardedName(name: string): boolean {
  return name in Object.prototype || name === "prototype";
}

/** Reads a property or a Map's entry, if that is safe. Nothing can be read from a function. */
export function member(object: unknown, key: unknown): unknown {
  if (object == null || key == null || typeof object === "function") return undefined;
  if (typeof key === "number" && Array.isArray(object)) return object[key];
  if (object instanceof Map && object.has(key)) return object.get(key);
  const name = toText(key);
  if (object instanceof Map) {
    // Templates do not tell 1 from "1".
    return object.get(`${+name}` === name && key === name ? +name : name) ?? fields(object)[name];
  }
  if (typeof object === "object" && !isGuardedName(name)) return (object as Fields)[name];
  return Object.hasOwn(object, name) ? (object as Fields)[name] : undefined;
}

/**
 * `fields(value).name` is `member(value, "name")` for a word that is not guarded. It leaves the read
 * in the template's own code, where V8 learns the shape of that template's data.
 */
export function fields(value: unknown): Fields {
  return typeof value === "object" && value && !(value instanceof Map) ? (value as Fields) : viewOf(value);
}

function viewOf(value: unknown): Fields {
  if (!(value instanceof Map)) return typeof value === "string" ? { length: value.length } : {};
  return new Proxy({}, { get: (_, key) => (key !== "size" || value.has(key) ? value.get(key) : value.size) });
}

/** Returns the value, or fails if it is missing. Templates call this under the option `strict`. */
export function required<Value>(value: Value, name: string): NonNullable<Value> {
  return value ?? fail("missing-value", `${name} is missing`);
}
