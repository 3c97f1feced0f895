import { isA } from "./realm.js";

export function ignore(): void {}

/**
 * Marks a promise as handled. It may fail long before the template waits for it, or the template may fail
 * first. Neither must count as an unhandled rejection, which would end the process.
 */
export function adoptPromise<Value>(value: Value): Value {
  if (isA(value, Promise)) value.catch(ignore);
  return value;
}
