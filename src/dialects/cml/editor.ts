import { builtIn, found, hostFunctions, supportByPatterns } from "../shared/editor/by-patterns.js";
import { manualPage } from "../shared/editor/manual.js";
import { FUNCTIONS } from "./functions.js";
import { DIRECTIVES } from "./page.js";

const MANUAL = manualPage("dialects/cml");

const assigned = found("variable", /^[ \t]*(?:set|copy|for|count)[ \t]+(\w+)/dgm);
const macros = found("function", /\$mac_define\([ \t]*(\w+)/dg);

export const cml = supportByPatterns({
  path: /(?:^|\n)[ \t]*include[ \t]+([^\s$]*)$/,
  outline: [assigned, macros],
  places: [
    { before: /\$\((\w*)$/, names: [assigned, found("variable", /\$\((\w+)\)/dg)] },
    {
      before: /\$(\w*)$/,
      names: [hostFunctions, builtIn("function", FUNCTIONS.keys(), (name) => MANUAL.get(`$${name}`))],
    },
    { before: /%(\w*)$/, names: [macros] },
    { before: /(?:^|\n)[ \t]*(\w*)$/, names: [builtIn("keyword", DIRECTIVES, (name) => MANUAL.get(name))] },
  ],
});
