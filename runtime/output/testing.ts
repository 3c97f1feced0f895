// Lets the tests and benchmarks choose the player. The package does not export this file.

export { sharedMemory } from "./memory.js";
export { playInJavaScript } from "./player.js";
