// A template's own syntax is marked by patterns, on top of the HTML around it.

import { html } from "@codemirror/lang-html";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Extension, Prec } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Dialect } from "./state.js";

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "syntax-keyword" },
    { tag: [tags.tagName, tags.typeName, tags.propertyName], class: "syntax-name" },
    { tag: tags.string, class: "syntax-string" },
    { tag: [tags.number, tags.bool, tags.null], class: "syntax-variable" },
    { tag: [tags.comment, tags.angleBracket, tags.attributeName], class: "syntax-quiet" },
  ]),
);

// A group's name is its class. Every repetition that can fail is bounded, so no line takes long.
const SIGMATH_TOKENS =
  /(?<quiet>\{\{~?\s*\/\*.*)|(?<keyword>\{\{~?\s*(?:#else if|[#/]\w+|>)?|~?\}\}$|\b(?:as|from)\b|=>|\.\.\.)|(?<variable>(?:\$\$?|@)[\p{L}\p{N}_.]+)|(?<string>"[^"]*"|'[^']*')|(?<name>\b\w+(?=[(:])|(?<=(?:\{\{~? ?>|#define|#layout|#use) )[\p{L}\p{N}_-]+)|(?<plain>.)/gu;
const WIKI = /(?<variable>\{\{\{[^{}|]{1,80}\|?(?:\}\}\})?)|(?<keyword>\{\{(?:#?[\w ]{1,40}:?)?|\}{2,3}|\|)/g;
const MIVA = /(?<keyword><\/?mv[\w:]+)|(?<variable>&mvt\w?:[\w:]{1,200};|\b[gls]\.[\w:]+)/gi;

const SYNTAX: Record<Dialect, RegExp> = {
  // A tag that holds an object may hold "}}" too, so it runs to the last "}}" before the next tag.
  sigmath: /(?<tag>\{\{(?:[^{]{0,400}?\}\}|.(?:(?!\{\{).){0,400}\}\}|.{0,400}?\}\}))/g,
  handlebars:
    /(?<quiet>\{\{~?!.{0,400}?\}\})|(?<keyword>\{\{~?(?:[#/^>*]{1,2} ?[\w@./-]*|else\b)|\{{2,4}|~?\}{2,4})|(?<variable>(?<=\{\{[^{}]{0,200})[\w@./-]+)/g,
  wiki: WIKI,
  "wiki-2006": WIKI,
  miva: MIVA,
  mvt: MIVA,
  cml: /(?<quiet>^\s*#.*)|(?<variable>\$\(\w{1,80}\))|(?<keyword>^\s*[a-z]+\b|[$%]\w{1,80}(?= ?\())/g,
  terremote: /(?<variable>\$\{[\w.]{1,200}\}?)|(?<keyword>\$\w{1,80}\{|\})/g,
};

function markOf({ groups = {} }: RegExpExecArray): Decoration {
  return Decoration.mark({ class: `syntax-${Object.keys(groups).find((name) => groups[name])}` });
}

function marking(decorator: MatchDecorator): Extension {
  const plugin = ViewPlugin.define((view) => ({
    marks: decorator.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = decorator.updateDeco(update, this.marks);
    },
  }));
  const marks = EditorView.decorations.of((view) => view.plugin(plugin)?.marks ?? Decoration.none);
  return [plugin, Prec.highest(marks)];
}

const sigmathTokens = new MatchDecorator({
  regexp: SYNTAX.sigmath,
  decorate(add, from, _to, [tag]) {
    for (const token of tag.matchAll(SIGMATH_TOKENS)) {
      add(from + token.index, from + token.index + token[0].length, markOf(token));
    }
  },
});

export function templateSyntax(dialect: Dialect): Extension {
  return [
    html({ autoCloseTags: false }),
    dialect === "sigmath" ? marking(sigmathTokens) : [],
    marking(new MatchDecorator({ regexp: SYNTAX[dialect], decoration: markOf })),
  ];
}
