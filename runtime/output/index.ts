export * from "./bytes.js";
export * from "./capture.js";
export * from "./includable.js";
export * from "./limited.js";
export * from "./record.js";
export { hasChunk, renderStream, streamTape } from "./stream.js";
export { Pending, settle, streamItemsOf, waitFor } from "./waiting.js";
