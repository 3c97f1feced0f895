import {
  builtIn,
  found,
  hostFunctions,
  type Names,
  supportByPatterns,
} from "../shared/editor/by-patterns.js";
import { manualPage } from "../shared/editor/manual.js";
import { BUILT_IN_BLOCKS, BUILT_INS } from "./calls.js";

const MANUAL = manualPage("handlebars");

const describe = (name: string) => MANUAL.get(`#${name}`) ?? MANUAL.get(name);

const blocks = builtIn("tag", BUILT_IN_BLOCKS, describe);
const helpers = builtIn(
  "function",
  [...BUILT_INS].filter((name) => !BUILT_IN_BLOCKS.has(name)),
  describe,
);
const keywords = builtIn("keyword", ["else", "this", "@root", "@index", "@key", "@first", "@last"]);

const parameters = found("variable", /(?<=\sas\s{1,20}\|[\w\s-]{0,100})(?<![\w-])([\w-]+)/dg);
const paths = found(
  "variable",
  /\{\{[{~]*\s*(?:#(?:if|unless|each|with)\s+)?(?!else\b)(\w[\w.-]*)(?=\s*~?\}\}|\s+as\s)/dg,
);
const inlinePartials = found("component", /\{\{~?#\*inline\s+["']([^"'\n]+)/dg);

const partialFiles: Names = (document) =>
  [`${document.root || "."}/partials`, document.root].flatMap((folder) =>
    document.entries(folder).flatMap(({ name: file }) => {
      const name = /^(.+)\.(?:hbs|handlebars)$/.exec(file)?.[1];
      return name ? { name, kind: "file" as const } : [];
    }),
  );

export const handlebars = supportByPatterns({
  isHtml: true,
  character: /[\w@.-]/,
  path: /\{\{~?#?>\s*["']?(\.\.?\/[^\s"'}]*)$/,
  outline: [inlinePartials],
  places: [
    { before: /\{\{~?#?>\s*([\w@./-]*)$/, names: [inlinePartials, partialFiles] },
    { before: /\{\{~?[#/]\s*([\w-]*)$/, names: [blocks, hostFunctions] },
    {
      before: /\{\{(?!~?!)(?:[^{}]*[^\w@.{}-])?([\w@.-]*)$/,
      names: [parameters, paths, hostFunctions, helpers, keywords],
    },
  ],
});
