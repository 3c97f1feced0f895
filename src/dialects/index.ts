import * as core from "../../runtime/core.js";
import type { RuntimeName } from "../ir/functions.js";
import { load } from "./deferred.js";
import type { Dialect } from "./dialect.js";
import { load as loadHandlebars } from "./handlebars/deferred.js";
import type { DialectName } from "./names.js";
import { sigmath } from "./sigmath/index.js";

export function dialectNamed(name: DialectName): Dialect {
  if (name === "sigmath") return sigmath;
  return name === "handlebars" ? loadHandlebars() : load().dialects[name];
}

export function runtimeExport(name: RuntimeName): unknown {
  return Reflect.get(core, name) ?? load().runtime[name];
}
