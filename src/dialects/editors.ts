// Apart from `dialectNamed`, so that only a program that edits templates loads this.

import { cml } from "./cml/editor.js";
import { handlebars } from "./handlebars/editor.js";
import { miva, mvt } from "./miva/editor.js";
import type { DialectName } from "./names.js";
import type { EditorSupport } from "./shared/editor/support.js";
import { sigmath } from "./sigmath/editor/index.js";
import { terremote } from "./terremote/editor.js";
import { wiki } from "./wiki/editor.js";

/** A dialect that is not listed still gets its faults shown, its includes followed and its escaping explained. */
export const EDITOR_SUPPORT: Partial<Record<DialectName, EditorSupport>> = {
  sigmath,
  handlebars,
  wiki,
  "wiki-2006": wiki,
  miva,
  mvt,
  cml,
  terremote,
};
