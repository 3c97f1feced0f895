// Bundles main.js of the working folder.

import { rollup } from "rollup";
import sigilate from "sigilate/rollup";

const bundle = await rollup({ input: "main.js", plugins: [sigilate()] });
await bundle.write({ dir: "out" });
