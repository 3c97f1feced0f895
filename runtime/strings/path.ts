import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";

/** Rewrites a path to have only forward slashes, no `.`, and `..` only at the start of a relative path. */
export function normalizePath(path: string): string {
  chargeSteps(path.length >> 2);
  const root = /^(?:[\\/]{2}(?=[^\\/])|(?:[a-z]:)?[\\/])/i.exec(path)?.[0].replaceAll("\\", "/") ?? "";
  const parts: string[] = [];
  for (const part of path.slice(root.length).split(/[\\/]/)) {
    if (part === "" || part === ".") continue;
    if (part !== "..") parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (!root) parts.push(part);
  }
  return root + parts.join("/");
}

/** Fails for a missing file whose name was computed while rendering. */
export function missingFile(path: string): never {
  return fail("missing-file", `cannot find the file ${JSON.stringify(path.slice(0, 200))}`);
}
