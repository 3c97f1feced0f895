import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from "entities/decode";

/** In Node.js this loads the library on first use: see rollup.config.js. */
export const load = () => ({ decodeHTML, decodeHTMLAttribute, decodeHTMLStrict });
