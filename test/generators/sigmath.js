// biome-ignore-all lint/suspicious/noTemplateCurlyInString: text that generated code must not run
import fc from "fast-check";

const pick = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const call = (names, ...args) =>
  joined(
    pick(...names.split(" ")),
    "(",
    fc.tuple(...args).map((all) => all.join(", ")),
    ")",
  );
const shallow = (maxDepth, ...choices) => fc.oneof({ maxDepth, depthSize: "small" }, ...choices);

const own = pick("@x", "@y", "@item", "@key");
const digits = pick("0", "1", "2", "7", "0.1", "2.5", "1.005", "1000000", "123456789012345678");
const small = pick("0", "1", "2", "3", "-1", "12");
const quoted = pick(
  '""',
  '"a"',
  '"007"',
  '"-1.50"',
  '" 1"',
  "'<&\"'",
  '"é😀"',
  '"-"',
  '"1."',
  '"x y"',
  '"`${a}\\"',
);

const { term, block } = fc.letrec((tie) => {
  const [number, any, body] = [tie("number"), tie("term"), tie("block")];
  return {
    number: shallow(
      3,
      fc.oneof(digits, pick("$n", "$m", "$missing", "$user.age", '"2.40"')),
      joined("(", number, pick(" + ", " - ", " * ", " / "), number, ")"),
      joined("-", number),
      call("abs ceil floor round sqrt", number),
      call("div mod max min pow round", number, fc.oneof(small, number)),
      call("length lengthw", any),
      call("random", small, small),
      call("sum", tie("items"), joined("@item => ", number)),
    ),
    term: shallow(
      3,
      fc.oneof(
        quoted,
        own,
        number,
        pick(
          "true",
          "false",
          "$s",
          "$t",
          "$user.name",
          "$list[0]",
          "$list[@key]",
          "$user.constructor",
          "$s.length",
          "$$site",
        ),
      ),
      joined(
        "(",
        any,
        pick(" + ", " + ", " < ", " >= ", " == ", " != ", " === ", " !== ", " && ", " || ", " ?? "),
        any,
        ")",
      ),
      joined("!", any),
      joined("[", any, ", ", any, "][", small, "]"),
      call("if notempty", any, any, any),
      call("if concat contains firstof classes", any, any),
      call("uc lc trim urlencode json notempty exists", any),
      call("precision fsformat number", number, pick("0", "1", "2", "12")),
      call("padding truncate slice", any, small),
      joined("json({ a: {b: ", any, "}, ...$user, $s })"),
      call("first last", tie("items")),
      call("plural", number, pick('{ "0": "none", one: $s, other: "# more" }')),
      call("datetime ago", pick("$n", '"2020-02-29"')),
      call("replace", any, quoted, any),
      call("join", tie("items"), quoted),
      call("fetchvar", pick('"@x"', '"$s"', '"@" + "y"', '"@" + if($n, "item", "x")')),
      call("date", pick('"Y-m-d H:i"', '"D, jS M"', '"U" + $n'), pick('"now"', "$n", '"2020-02-29"')),
    ),
    items: shallow(
      2,
      pick("$list", "$user", "$missing", "[]"),
      call("range", small, small),
      joined("[", any, ", ", any, "]"),
      call("split", any, quoted),
      call("lines", any),
      call("sort reverse unique keys values", tie("items")),
      call("filter map sort", tie("items"), joined("@item => ", any)),
      joined("keys(group(", tie("items"), ", @x => ", any, "))"),
    ),
    part: shallow(
      3,
      fc.oneof(
        pick(
          "text ",
          "\n",
          "  ",
          "\r\n",
          "<br>",
          "é",
          "\ud83d",
          "\ude00",
          "`${",
          "\\",
          "&amp;",
          "{{/* c */}}",
          "{{~ 1 ~}}",
          "…".repeat(50),
        ),
        { arbitrary: joined("{{ ", any, " }}"), weight: 2 },
        joined("{{ ", fc.oneof(own, pick("$s", "$n")), " = ", any, " }}"),
      ),
      joined(
        pick('<a title="', '<a href="', '<a href="/p?q=', '<a style="color: ', '<a onclick="f('),
        "{{ ",
        any,
        ' }}">',
      ),
      joined(
        pick("<a ", '<input id="a" ', "<p{{#if $n}} title{{/if}} ", "<h{{ length($list) + 1 }} "),
        "{{ attrs(",
        pick("", "$user, "),
        pick("{ href: ", "{ checked: ", '{ "data-a": ', "{ title: ", "{ name: "),
        any,
        ", class: [",
        any,
        ", { a: $n }] }",
        pick("", ", $user", ", $missing"),
        ") }}>",
      ),
      joined('<a href="{{ ', any, " }}{{ ", any, ' }}">'),
      joined("<script>f({{ ", any, ' }}, "{{ ', any, ' }}")</script>'),
      joined(
        "{{#if ",
        any,
        "}}",
        body,
        fc.oneof(pick(""), joined("{{#else if ", any, "}}", body)),
        "{{#else}}",
        body,
        "{{/if}}",
      ),
      joined(
        "{{#each ",
        tie("items"),
        pick(
          " as @item}}",
          " as @item, @key}}",
          " as @item, @key, @loop}}{{ @loop.number }}{{ @loop.last }}",
        ),
        body,
        pick("", "{{#else}}none"),
        "{{/each}}",
      ),
      joined(
        "{{> ",
        pick("tally", "item", "used", '"pa" + "rt.sigil"'),
        " s = ",
        any,
        ", list = ",
        tie("items"),
        "}}",
      ),
      joined(
        "{{#layout box n = ",
        any,
        "}}",
        body,
        pick("", "{{#fill head}}{{ @x }}{{/fill}}"),
        "{{/layout}}",
      ),
      joined("{{#capture @note}}", body, "{{/capture}}", pick("{{ @note }}", "{{> item s = @note}}")),
      pick('<style>{{#embed "a.css"}}</style>'),
      joined('{{> "part.sigil" s = ', any, ", list = ", tie("items"), pick("}}", ", ...$user, $s}}")),
      joined(
        '{{#layout "frame.sigil" n = ',
        small,
        "}}",
        body,
        "{{#fill head}}",
        body,
        "{{/fill}}{{/layout}}",
      ),
    ),
    block: fc.array(tie("part"), { maxLength: 4 }).map((parts) => parts.join("")),
  };
});

