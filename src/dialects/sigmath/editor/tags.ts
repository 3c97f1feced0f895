import type { Span } from "../../../diagnostics/problem.js";
import type { Description } from "../../shared/editor/results.js";
import type { Tag } from "../ast.js";

const ROWS: [name: string, signature: string, description: string][] = [
  ["if", "{{#if test}} … {{/if}}", "Renders its body if the test is not empty."],
  [
    "else",
    "{{#else}}\n{{#else if test}}",
    "Starts another branch of `#if`, or what `#each` renders if there is no item.",
  ],
  [
    "each",
    "{{#each items as @item, @key, @loop}} … {{/each}}",
    "Renders its body for each item of an iterable, a Map or an object.",
  ],
  [
    "layout",
    '{{#layout "path" name = value}} … {{/layout}}',
    "Renders a file or a component, and hands it a body and fills.",
  ],
  ["fill", "{{#fill name}} … {{/fill}}", "Gives the content for the layout's slot of that name."],
  [
    "slot",
    "{{#slot name /}}\n{{#slot name}} … {{/slot}}",
    "Renders the caller's fill, or else its own body. Without a name, it takes the body of `#layout`.",
  ],
  [
    "define",
    "{{#define name}} … {{/define}}",
    "Defines a component, which sees its arguments and shared data.",
  ],
  ["use", '{{#use name, other as alias from "path"}}', "Takes components from another file."],
  ["capture", "{{#capture @name}} … {{/capture}}", "Keeps rendered markup in a variable."],
  ["embed", '{{#embed "path"}}', "Takes a file's text as the template's own, without reading its tags."],
  ["import", '{{#import { name } from "specifier"}}', "Imports functions or types from a JavaScript module."],
  [
    "data",
    "{{#data { name: string } }}",
    "Declares the TypeScript type of the data of a file or a component.",
  ],
  [
    "await",
    "{{#await promise as @value}} … {{/await}}",
    "In a stream, sends what came before and waits for a promise.",
  ],
  ["catch", "{{#catch @error}}", "Starts what `#await` renders if the promise is rejected."],
  ["verbatim", "{{#verbatim}} … {{/verbatim}}", "Prints its body without reading the tags in it."],
];

export const TAGS: ReadonlyMap<string, Description> = new Map(
  ROWS.map(([name, signature, description]) => [name, { signature, description }]),
);

/** The span of the word after a tag's `#` or `/`. */
export function nameSpanOf({ name, span }: Tag, text: string): Span | undefined {
  if (!name) return undefined;
  const start = text.indexOf(name, span.start);
  return { start, end: start + name.length };
}
