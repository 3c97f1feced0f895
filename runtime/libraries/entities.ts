import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from "entities/decode";

/** In Node.js this loads the library on first use: see scripts/defer.js. */
export const load = () => ({ decodeHTML, decodeHTMLAttribute, decodeHTMLStrict });
