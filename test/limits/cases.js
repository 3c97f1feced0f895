// biome-ignore-all lint/suspicious/noTemplateCurlyInString: terRemote writes variables this way
// Templates that ask for too much, or are simply large. Each is made only when it is run.

const MB = 1_000_000;
const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const sum = (term) => Array(3000).fill(term).join("+");

/** `ends` is an error's code or a pattern for one, or else the length of the output. */
const greedy = (dialect, ends, source, partials) => ({ dialect, ends, source, partials, untrusted: true });
const large = (dialect, ends, source) => ({ dialect, ends, source });

const SPENT = /^(steps|output)-limit$/;
const forever = (body) => `{{#each range(1, 1000000000000) as @n}}${body}{{/each}}`;
const letters = (name, count) =>
  `{{ @${name} = replace(padding("", ${count / 1000}), " ", "${"a".repeat(1000)}") }}`;
const mvForever = (body) => `<MvWHILE EXPR="{1}">${body}</MvWHILE>`;
const mvtForever = (body) => `<mvt:while expr="1">${body}</mvt:while>`;
/** Handlebars that runs `body` ten to the twelfth times. */
const tenfold = (body) =>
  `{{#*inline "loop"}}{{#with this as |ten|}}${nest("{{#each ten}}", body, "{{/each}}", 12)}{{/with}}{{/inline}}{{> loop "0123456789" a=1}}`;
/** CML that sets `s` to `seed`, doubled `times` times. */
const doubled = (seed, times) => `set s ${seed}\ncount n 1 ${times}\nset s $(s)$(s)\nend\n`;

/** Calls a function on a text `s` of 8 million characters. */
function mvOnLongText(character, call) {
  const text = `<MvASSIGN NAME="s" VALUE="{padl('', 8000000, '${character}')}">`;
  return greedy("miva", SPENT, () => text + mvForever(`<MvASSIGN NAME="r[++i]" VALUE="{${call}}">`));
}

/** Files that each include the next one ten times. */
function fanOut(name, include, leaf) {
  const levels = Array.from({ length: 12 }, (_, level) => [name(level), include(level + 1).repeat(10)]);
  return Object.fromEntries([...levels, [name(12), leaf]]);
}

