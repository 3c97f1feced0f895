// Assembles the kernel into a module of its own, so that users' bundlers need no loader for WebAssembly.

import { readFileSync, writeFileSync } from "node:fs";
import createWabt from "wabt";

const folder = new URL("../runtime/output/", import.meta.url);
const module = (await createWabt()).parseWat(
  "kernel.wat",
  readFileSync(new URL("kernel.wat", folder), "utf8"),
);
module.validate();

writeFileSync(
  new URL("kernel.generated.ts", folder),
  `// scripts/build-kernel.js makes this file from kernel.wat.
export const KERNEL: string = "${Buffer.from(module.toBinary({}).buffer).toString("base64")}";
`,
);
