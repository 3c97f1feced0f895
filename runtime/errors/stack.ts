import { locate, TemplateError } from "./error.js";

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}

/**
 * Works like `locate`, and also turns a stack overflow into a `depth-limit` error. Large files and functions
 * use up the stack before they reach the depth limit, perhaps in an included file that has wrapped the error
 * already.
 */
export function locateNested(thrown: unknown, position: string, filename?: string): TemplateError {
  const overflows = isStackOverflow(thrown instanceof TemplateError ? thrown.cause : thrown);
  const error = overflows ? new TemplateError("depth-limit", "nested deeper than the stack allows") : thrown;
  return locate(error, position, filename);
}
