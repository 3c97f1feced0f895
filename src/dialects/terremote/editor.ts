import { builtIn, found, hostFunctions, supportByPatterns } from "../shared/editor/by-patterns.js";
import { manualPage } from "../shared/editor/manual.js";
import { FUNCTIONS } from "./functions.js";

const MANUAL = manualPage("dialects/terremote");

const variables = found("variable", /\$\{([\w.]+)\}/dg);

export const terremote = supportByPatterns({
  character: /[\w.]/,
  outline: [variables],
  places: [
    { before: /\$\{([\w.]*)$/, names: [variables] },
    {
      before: /\$(\w*)$/,
      names: [hostFunctions, builtIn("function", FUNCTIONS.keys(), (name) => MANUAL.get(`$${name}`))],
    },
  ],
});
