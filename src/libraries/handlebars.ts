import * as library from "@handlebars/parser";

/** In Node.js this loads the library on first use: see rollup.config.js. */
export const load = () => library;
