type BuiltIn<Kind> = (new (...args: never[]) => unknown) & { prototype: Kind };

/**
 * Works like `instanceof` for a built-in class, but also knows the instances of another realm. Those come
 * from a frame, from `node:vm`, or from Node.js itself in a test under Jest.
 */
export function isA<Kind>(value: unknown, kind: BuiltIn<Kind>): value is Kind {
  if (typeof value !== "object") return false;
  return value instanceof Object
    ? value instanceof kind
    : {}.toString.call(value) === `[object ${kind.name}]`;
}
