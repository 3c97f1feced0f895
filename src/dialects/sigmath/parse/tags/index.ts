import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";
import { readAssign } from "./assign.js";
import { readAwait } from "./await.js";
import { readCapture } from "./capture.js";
import { readComment } from "./comment.js";
import { readData } from "./data.js";
import { readDefine, readUse } from "./define.js";
import { readEach } from "./each.js";
import { readEmbed } from "./embed.js";
import { readIf } from "./if.js";
import { readImport } from "./import.js";
import { readInclude } from "./include.js";
import { readLayout } from "./layout.js";
import { readPrint } from "./print.js";
import { readSlot } from "./slot.js";
import { readVerbatim } from "./verbatim.js";

type ReadTag = (parser: Parser, token: TagToken) => Statement;

export const UNNAMED_TAGS = {
  print: readPrint,
  assign: readAssign,
  include: readInclude,
  comment: readComment,
};

/** The `{{#name}}` tags that may stand anywhere. */
export const NAMED_TAGS = new Map<string, ReadTag>([
  ["if", readIf],
  ["each", readEach],
  ["verbatim", readVerbatim],
  ["layout", readLayout],
  ["slot", readSlot],
  ["import", readImport],
  ["data", readData],
  ["await", readAwait],
  ["define", readDefine],
  ["use", readUse],
  ["capture", readCapture],
  ["embed", readEmbed],
]);

/** The tags that only certain blocks read. `where` completes the message for one that stands elsewhere. */
export const INNER_TAGS = new Map([
  ["else", { parents: ["if", "each"], where: "in #if or #each, before any other {{#else}}" }],
  ["fill", { parents: ["layout"], where: "directly in #layout" }],
  ["catch", { parents: ["await"], where: "in #await, once" }],
]);

export const TAG_NAMES = [...NAMED_TAGS.keys(), ...INNER_TAGS.keys()];
