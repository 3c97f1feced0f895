import fc from "fast-check";
import { data, options, sources } from "../handlebars/arbitraries.js";

export const templates = fc
  .tuple(sources({ partials: ["card"] }), sources({}), data(), options)
  .map(([source, card, data, options]) => ({
    source,
    data,
    options: { ...options, partials: { "card.hbs": card } },
  }));

export const tokens = [
  ..."{{ }} {{{ }}} {{{{ }}}} {{{{/ {{# {{/ {{^ {{> {{#> {{#* {{! {{!-- --}} {{else}} {{[".split(" "),
  ..."a if each with else as | ( ) [ ] = . .. / @ ~ \\ ' \" 1 * & this".split(" "),
  ...[" ", "\n", "\0"],
];
