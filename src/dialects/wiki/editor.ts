import { DATE_WORDS, LANGUAGE_WORDS } from "../../../runtime/wiki/magic-words.js";
import { siteTable } from "../../../runtime/wiki/site-functions.js";
import {
  builtIn,
  found,
  hostFunctions,
  type Names,
  supportByPatterns,
} from "../shared/editor/by-patterns.js";
import { manualPage } from "../shared/editor/manual.js";
import { functionNames } from "./call.js";

const MANUAL = manualPage("dialects/wiki");

const WORDS = [
  ...["CURRENT", "LOCAL"].flatMap((clock) => Object.keys(DATE_WORDS).map((field) => clock + field)),
  ...LANGUAGE_WORDS.keys(),
  ...siteTable("words").keys(),
];

const parameters = found("argument", /\{\{\{([\p{L}\p{N}_][\p{L}\p{N}_ -]*)[|}]/dgu);

const templates: Names = (document) =>
  document
    .entries(document.root)
    .filter(({ name }) => name.endsWith(".wiki"))
    .map(({ name }) => ({ name: name.replace(/\.wiki$/, ""), kind: "file" }));

export const wiki = supportByPatterns({
  isHtml: true,
  outline: [parameters],
  places: [
    { before: /\{\{\{([\p{L}\p{N}_]*)$/u, names: [parameters] },
    {
      before: /\{\{\s*(#?[\p{L}\p{N}_]*)$/u,
      names: [
        hostFunctions,
        builtIn("function", functionNames(), (name) => MANUAL.get(name)),
        templates,
        builtIn("keyword", WORDS),
      ],
    },
  ],
});
