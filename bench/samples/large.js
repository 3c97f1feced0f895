// biome-ignore-all lint/suspicious/noTemplateCurlyInString: terRemote writes variables this way
// These are the shapes of template that take the most memory to precompile, in each dialect.

/** One character outside Latin-1 makes the whole module take two bytes for each character. */
const WIDE = "語";

const repeated =
  (piece, open = "", close = "") =>
  (count) =>
    WIDE + open + Array.from({ length: count }, (_, n) => piece(n)).join("") + close;

const CONTROL = "\x01";

/**
 * `source(count)` makes a template. `most` is a count just under the first limit that a trusted template
 * meets. `mostUntrusted` is given where an untrusted one meets a limit on its module sooner.
 */
export const SHAPES = {
  "SigMath: distinct URLs": {
    dialect: "sigmath",
    source: repeated((n) => `<a href="{{$a${n}}}">`),
    most: 124_500,
  },
  "SigMath: includes": { dialect: "sigmath", source: repeated(() => '{{> "part"}}'), most: 124_500 },
  "SigMath: one sum": { dialect: "sigmath", source: repeated(() => "+$a", "{{$a", "}}"), most: 249_000 },
  "SigMath: tags 190 loops deep": {
    dialect: "sigmath",
    source: repeated(() => "{{$a}}", "{{#each $a as @b}}".repeat(190), "{{/each}}".repeat(190)),
    most: 124_000,
  },
  "SigMath: control characters": {
    dialect: "sigmath",
    source: (count) => `${WIDE}{{"${CONTROL.repeat(count)}"}}`,
    most: 15_999_000,
  },
  "wiki: distinct parameters": {
    dialect: "wiki",
    source: repeated((n) => `${n}{{{a${n}}}}`),
    most: 95_000,
    mostUntrusted: 64_000,
  },
  "wiki: one #switch": {
    dialect: "wiki",
    source: repeated((n) => `|${n}={{{a}}}`, "{{#switch:{{{a}}}", "}}"),
    most: 76_500,
    mostUntrusted: 37_500,
  },
  "wiki-2006: arithmetic": {
    dialect: "wiki-2006",
    source: repeated(() => "{{#expr:{{{a}}}}}"),
    most: 41_500,
  },
  "Miva Script: includes": {
    dialect: "miva",
    source: repeated(() => '<MvINCLUDE FILE="part">'),
    most: 62_000,
  },
  "Miva store: distinct entities": {
    dialect: "mvt",
    source: repeated((n) => `${n}&mvt:a${n};`),
    most: 49_500,
  },
  "CML: loops": {
    dialect: "cml",
    source: (count) => `"${WIDE}\n${"count a 1 2\nend\n".repeat(count)}`,
    most: 83_000,
  },
  "terRemote: distinct variables": {
    dialect: "terremote",
    source: repeated((n) => `${n}\${a${n}}`),
    most: 249_500,
    mostUntrusted: 238_000,
  },
  "terRemote: long names": {
    dialect: "terremote",
    source: repeated((n) => `\${${"a".repeat(36)}${n}}`),
    most: 249_500,
    mostUntrusted: 225_000,
  },
  "terRemote: arithmetic": {
    dialect: "terremote",
    source: repeated(() => "$m{${a}}"),
    most: 110_500,
    mostUntrusted: 94_500,
  },
};

/** HTML escaping makes the most code. Every included file is empty. */
export const optionsOf = ({ dialect }, untrusted) => ({
  dialect,
  untrusted,
  escape: "html",
  filename: "page",
  load: () => "",
});