export const CASES = {
  sigmath: {
    steps: greedy("sigmath", "steps-limit", () => forever("")),
    output: greedy("sigmath", "output-limit", () => forever("x".repeat(100))),
    "escaped output": greedy(
      "sigmath",
      "output-limit",
      () => `{{ @s = replace(padding("", 9999), " ", "&") }}${forever("{{ @s }}")}`,
    ),
    depth: greedy("sigmath", "depth-limit", () => '{{> "self"}}', { self: '{{> "self"}}' }),
    "fan-out": greedy(
      "sigmath",
      "steps-limit",
      () => '{{> "0"}}',
      fanOut(String, (n) => `{{> "${n}"}}`, ""),
    ),
    padding: greedy("sigmath", "output-limit", () => '{{ @s = padding("", 400000000) }}'),
    doubling: greedy("sigmath", "output-limit", () => `{{ @s = "é語" }}${forever("{{ @s = @s + @s }}")}`),
    "doubling constants": greedy(
      "sigmath",
      "output-limit",
      () => `{{ @s = "ab" }}${"{{ @s = concat(@s, @s) }}".repeat(60)}`,
    ),
    "doubling lists": greedy(
      "sigmath",
      SPENT,
      () => `${"{{ @l = [@l, @l] }}".repeat(60)}{{ length(json(@l)) }}`,
    ),
    "doubling lists in a script": greedy(
      "sigmath",
      SPENT,
      () => `${"{{ @l = [@l, @l] }}".repeat(60)}<script>{{ @l }}</script>`,
    ),
    "growing lists": greedy("sigmath", "steps-limit", () => forever("{{ @l = [@l, @n, @n, @n] }}")),
    range: greedy("sigmath", "steps-limit", () => "{{ length(join(range(1, 40000000))) }}"),
    replacing: greedy("sigmath", SPENT, () => '{{ @s = padding("", 50000) }}{{ @s = replace(@s, " ", @s) }}'),
    splitting: greedy(
      "sigmath",
      "steps-limit",
      () => `{{ @s = padding("", 4000000) }}${forever('{{ @l = [@l, split(@s, "")] }}')}`,
    ),
    precision: greedy("sigmath", "output-limit", () => "{{ @s = precision(1, 400000000) }}"),
    "squaring a bigint": greedy(
      "sigmath",
      "steps-limit",
      () => `{{ @x = 12345678901234567891 }}${forever("{{ @x = @x * @x }}")}`,
    ),
    "printing a bigint": greedy(
      "sigmath",
      "steps-limit",
      () => `{{ @x = ${"7".repeat(900)} * ${"3".repeat(900)} }}${forever("{{ @s = concat(@x) }}")}`,
    ),
    "a long numeral": greedy(
      "sigmath",
      "steps-limit",
      () => `{{ @s = replace(padding("", 3000000), " ", "7") }}{{ @s * @s }}`,
    ),
    "comparing numerals": greedy(
      "sigmath",
      "steps-limit",
      () =>
        `{{ @s = "1." + replace(padding("", 1000000), " ", "0") }}${forever("{{#if @s > 1 || @s < @s}}{{/if}}")}`,
    ),
    graphemes: greedy(
      "sigmath",
      "steps-limit",
      () => `{{ @s = replace(padding("", 500000), " ", "🇫") }}${forever("{{ @t = truncate(@s, 499999) }}")}`,
    ),
    comparing: greedy(
      "sigmath",
      "steps-limit",
      () =>
        `{{ @a = padding("a", 5000000) }}{{ @b = padding("b", 5000000) }}${forever("{{#if @a < @b}}{{/if}}")}`,
    ),
    "discarded URLs": greedy(
      "sigmath",
      SPENT,
      () => `{{ @s = padding("", 3000000) }}${forever('<a href="{{ "x:" + @s }}">')}`,
    ),
    "refused URLs": greedy(
      "sigmath",
      "steps-limit",
      () => `${letters("s", 3 * MB)}{{ @s = @s + ":" }}${forever('<a href="{{ @s }}">')}`,
    ),
    searching: greedy(
      "sigmath",
      "steps-limit",
      () => `${letters("a", MB)}{{ contains(@a + @a + @a + @a, @a + "b" + @a) }}`,
    ),
    dates: greedy("sigmath", SPENT, () => forever('{{ @d = date("r", "next monday", @n) }}')),
    nesting: large("sigmath", "nesting-limit", () => `{{ ${nest("(", "1", ")", 100_000)} }}`),
    "nested blocks": large("sigmath", "nesting-limit", () => nest("{{#if $one}}", "x", "{{/if}}", 20_000)),
    "deepest blocks": large("sigmath", 1, () => nest("{{#each [1] as @n}}", "{{ @n }}", "{{/each}}", 195)),
    "deepest calls": greedy("sigmath", 1, () => `{{ ${nest("abs(0 + ", "$one", ")", 195)} }}`),
    "long sum": large("sigmath", 4, () => `{{ ${sum("$one")} }}`),
    "long path": large("sigmath", 0, () => `{{ $a${".b".repeat(50_000)} }}`),
    "long choice": large(
      "sigmath",
      1,
      () => `{{#if $a}}${"{{#else if $a}}".repeat(10_000)}{{#else}}x{{/if}}`,
    ),
    "unclosed braces": large("sigmath", "unclosed", () => "{".repeat(100_000)),
    "many tags": large("sigmath", 160_000, () => "<b>{{ $one }}</b>".repeat(20_000)),
    "many loops": large("sigmath", 5000, () => "{{#each [1] as @n, @i}}{{ @i }}{{/each}}".repeat(5000)),
    "many variables": large("sigmath", 20_000, () =>
      Array.from({ length: 20_000 }, (_, n) => `{{ @v${n} = $one }}{{ @v${n} }}`).join(""),
    ),
    "too many computed names": large(
      "sigmath",
      "size-limit",
      () =>
        Array.from({ length: 190 }, (_, n) => `{{#each $a as @x${n}}}`).join("") +
        "{{ fetchvar($a) }}".repeat(10_000) +
        "{{/each}}".repeat(190),
    ),
    "too many date letters": large("sigmath", "size-limit", () =>
      `{{ date("${"Y".repeat(200)}") }}`.repeat(50_000),
    ),
    "too many tags": large("sigmath", "size-limit", () => "{{$a}}".repeat(1.6 * MB)),
    "too long a sum": large("sigmath", "size-limit", () => `{{ ${"1+".repeat(5 * MB)}1 }}`),
  },
  wiki: {
    steps: greedy(
      "wiki",
      "steps-limit",
      () => "{{T0}}",
      fanOut(
        (n) => `T${n}.wiki`,
        (n) => `{{T${n}}}`,
        "",
      ),
    ),
    output: greedy(
      "wiki",
      SPENT,
      () => "{{T0}}",
      fanOut(
        (n) => `T${n}.wiki`,
        (n) => `{{T${n}}}`,
        "x".repeat(1000),
      ),
    ),
    depth: greedy(
      "wiki",
      "depth-limit",
      () => "{{T0}}",
      Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`T${n}.wiki`, `{{T${n + 1}}}`])),
    ),
    doubling: greedy("wiki", SPENT, () => `{{#if:${nest("{{D|", "xx", "}}", 40)}|}}`, {
      "D.wiki": "{{{1}}}{{{1}}}",
    }),
    nesting: large("wiki", "nesting-limit", () => nest("{{#if:1|", "x", "}}", 20_000)),
    "long sum": large("wiki", 4, () => `{{#expr:${sum("{{{one}}}")}}}`),
    "unclosed braces": large("wiki", 100_000, () => "{".repeat(100_000)),
    "many tags": large("wiki", 40_000, () => "{{{one}}},".repeat(20_000)),
    "too many tags": large("wiki", "size-limit", () => "{{{a}}}".repeat(1.4 * MB)),
    "too many arguments": large("wiki", "size-limit", () => `{{a${"|".repeat(10 * MB)}}}`),
    "too many transclusions": large("wiki", "size-limit", () => "{{B|a}}".repeat(60_000)),
    "too many date letters": large("wiki", "size-limit", () => `{{#time:${"Y".repeat(5000)}}}`.repeat(2000)),
    "too many operators": large("wiki", "size-limit", () =>
      `{{#expr:{{{one}}}${"+1".repeat(90)}}}`.repeat(50_000),
    ),
    "too many comments": large("wiki", "size-limit", () => "a<!---->".repeat(1.2 * MB)),
    "too many openings": large("wiki", "size-limit", () => "{{[[".repeat(2.5 * MB)),
    "unclosed calls": large("wiki", 4 * MB, () => "{{a|".repeat(MB / 2).padEnd(4 * MB)),
    "long expression": large("wiki", 7, () => `{{#expr:${"1+".repeat(MB)}1}}`),
    padding: greedy(
      "wiki",
      SPENT,
      () => "{{T0}}",
      fanOut(
        (n) => `T${n}.wiki`,
        (n) => `{{#if:{{T${n}}}}}`,
        "{{padleft:|500|é語}}",
      ),
    ),
  },
  // Only its #expr is its own.
  "wiki-2006": { "long sum": large("wiki-2006", 4, () => `{{#expr:${sum("{{{one}}}")}}}`) },
  miva: {
    steps: greedy("miva", "steps-limit", () => mvForever("")),
    output: greedy("miva", "output-limit", () => mvForever("x".repeat(100))),
    depth: greedy(
      "miva",
      "depth-limit",
      () => '<MvFUNCTION NAME="f"><MvEVAL EXPR="{f()}"></MvFUNCTION><MvEVAL EXPR="{f()}">',
    ),
    doubling: greedy("miva", SPENT, () => mvForever(`<MvASSIGN NAME="s" VALUE="{s $ s $ 'x'}">`)),
    padding: greedy("miva", SPENT, () => `<MvASSIGN NAME="s" VALUE="{padl('', 400000000, 'x')}">`),
    nesting: large("miva", "nesting-limit", () => `<MvEVAL EXPR="{${nest("(", "1", ")", 100_000)}}">`),
    "long sum": large("miva", 4, () => `<MvEVAL EXPR="{${sum("one")}}">`),
    "unclosed braces": large("miva", /syntax|unclosed/, () => `<MvEVAL EXPR="${"{".repeat(100_000)}`),
    "many tags": large("miva", 20_000, () => '<MvEVAL EXPR="{one}">'.repeat(20_000)),
    "small structures": greedy("miva", "steps-limit", () =>
      mvForever(`<MvASSIGN NAME="r[++i]${":A[2]".repeat(25)}" VALUE="1">`),
    ),
    "escaped captures": {
      ...greedy(
        "miva",
        "steps-limit",
        () =>
          `<MvASSIGN NAME="s" VALUE="${"a<".repeat(5000)}">${mvForever('<MvCAPTURE VARIABLE="r[++i]"><b>&[s];</b></MvCAPTURE>')}`,
      ),
      escape: "html",
      limits: { steps: 3 * MB },
    },
    slugs: mvOnLongText("ﷺ", "slugify(s)"),
    "percent-encoding": mvOnLongText("€", "encodeattribute(s)"),
    Base64: mvOnLongText("€", "crypto_base64_encode(s)"),
    entities: mvOnLongText("<", "encodeentities(s)"),
    "script strings": mvOnLongText("<", "encodejavascriptstring(s)"),
    JSON: mvOnLongText("<", "miva_json_encode(s, '')"),
    deserializing: mvOnLongText(":", "miva_array_deserialize(s)"),
    splitting: mvOnLongText(",", "miva_splitstring(s, ',', r[++i], '')"),
    patterns: mvOnLongText("#", "1 FMT s"),
    "long line of HTML": large("miva", 10 * MB, () => "<b>oak</b>".repeat(MB)),
    "too long a sum": large("miva", "size-limit", () => `<MvEVAL EXPR="{${"1+".repeat(5 * MB)}1}">`),
    "too many macros in a string": large(
      "miva",
      "size-limit",
      () => `<MvEVAL EXPR="${"&[a];".repeat(2 * MB)}">`,
    ),
    "too many fields": large("miva", "size-limit", () => `<MvHIDE FIELDS="${"a,".repeat(5 * MB)}">`),
    "too many tags": large("miva", "size-limit", () => "&[a];".repeat(2 * MB)),
  },
  mvt: {
    steps: greedy("mvt", "steps-limit", () => mvtForever("")),
    output: greedy("mvt", "output-limit", () => mvtForever("x".repeat(100))),
    doubling: greedy("mvt", SPENT, () => mvtForever(`<mvt:assign name="g.s" value="g.s $ g.s $ 'x'" />`)),
    nesting: large("mvt", "nesting-limit", () => nest('<mvt:if expr="1">', "x", "</mvt:if>", 20_000)),
    "long sum": large("mvt", 4, () => `<mvt:eval expr="${sum("1")}" />`),
    "unclosed braces": large("mvt", 100_000, () => "{".repeat(100_000)),
    "unfinished entities": large("mvt", 7 * MB, () => "&mvt:a[".repeat(MB)),
    "too many tags": large("mvt", "size-limit", () => "&mvt:a;".repeat(1.4 * MB)),
  },
  cml: {
    steps: greedy("cml", "steps-limit", () => "while 1\nend"),
    output: greedy("cml", "output-limit", () => `while 1\n"${"x".repeat(100)}\nend`),
    depth: greedy("cml", "depth-limit", () => "include self", { self: "include self" }),
    doubling: greedy("cml", SPENT, () => "while 1\nset s $(s)$(s)x\nend"),
    precision: greedy("cml", SPENT, () => "while 1\nset s $quotient(1 3 999999)\nend"),
    replacing: greedy("cml", SPENT, () => `${doubled("x", 16)}eval $str_replace(x $(s) $(s))`),
    searching: greedy(
      "cml",
      "steps-limit",
      () => `${doubled("x", 18)}eval $str_index($(s)y$(s) $(s)$(s)$(s))`,
    ),
    "millions of terms": greedy("cml", "steps-limit", () => `${doubled("1 ", 22)}eval $plus($(s))`),
    "millions of arguments": greedy("cml", "steps-limit", () => `${doubled("1 ", 22)}include part $(s)`, {
      part: "",
    }),
    "millions of quoted blanks": greedy(
      "cml",
      "steps-limit",
      () => `${doubled("\x01", 23)}eval $unquote($(s))`,
    ),
    nesting: large("cml", "nesting-limit", () => `"${nest("$plus(1 ", "1", ")", 50_000)}`),
    "long sum": large("cml", 5, () => `"$plus(${"$(one) ".repeat(3000)})`),
    "unclosed braces": large("cml", /unclosed|nesting-limit/, () => `"${"$(".repeat(100_000)}`),
    "too many tags": large("cml", "size-limit", () => `"${"$(a)".repeat(2.5 * MB)}`),
    "too many includes": large("cml", "size-limit", () => "include $(a)\n".repeat(45_000)),
    "too many lines": large("cml", "size-limit", () => '"\n'.repeat(5 * MB)),
    "too many parameters": large("cml", "size-limit", () => `eval $mac_define(m ${"@1".repeat(5 * MB)})`),
  },
  handlebars: {
    steps: greedy("handlebars", "steps-limit", () => tenfold("")),
    output: greedy("handlebars", SPENT, () => tenfold("x".repeat(100))),
    depth: greedy("handlebars", "depth-limit", () => "{{> self}}", { "self.hbs": "{{> self}}" }),
    "fan-out": greedy(
      "handlebars",
      "steps-limit",
      () => "{{> p0}}",
      fanOut(
        (n) => `p${n}.hbs`,
        (n) => `{{> p${n}}}`,
        "",
      ),
    ),
    indentation: greedy("handlebars", SPENT, () => `${" ".repeat(9000)}{{> lines}}\n`, {
      "lines.hbs": "a\n".repeat(MB),
    }),
    "long text as a context": greedy(
      "handlebars",
      "steps-limit",
      () => tenfold(`{{> p "${"a".repeat(10_000)}" a=1}}`),
      { "p.hbs": "" },
    ),
    "many inline partials": greedy(
      "handlebars",
      "steps-limit",
      () => '{{#*inline "a"}}{{/inline}}'.repeat(2000) + tenfold("{{#> b}}{{/b}}"),
    ),
    nesting: large("handlebars", "nesting-limit", () => nest("{{#a}}", "x", "{{/a}}", 50_000)),
    "nested sections": large("handlebars", 0, () => nest("{{#a}}", "x", "{{/a}}", 40)),
    "too many tags": large("handlebars", "size-limit", () => "{{a}}".repeat(2.5 * MB)),
    "too many comments": large("handlebars", "size-limit", () => "{{!-- --}}".repeat(100_000)),
    "millions of escapes": large("handlebars", "size-limit", () => "\\{{".repeat(5 * MB)),
  },
  terremote: {
    steps: {
      ...greedy("terremote", "steps-limit", () => "$tuc{${one}}".repeat(1000)),
      limits: { steps: 100 },
    },
    output: greedy("terremote", SPENT, () => nest("$base64enc{", "${one}", "}", 100)),
    nesting: large("terremote", "nesting-limit", () => nest("$tuc{", "x", "}", 50_000)),
    "long sum": large("terremote", 4, () => `$math{(i)${sum("${one}")}}`),
    "unclosed braces": large("terremote", "nesting-limit", () => "${".repeat(100_000)),
    "too many tags": large("terremote", "size-limit", () => "${a}".repeat(2.5 * MB)),
    "millions of escapes": large("terremote", 5 * MB, () => `$s{${"\\a".repeat(5 * MB)}}`),
    "too many keys": large("terremote", "size-limit", () => `\${a${".b".repeat(15)}}`.repeat(200_000)),
    "too many terms": large("terremote", "size-limit", () => `$m{${"1+".repeat(5 * MB)}1}`),
  },
};

for (const [dialect, cases] of Object.entries(CASES)) {
  if (dialect === "wiki-2006") continue;
  const start = dialect === "cml" ? '"' : "";
  cases["long line"] = large(
    dialect,
    10 * MB + start.length,
    () => `${start + "lorem é 語 ".repeat(MB - 1)}0123456789`,
  );
  cases["source size"] = large(dialect, "size-limit", () => "x".repeat(17 * MB));
}
