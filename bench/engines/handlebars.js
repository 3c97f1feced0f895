import Handlebars from "handlebars";
import { readSources } from "../workloads/index.js";
import * as helpers from "./handlebars-helpers.js";

export const options = {
  knownHelpers: { fixed: true, above: true, same: true },
  knownHelpersOnly: true,
  assumeObjects: true,
};

export function createHandlebars() {
  const handlebars = Handlebars.create();
  handlebars.registerHelper({ ...helpers });
  return {
    // Only a partial block needs the tracking of `@` variables.
    compile: (source) => handlebars.compile(source, { ...options, data: /{{#>|@partial-block/.test(source) }),
    registerPartial: (name, template) => handlebars.registerPartial(name, template),
  };
}

export function load(folder) {
  const { compile, registerPartial } = createHandlebars();
  const { page, ...partials } = readSources(folder, ".hbs");
  for (const [name, source] of Object.entries(partials)) registerPartial(name, compile(source));
  return compile(page);
}
