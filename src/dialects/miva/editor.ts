import { builtIn, found, hostFunctions, supportByPatterns } from "../shared/editor/by-patterns.js";
import { manualPage } from "../shared/editor/manual.js";
import { BUILT_INS } from "./functions.js";

const MANUAL = manualPage("dialects/miva");

const describe = (name: string) => MANUAL.get(name);

function tagsStarting(prefix: string) {
  const names = [...MANUAL.keys()].filter((name) => name.startsWith(prefix));
  return builtIn("tag", names, describe);
}

const assigned = found("variable", /<(?:MvASSIGN|mvt:assign)\s+NAME\s*=\s*"([\w.]+)/dgi);
const defined = found("function", /<MvFUNCTION\s+NAME\s*=\s*"(\w+)/dgi);

const inExpression = [
  assigned,
  found("variable", /\b((?:[lgs]|local|global|system)\.\w+)/dgi),
  defined,
  hostFunctions,
  builtIn("function", BUILT_INS.keys(), describe),
];

export const miva = supportByPatterns({
  isHtml: true,
  character: /[\w.]/,
  path: /<MvINCLUDE\s+FILE\s*=\s*"([^"{]*)$/i,
  outline: [assigned, defined],
  places: [
    { before: /<\/?(mv\w*)$/i, names: [tagsStarting("Mv")] },
    { before: /"\{(?:[^"}]*[^\w.}"])?([\w.]*)$/, names: inExpression },
  ],
});

export const mvt = supportByPatterns({
  isHtml: true,
  character: /[\w.:]/,
  outline: [assigned],
  places: [
    { before: /<\/?(mv[\w:]*)$/i, names: [tagsStarting("mvt:")] },
    { before: /<mvt:[^<>]*\b(?:expr|value)\s*=\s*"(?:[^"]*[^\w."])?([\w.]*)$/i, names: inExpression },
    { before: /&mvt[a-z]?:([\w:]*)$/i, names: [found("variable", /&mvt[a-z]?:([\w:]+);/dgi)] },
  ],
});