const COMPONENTS = `{{#use inner as used from "ui.sigil"}}
{{#define item}}<b>{{ $s }}</b>{{#each $list as @item}}{{ @item }}{{/each}}{{/define}}
{{#define tally}}{{ @x = @x + $s }}{{> item s = @x, list = $list}}{{/define}}
{{#define box}}{{#if filled("head")}}<title>{{#slot head /}}</title>{{/if}}{{#slot}}empty{{/slot}}{{ $n }}{{/define}}`;

const withComponents = (source) =>
  /\{\{(?:> [a-z]|#layout box)/.test(source) ? source + COMPONENTS : source;

const partials = {
  "ui.sigil": "{{#define inner}}{{ $s }}{{#each $list as @item}}{{> inner s = @item}}{{/each}}{{/define}}",
  "a.css": "a{b{c:d}}",
  "part.sigil": '<i>{{ $s }}</i>{{#each $list as @item}}{{> "part.sigil" s = @item}}{{/each}}',
  "frame.sigil":
    "<title>{{#slot head /}}</title>{{#each range(1, min($n, 2)) as @round}}{{#slot}}empty{{/slot}}{{/each}}",
};

const text = fc.oneof(
  pick(
    "",
    "0",
    "0.0",
    "12",
    "1e3",
    "javascript:",
    "</script>",
    "{{ $n }}",
    "\ud83d",
    "\ude00",
    "<&>'\"".repeat(30),
  ),
  fc.string({ unit: "binary", maxLength: 12 }),
);
const number = fc.oneof(
  fc.integer({ min: -5, max: 5 }),
  fc.integer(),
  fc.double(),
  fc.integer().map((n) => n / 100),
);
const value = fc.oneof(text, number, fc.boolean(), pick(null, 10n ** 20n, new Date(0)));

export const templates = fc.record({
  source: fc.oneof(joined(block, block).map(withComponents), joined("{{ ", term, " }}")),
  data: fc.record({
    n: number,
    m: fc.oneof(number, pick("3", null)),
    s: text,
    t: value,
    list: fc.array(value, { maxLength: 3 }),
    user: fc.record({ name: text, age: number }).chain((user) => pick(user, new Map(Object.entries(user)))),
  }),
  options: fc.record({
    escape: pick("html", "html", "none", "xml"),
    strict: pick(false, false, false, true),
    trim: pick(false, false, true),
    partials: fc.constant(partials),
  }),
});

export const tokens = [
  ..."{{ }} {{~ ~}} {{/* */}} {{#if {{#else}} {{/if}} {{#each as {{/each}} {{#verbatim}} {{/verbatim}} {{> {{#layout".split(
    " ",
  ),
  ..."{{/layout}} {{#fill {{/fill}} {{#slot /}} {{/slot}} {{#await {{#catch {{/await}} {{#import from { }".split(
    " ",
  ),
  ..."{{#define {{/define}} {{#use {{#capture {{/capture}} {{#embed filled( a".split(" "),
  ...'$a @b $$c ... : => === map( . [ ] ( ) , = == ?? && ! - + * / 1 2.5 true if( date( raw( range( " \' "a" “ \\ `'.split(
    " ",
  ),
  ..."<a > < href= <script> </script> <style> <!-- --> <![CDATA[ <svg> <title> & ;".split(" "),
  ...[" ", " ", "\n", "\r", "\u00a0", "\ud800", "\0", "{{ $a }}", "{{#if $a}}", "{{#each $a as @b}}"],
];
