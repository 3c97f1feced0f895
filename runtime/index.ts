// What compiled templates import. Modules compiled by an earlier release keep working,
// so an export that generated code uses is never removed or given another meaning.

export * from "./cml/index.js";
export * from "./core.js";
export * from "./miva/index.js";
export * from "./retired/index.js";
export * from "./terremote/index.js";
export * from "./wiki/index.js";
