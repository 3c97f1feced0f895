type BuiltIn<Kind> = (new (...args: never[]) => unknown) & { prototype: Kind };

/**
 * `instanceof` for a built-in class. It also knows the instances of another realm: a frame, `node:vm`, or
 * all that Node.js hands to a test under Jest.
 */
export function isA<Kind>(value: unknown, kind: BuiltIn<Kind>): value is Kind {
  if (typeof value !== "object") return false;
  return value instanceof Object
    ? value instanceof kind
    : {}.toString.call(value) === `[object ${kind.name}]`;
}
