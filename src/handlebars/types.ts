// biome-ignore-all lint/suspicious/noExplicitAny: helpers are written against Handlebars' own loose types

import type { RenderContext } from "../../runtime/values/context.js";
import type { Options } from "../options.js";
import type { Bytes } from "../results.js";

export interface CompileOptions extends Omit<Options, "dialect" | "load" | "root" | "functions"> {
  /** Names the template in errors, as `filename` does. */
  srcName?: string;
  /** This has no effect, because `@` variables cost nothing until they are read. */
  data?: boolean;
}

export interface RuntimeOptions extends RenderContext {
  data?: any;
  helpers?: Record<string, HelperDelegate>;
  partials?: Record<string, Partial>;
  allowCallsToHelperMissing?: boolean;
}

export interface TemplateDelegate<Data = any> {
  (data?: Data, options?: RuntimeOptions): string;
  bytes(data?: Data, options?: RuntimeOptions): Bytes;
  stream(data?: Data, options?: RuntimeOptions): ReadableStream<Bytes>;
}

export type Partial = string | ((context: any, options?: any) => string);

export type HelperDelegate = (this: any, ...args: any[]) => any;

type Body = (context?: any, options?: { data?: any; blockParams?: any[] }) => string;

/** A helper gets this as its last argument. Only a block has `fn` and `inverse`. */
export interface HelperOptions {
  name: string;
  hash: Record<string, any>;
  data: any;
  fn: Body;
  inverse: Body;
  loc: Record<"start" | "end", { line: number; column: number }>;
  lookupProperty(object: any, name: string): any;
}

export interface Logger {
  DEBUG: number;
  INFO: number;
  WARN: number;
  ERROR: number;
  level: number | string;
  log(level: number | string, ...message: unknown[]): void;
}

/** Holds what the templates of one environment can call. */
export interface Registrations {
  helpers: Record<string, HelperDelegate>;
  partials: Record<string, Partial>;
  logger: Logger;
  log: Logger["log"];
}
