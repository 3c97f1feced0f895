import { cml } from "./cml/index.js";
import type { Dialect } from "./dialect.js";
import { handlebars } from "./handlebars/index.js";
import { miva, mvt } from "./miva/index.js";
import type { DialectName } from "./names.js";
import { sigmath } from "./sigmath/index.js";
import { terremote } from "./terremote/index.js";
import { wiki, wiki2006 } from "./wiki/index.js";

export const DIALECTS: Record<DialectName, Dialect> = {
  sigmath,
  handlebars,
  wiki,
  "wiki-2006": wiki2006,
  miva,
  mvt,
  cml,
  terremote,
};
