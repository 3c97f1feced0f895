// Before Bun 1.5, a plugin can neither ask the bundler to resolve nor return errors and warnings.

import type { OnLoadResult, PartialMessage } from "esbuild";
import type { Tool } from "../esbuild/hooks.js";
import { type BuildConfig, runtimeResolver } from "./resolve.js";

declare const Bun: { version: string; semver: { order(one: string, other: string): number } };

/** What stands in for those two, if this is such a release. */
export function standIns(config: BuildConfig): Partial<Tool> {
  return Bun.semver.order(Bun.version, "1.5.0") < 0 ? { resolve: runtimeResolver(config), report } : {};
}

function report({ errors = [], warnings = [], ...module }: OnLoadResult): OnLoadResult | undefined {
  for (const warning of warnings) console.warn(`warning: ${printed(warning)}`);
  if (errors[0]) throw new Error(printed(errors[0]));
  return module.contents === undefined ? undefined : module;
}

const printed = ({ text, location }: PartialMessage) => [text, location?.lineText].filter(Boolean).join("\n");
