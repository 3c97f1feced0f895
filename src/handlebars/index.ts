// `sigilate/handlebars` takes the place of the package `handlebars`.

import { create, type Environment } from "./environment.js";
import type * as types from "./types.js";

export type {
  CompileOptions,
  HelperDelegate,
  HelperOptions,
  RuntimeOptions,
  TemplateDelegate,
} from "./types.js";
export { createFrame, Exception, escapeExpression, SafeString, Utils } from "./utils.js";
export { create, type Environment };

// All of this is marked as pure, so that a helper can import `SafeString` without bundling the compiler.
const Handlebars: Environment = /* @__PURE__ */ create();
const member = <Name extends keyof Environment>(name: Name): Environment[Name] => Handlebars[name];

/** Programs also name the types through the default export, as in `Handlebars.HelperOptions`. */
declare namespace Handlebars {
  export type CompileOptions = types.CompileOptions;
  export type HelperDelegate = types.HelperDelegate;
  export type HelperOptions = types.HelperOptions;
  export type RuntimeOptions = types.RuntimeOptions;
  // biome-ignore lint/suspicious/noExplicitAny: as in Handlebars' own types
  export type TemplateDelegate<Data = any> = types.TemplateDelegate<Data>;
  export type SafeString = InstanceType<Environment["SafeString"]>;
  export type Exception = InstanceType<Environment["Exception"]>;
}

export default Handlebars;
export const compile = /* @__PURE__ */ member("compile");
export const registerHelper = /* @__PURE__ */ member("registerHelper");
export const registerPartial = /* @__PURE__ */ member("registerPartial");
export const unregisterHelper = /* @__PURE__ */ member("unregisterHelper");
export const unregisterPartial = /* @__PURE__ */ member("unregisterPartial");
export const log = /* @__PURE__ */ member("log");
export const logger = /* @__PURE__ */ member("logger");
export const VERSION = /* @__PURE__ */ member("VERSION");
export const helpers = /* @__PURE__ */ member("helpers");
export const partials = /* @__PURE__ */ member("partials");
