// These are no part of `Dialect`, so that only the programs that check types load them.

import type { Mirror } from "./mirror.js";
import type { DialectName } from "./names.js";
import { mirror as sigmath } from "./sigmath/mirror/index.js";

export const MIRRORS: Partial<Record<DialectName, Mirror>> = { sigmath };
