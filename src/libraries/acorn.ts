import { parse } from "acorn";

/** In Node.js this loads the library on first use: see rollup.config.js. */
export const load = () => ({ parse });
