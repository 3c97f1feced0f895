// Advice for SigMath templates that are written with the habits of other engines.

import { isWithin } from "../near-miss.js";
import { problem, quote } from "../problem.js";

type Advice = [pattern: RegExp, advice: string][];

const adviceFor = (table: Advice, text: string) => table.find(([pattern]) => pattern.test(text))?.[1];

const LOOP = "{{#each $items as @item, @index, @loop}}";
const OWN_FUNCTION = "Your own functions come from #import or the functions option.";

/** These words mean something in other engines, so they are hardly keys of the data. */
const WORDS: Advice = [
  [/^true$/i, "Write true in lower case."],
  [/^false$/i, "Write false in lower case."],
  [/^else$/i, "Write {{#else}}."],
  [/^el(?:se?)?if$/, "Write {{#else if …}}."],
  [/^end(?:if|for|each)?$/, "A block ends with its name: {{/if}}, {{/each}}."],
  [/^not$/i, "Write ! before the value."],
  [
    /^(?:null|undefined|nil)$/i,
    'Test for a missing value with {{#if $value}}, or give it a default: $value ?? "none".',
  ],
  [/^this$/, "Name the item: {{#each $items as @item}}{{ @item }}{{/each}}."],
  [/^(?:for)?loop$/, `Write ${LOOP}, and read @index, @loop.number, @loop.first or @loop.last.`],
];

export const wordAdvice = (word: string) => adviceFor(WORDS, word);

