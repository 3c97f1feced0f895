// The option `handlebars`.

import { dialectOfFile } from "../src/compiler/language.js";

/** Without the option, a Handlebars file may be meant for another plugin. */
export function hasTemplateExtension(file: string): boolean {
  const dialect = dialectOfFile(file);
  return dialect !== undefined && dialect !== "handlebars";
}
