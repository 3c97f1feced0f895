import { handlebars } from "./index.js";

/** In Node.js this loads the dialect and its parser on first use: see scripts/defer.js. */
export const load = () => handlebars;