/** Returns advice for a Handlebars helper, as in `{{upper name}}`. `rest` is the text after its name. */
export function helperAdvice(name: string, rest: string): string | undefined {
  if (!/^\s*(?!(?:as|in|of|is|if|and|or)\b)[\w$@"']/.test(rest)) return undefined;
  return `A call has brackets. ${adviceFor(FUNCTIONS, name) ?? `Write ${name}($a, $b).`}`;
}

/** Advice for the `@` variables that Handlebars sets by itself. */
export const variableAdvice = (name: string) =>
  adviceFor(
    [
      [/^@(?:first|last)$/, `Write ${LOOP}, and read @loop.${name.slice(1)}.`],
      [/^@(?:index|key)$/, `Name it in the loop: {{#each $items as @item, ${name}}}.`],
      [/^@loop$/, `Name it in the loop: ${LOOP}.`],
      [/^@root$/, "Write $name: a loop does not change what the data is."],
    ],
    name,
  );

/** Each pattern matches the name of a function or a filter elsewhere, in any letter case. */
const FUNCTIONS: Advice = [
  [/^(?:upper|upcase|to_?upper(?:case)?|strtoupper)$/i, "Write uppercase($value)."],
  [/^(?:lower|downcase|to_?lower(?:case)?|strtolower)$/i, "Write lowercase($value)."],
  [/^(?:len|size|count|strlen)$/i, "Write length($value)."],
  [/^(?:safe|unescaped?|html_safe)$/i, "Write raw($value)."],
  [/^(?:e|escape|escape_once)$/i, "Leave it out: every value is escaped for its place."],
  [/^(?:default|coalesce)$/i, 'Write $value ?? "none", or firstof($value, "none") for an empty value too.'],
  [/^(?:dump|to_?json|stringify|json_encode)$/i, "Write json($value)."],
  [/^strip$/i, "Write trim($value)."],
  [/^(?:substr(?:ing)?|limit|take)$/i, "Write slice($value, start, end)."],
  [/^(?:includes|has|index_?of)$/i, "Write contains($value, $part)."],
  [/^to_?fixed$/i, "Write precision($value, 2)."],
  [
    /^(?:format|sprintf|printf)$/i,
    "Write number($value), currency($value), precision($value, 2) or date(format, $value).",
  ],
  [
    /^(?:now|strftime|format_?date)$/i,
    'Write date("Y-m-d", $value). Without a value, it prints the current time.',
  ],
  [/^(?:sort_?by|order_?by|sorted)$/i, "Write sort($list, @item => @item.name)."],
  [/^(?:where|select|selectattr|reject)$/i, "Write filter($list, @item => @item.active)."],
  [/^find$/i, "Write first(filter($list, @item => @item.active))."],
  [/^(?:any|some)$/i, "Write filter($list, @item => @item.active): a list without items is false."],
  [/^(?:all|every)$/i, "Write !filter($list, @item => !@item.active)."],
  [/^pluck$/i, "Write map($list, @item => @item.name)."],
  [/^(?:items|entries)$/i, "Write {{#each $object as @value, @key}}."],
  [/^(?:uniq|distinct)$/i, "Write unique($list)."],
  [/^group_?by$/i, "Write group($list, @item => @item.kind)."],
  [/^(?:timesince|time_?ago|from_?now|naturaltime)$/i, "Write ago($time)."],
  [
    /^(?:nl2br|linebreaksbr|newline_to_br)$/i,
    "Write {{#each lines($text) as @line, @index}}{{#if @index}}<br>{{/if}}{{ @line }}{{/each}}.",
  ],
  [/^pluralize$/i, 'Write plural($count, { one: "# item", other: "# items" }).'],
  [/^(?:clsx|class_?names|cx)$/i, 'Write classes("a", { b: $on }).'],
  [/^(?:attributes|xmlattr)$/i, "Write attrs($object)."],
  [/^encodeURIComponent$/i, "Write urlencode($value). In an href or a src, the compiler does that itself."],
];

/** A changed letter makes another word of a short name, as in `sin` and `min`, so that counts as no slip. */
function isSlip(name: string, known: string): boolean {
  const letters = (word: string) => [...word].sort().join();
  if (name.length !== known.length)
    return Math.min(name.length, known.length) > 2 && isWithin(name, known, name.length < 8 ? 1 : 2);
  return isWithin(name, known, 1) && (name.length > 4 || letters(name) === letters(known));
}

export function unknownSigMathFunction(name: string, known: string[]) {
  const lower = name.toLowerCase();
  const same = known.find((other) => other.toLowerCase() === lower);
  const advice = same ? undefined : adviceFor(FUNCTIONS, name);
  const meant = same ?? known.find((other) => isSlip(lower, other.toLowerCase()));
  const hint = advice ?? (meant ? `Did you mean "${meant}"?` : OWN_FUNCTION);
  return problem("unknown-function", `unknown function ${quote(name)}`, hint);
}

/** Advice for operators of other languages. Each pattern matches the start of what follows a value. */
const OPERATORS: Advice = [
  [/^=>/, "Write >= to compare, or name one item with @, as in map($list, @x => @x.name)."],
  [/^=/, "Compare with ==. An assignment is a whole tag: {{ @name = 1 }}."],
  [/^\?\./, "A member of a missing value is missing, so write . for ?."],
  [/^\?:/, "Write firstof(value, otherwise)."],
  [/^(?:\?(?!\?)|if\b)/, "Write if(test, then, otherwise)."],
  [/^%/, "Write mod(a, b)."],
  [/^\(/, "Functions in data are never called. Use #import or the functions option."],
  [/^and\b/, "Write &&."],
  [/^or\b/, "Write ||."],
  [/^~/, "Write concat(a, b) to join texts."],
  [/^is\s+(?:not\s+)?(?:defined|undefined|none)\b/, "Write exists($value), or !exists($value)."],
  [/^in\b/, "Write contains($list, $item)."],
];

/** `rest` is the text after a value. */
export function operatorAdvice(rest: string): string | undefined {
  const [pipe, filter = ""] = /^\|(?!\|)[\s>]*(\w*)/.exec(rest) ?? [];
  if (!pipe) return adviceFor(OPERATORS, rest);
  const call = `Write a call, with the value first: ${filter || "uppercase"}($value).`;
  return `There are no filters. ${filter === "date" ? 'Write date("Y-m-d", $value).' : (adviceFor(FUNCTIONS, filter) ?? call)}`;
}

/** Each pattern matches the start of a tag's content. */
const OPENINGS: Advice = [
  [/^\s*!--|^!(?!\s*[$@(!]|\s*\w+\()/, "A comment is {{/* note */}}. To negate a value, write {{ !$name }}."],
  [/^-\s|\s-$/, "To trim the space around a tag, write {{~ $value ~}}."],
  [/^&/, "To skip escaping, write {{ raw($value) }}."],
  [/^\^/, "Write {{#if !$value}}, or {{#else}}."],
  [/^\s*\.\.\./, "To print an object's entries as attributes, write {{ attrs($object) }}."],
  [/^\s*`/, 'A text stands in quotes, and is joined to a value with +: "a" + $b.'],
  [/^\s*\.\.\//, "Write $name: a loop does not change what the data is."],
  [/^\s*\.\s*$/, "Name the item: {{#each $items as @item}}{{ @item }}{{/each}}."],
];

/** Returns advice for a faulty printing tag that has the form of another engine's. */
export const tagAdvice = (content: string) => adviceFor(OPENINGS, content);

const STATEMENTS: Advice = [
  [/^(?:if|unless)$/, "{{#if $value}} … {{#else if $other}} … {{#else}} … {{/if}}"],
  [/^for$/, "{{#each $items as @item}} … {{/each}}"],
  [/^(?:set|assign)$/, "{{ @name = $value }}"],
  [/^(?:include|render)$/, '{{> "./file.sigil" name = $value}}'],
  [/^(?:extends|layout)$/, '{{#layout "./base.sigil"}} … {{/layout}}'],
  [/^block$/, "{{#slot name /}} in the layout, and {{#fill name}} … {{/fill}} in the page"],
  [/^macro$/, "{{#define name}} … {{/define}}"],
  [/^(?:from|import)$/, '{{#use name from "./file.sigil"}}'],
  [/^capture$/, "{{#capture @name}} … {{/capture}}"],
  [/^comment$/, "{{/* note */}}"],
  [/^(?:raw|verbatim)$/, "{{#verbatim}} … {{/verbatim}}"],
];

/** Returns a warning if `{% name %}` is a tag of Jinja, Nunjucks or Liquid. */
export function foreignTag(name: string) {
  const ours = adviceFor(STATEMENTS, name);
  const hint = `Write ${ours}. If you mean the text, put it in {{#verbatim}}.`;
  return ours
    ? problem("foreign-tag", `{% ${name} %} is not a tag, and is printed as it is`, hint)
    : undefined;
}
