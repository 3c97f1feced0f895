import * as runtime from "../../../runtime/index.js";
import { describerOf } from "../../ir/functions.js";

/** Describes any export of the runtime. Only the dialects that load on first use may import this. */
export const runtimeFunction = describerOf(runtime);
