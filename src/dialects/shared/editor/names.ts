import type { Declaration } from "./results.js";

/** Keeps the first declaration of each name. */
export function distinct(declarations: Declaration[]): Declaration[] {
  const names = new Set<string>();
  return declarations.filter(({ name }) => !names.has(name) && names.add(name));
}
