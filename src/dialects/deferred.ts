import * as runtime from "../../runtime/index.js";
import { cml } from "./cml/index.js";
import { miva, mvt } from "./miva/index.js";
import { terremote } from "./terremote/index.js";
import { wiki, wiki2006 } from "./wiki/index.js";

const dialects = { wiki, "wiki-2006": wiki2006, miva, mvt, cml, terremote };

/** In Node.js this loads the dialects and their part of the runtime on first use: see scripts/defer.js. */
export const load = () => ({ dialects, runtime });
