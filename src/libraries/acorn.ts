import { parse } from "acorn";

/** In Node.js this loads the library on first use: see scripts/defer.js. */
export const load = () => ({ parse });
