// Only modules of earlier releases call these exports. They can never be withdrawn.

export * from "./budget.js";
export * from "./bytes.js";
export * from "./sigmath.js";

/** A stream of release 0.1.0 yields its text once it has this much. */
export const CHUNK_LENGTH = 16384;
