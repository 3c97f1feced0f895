import type { SourceDescription } from "rollup";
import type { Bundler } from "./bundler.js";
import { type Script, transformScript } from "./inline/index.js";
import type { TemplateModules } from "./modules.js";

/** The module for a file as a bundler has read it, or null if the plugin leaves the file as it is. */
export async function transformFile(
  bundler: Bundler,
  modules: TemplateModules,
  { id, file, code }: Script,
): Promise<SourceDescription | null> {
  if (modules.selection.isTemplate(file)) return modules.transform(bundler, { id, file }, code);
  return modules.selection.isScript(file) ? transformScript(bundler, modules, { id, file, code }) : null;
}
