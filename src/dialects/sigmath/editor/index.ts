import type { EditorSupport } from "../../shared/editor/support.js";
import { complete } from "./complete.js";
import { referenceAt } from "./declarations.js";
import { outline } from "./outline.js";
import { Tree } from "./tree.js";

export const sigmath: EditorSupport = {
  complete,
  outline,

  referenceAt: (document, offset) => referenceAt(new Tree(document).cursorAt(offset)),

  texts: (document) => new Tree(document).all("text").map(({ span }) => span),

  printingTagAt(document, offset) {
    const { tag } = new Tree(document).cursorAt(offset);
    return tag?.kind === "print" && !tag.faulty ? tag.span : undefined;
  },

  repetitionsOf(document, name) {
    const { tag, parent } = new Tree(document).cursorAt(name.start);
    const end = tag?.kind === "open" ? parent("invalid")?.end : undefined;
    if (!end || end.name !== document.text.slice(name.start, name.end)) return [];
    const start = document.text.indexOf(end.name, end.span.start);
    return [{ start, end: start + end.name.length }];
  },
};
