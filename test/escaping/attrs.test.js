import fc from "fast-check";
import { parseFragment } from "parse5";
import { SaxesParser } from "saxes";
import { compile, precompile, raw } from "sigilate";
import { describe, expect, test } from "vitest";
import { failure, render } from "../support/render.js";
import { awkwardText, holds, readPage } from "./support.js";

/** The same attributes with names that the template writes, and with names from data. */
function bothWays(element, object, options) {
  const entries = Object.keys(object).map((name) => `"${name}": $a["${name}"]`);
  const written = render(`<${element} {{ attrs({ ${entries} }) }}>`, { a: object }, options);
  expect(render(`<${element} {{ attrs($a) }}>`, { a: object }, options)).toBe(written);
  return written;
}

describe("values", () => {
  test.each([
    ["p", { a: undefined, b: null, c: false }, "<p>"],
    ["p", { a: true, b: "", c: 0, d: '"<&' }, '<p a b="" c="0" d="&quot;<&amp;">'],
    ["p", { "aria-busy": false, "data-on": true, "data-no": null }, '<p aria-busy="false" data-on="true">'],
    ["p", { contentEditable: true, draggable: false }, '<p contentEditable="true" draggable="false">'],
    ["input", { checked: "", DISABLED: 0, readonly: "0", multiple: [] }, "<input>"],
    ["input", { checked: true, hidden: "until-found" }, '<input checked hidden="until-found">'],
    ["marquee", { loop: 0 }, '<marquee loop="0">'],
    ["a", { HREF: " java\tscript:f()" }, '<a HREF="about:invalid">'],
    ["a", { href: raw("javascript:f()") }, '<a href="javascript:f()">'],
    [
      "img",
      { src: "data:image/png;a", srcset: "a 1x, b:c 2x" },
      '<img src="data:image/png;a" srcset="a 1x, about:invalid 2x">',
    ],
    ["object", { data: "b:c" }, '<object data="about:invalid">'],
    ["p", { style: "top: 0; a: url(b)" }, '<p style="top: 0;\\20 a\\3a \\20 url\\28 b\\29 ">'],
    ["p", { class: ["a", "", { b: 1, c: 0 }, [new Set(["d"])]] }, '<p class="a b d">'],
    ["p", { class: [{ a: false }] }, "<p>"],
    ["p", { id: "a", ID: "b" }, '<p ID="b">'],
    ["svg", { viewBox: "<'" }, '<svg viewBox="<\'">'],
  ])("<%s> with %j", (element, object, expected) => expect(bothWays(element, object)).toBe(expected));

  test("literals follow the same rules", () => {
    const source = '<p {{ attrs({ a: true, b: false, c: 0, "data-d": false, open: "", "@click": "f()" }) }}>';
    expect(render(source)).toBe('<p a c="0" data-d="false" @click="f()">');
  });

  test("XML has no bare attributes, and its names have a case", () => {
    const object = { a: true, A: "\n'", b: false, checked: 0, href: "urn:a" };
    expect(bothWays("p", object, { escape: "xml" })).toBe(
      '<p a="true" A="&#10;&#39;" checked="0" href="urn:a">',
    );
  });

  test("without markup to follow, it gives attributes for any element", () => {
    const data = { a: { href: "javascript:f()", title: '"', cite: "notes:1", open: true } };
    expect(render("<a {{ attrs($a) }}>", data, { escape: "none", schemes: ["notes"] })).toBe(
      '<a href="about:invalid" title="&quot;" cite="notes:1" open>',
    );
  });

  test("a missing value is allowed under strict, but not an operand", () => {
    const source = '<p {{ attrs({ a: $a, class: [$b, { c: $c }] }, $d) }} id="{{ classes($e, { f: $f }) }}">';
    expect(render(source, {}, { strict: true })).toBe('<p id="">');
    expect(failure("<p {{ attrs({ a: uc($a) }) }}>", {}, { strict: true }).code).toBe("missing-value");
  });

  test("each value is computed once, in order", () => {
    const seen = [];
    const see = (value) => seen.push(value) && value;
    const source = "<p {{ attrs({ a: see(1), class: { b: see(2) } }, see($none), { c: see(3) }) }}>";
    expect(compile(source, { functions: { see } })()).toBe('<p a="1" class="b" c="3">');
    expect(seen).toEqual([1, 2, undefined, 3]);
  });
});

describe("which value wins", () => {
  const data = {
    on: true,
    off: false,
    a: { id: "a", class: "a" },
    b: new Map([
      ["ID", "b"],
      ["class", "b"],
    ]),
    no: { id: null },
  };

  test.each([
    ["<p {{ attrs($a, $b) }}>", '<p ID="b" class="a b">'],
    ["<p {{ attrs({ id: 1, class: 1 }, $a, { class: 2 }, $b) }}>", '<p id="b" class="1 a 2 b">'],
    ["<p {{ attrs($a, { Id: 1 }) }}>", '<p class="a" Id="1">'],
    ["<p {{ attrs({ id: 1 }, $no) }}>", "<p>"],
    ["<p {{ attrs({ class: 1, ...$a }) }}>", '<p class="a" id="a">'],
    ["<p {{ attrs(if($off, $a), $none) }}>", "<p>"],
    ['<p ID="1" {{ attrs($a) }} class=2>', '<p ID="1" class=2>'],
    ["<p {{ attrs({ id: 2, class: 3 }) }} id>", '<p class="3" id>'],
    ["<p{{#if $on}} id=1{{/if}}{{#if $off}} class=1{{/if}} {{ attrs($a) }}>", '<p id=1 class="a">'],
    ["<p {{ attrs($a) }}{{#if $on}} id=1{{/if}}{{#if $off}} class=1{{/if}}>", '<p id=1 class="a">'],
    ['<p {{ attrs({ a: 1, b: 2 }) }} {{ if($on, "a") }}>', '<p a b="2">'],
    ["<p {{ attrs($a) }} b {{ attrs($b) }}>", '<p b ID="b" class="a b">'],
    ["{{#if $off}}<a id=1{{#else}}<b class=1{{/if}} {{ attrs($a) }}>", '<b class=1 id="a">'],
    ['<{{ if($on, "a", "b") }} {{ attrs($a) }}>', '<a id="a" class="a">'],
    ["<p {{#if $off}}id=1{{#else}}{{ attrs($a) }}{{/if}}>", '<p  id="a" class="a" >'],
    ["{{#each [1, 0] as @n}}<p{{#if @n}} id{{/if}} {{ attrs({ id: 2 }) }}>{{/each}}", '<p id><p id="2">'],
    [
      "{{#each [1, 0] as @n}}<p {{ attrs({ id: 2 }) }}{{#if @n}}{{ attrs($no) }}{{/if}}>{{/each}}",
      '<p ><p id="2">',
    ],
  ])("%s", (source, expected) =>
    expect(render(source, data).replace(/ +/g, " ")).toBe(expected.replace(/ +/g, " ")),
  );
});

test.each([
  ["<p{{ attrs($a) }}>", '<p a="1">'],
  ["<p\n  {{ attrs($a) }}\n  b>", '<p a="1"\n  b>'],
  ["<p {{ attrs($a) }}b>", '<p a="1" b>'],
  ["<br {{ attrs($a) }}/>", '<br a="1"/>'],
  ["<br b=c {{ attrs($none) }}/>", "<br b=c />"],
  ["<p b={{ $a.a }} {{ attrs($a) }}>", '<p b="1" a="1">'],
  [
    '<script {{ attrs({ type: "module", id: $a.a }) }}>f({{ $a }})</script>',
    '<script type="module" id="1">f({"a":1})</script>',
  ],
  ["<p {{ attrs({ onclick: $a }) }}>", '<p onclick="({&quot;a&quot;:1})">'],
])("%j keeps its neighbours apart", (source, expected) =>
  expect(render(source, { a: { a: 1 } })).toBe(expected),
);

test("literal keys need none of the runtime for names from data", () => {
  const { code } = precompile('<a {{ attrs({ href: $a, class: ["b", { c: $c }] }) }}>');
  expect(code).not.toMatch(/Attributes|spacedClasses/);
});

test("a boolean that the compiler can see follows the same rules", () => {
  const source = '<p {{ attrs({ open: $a > 0, "aria-x": $a > 0, title: !$a, id: $a > 0 }, $more) }}>';
  expect(render(source, { a: 1, more: { id: "b" } })).toBe('<p open aria-x="true" id="b">');
  expect(render(source.replace(", $more", ""), { a: 0 })).toBe('<p aria-x="false" title>');
});

test("an inlined component keeps nothing from the round before", () => {
  const source = `{{#each $fields as @a}}{{> field field = @a.field}}{{/each}}
{{~#define field}}{{> input $field}}{{/define}}
{{~#define input}}<input {{ attrs({ class: ["a", { b: $field.b }], id: $field.id }, $field.more) }}>{{/define}}`;
  const fields = [{ b: 1, id: 1, more: { class: "c", id: 2, d: true } }, new Map([["id", 3]]), null];
  expect(render(source, { fields: fields.map((field) => ({ field })) })).toBe(
    '<input class="a b c" id="2" d><input class="a" id="3"><input class="a">',
  );
});

test("a stream sends the text before a value that it waits for", async () => {
  const never = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  const reader = compile("<h1>a</h1><p {{ attrs({ id: first($never) }) }}>").stream({ never }).getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe("<h1>a</h1><p");
});

describe("errors", () => {
  test.each([
    ["{{ attrs($a) }}", "between elements"],
    ['<p a="{{ attrs($a) }}">', "inside an attribute"],
    ["<p a={{ attrs($a) }}>", "as an attribute's value"],
    ["</p {{ attrs($a) }}>", "in an end tag"],
    ["<!-- <p {{ attrs($a) }}> -->", "inside a comment"],
    ["<p {{ if($b, attrs($a)) }}>", "is not a value"],
    ["{{ @a = attrs($a) }}", "is not a value"],
    ["<p {{#each $a as @a}}{{ attrs(@a) }}{{/each}}>", "in a loop"],
    ['<p {{ attrs({ "a b": 1 }) }}>', "not the name of an attribute"],
    ["<iframe {{ attrs({ srcdoc: $a }) }}>", "srcdoc"],
    ['<a {{ attrs($a) }}="{{ $b }}">', "depending on what is printed before it"],
    ['<meta {{ attrs({ content: $a }) }} http-equiv="refresh">', "changes the meaning"],
    ["<{{ raw($b) }} {{ attrs($a) }}>", "whose name is not known"],
    ['<{{ if($b, "p", "script") }} {{ attrs($a) }}', "how <script> is read"],
    ...["script", "STYLE", "meta", "svg><set", "svg><animateTransform", "svg><font"].map((tag) => [
      `<${tag} {{ attrs($a) }}>`,
      "names from data could change",
    ]),
  ])("%s does not compile", (source, reason) => {
    expect(() => compile(source)).toThrow(reason);
    expect(failure(source)).toMatchObject({ line: 1, hint: expect.any(String) });
  });

  test.each(["", "a b", "a=b", "a>", '"', "@click", "1", "é", "onclick", "ONLOAD", "hx-on:click", "srcDoc"])(
    "the name %j from data",
    (name) => {
      const error = failure("\n<p {{ attrs($a) }}>", { a: { [name]: "x" } });
      expect(error).toMatchObject({ code: "unsafe-attribute", line: 2, column: 7 });
    },
  );

  test.each([["a"], [["a"]], [true], [1]])("the argument %j", (a) => {
    expect(failure("<p {{ attrs($a) }}>", { a }).code).toBe("invalid-argument");
  });

  test("an untrusted template pays for what it gathers", () => {
    const doubled = `{{ @a = ["a"] }}${"{{ @a = [@a, @a] }}".repeat(40)}{{ classes(@a) }}`;
    const options = { untrusted: true, limits: { steps: 5000 } };
    expect(failure(doubled, {}, options).code).toBe("steps-limit");
    const a = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`a${index}`, null]));
    expect(failure("<p {{ attrs($a) }}>", { a }, options).code).toBe("steps-limit");
  });
});

describe("heading levels", () => {
  const source = "<h{{ $n }} {{ attrs($a) }}>a</H{{ $n }}>";
  test.each([1, 6, "3"])("%j", (n) => expect(render(source, { n })).toBe(`<h${n}>a</H${n}>`));
  test.each([0, 7, 1.5, "r", "1 onclick=f()", "1\n", true, undefined, raw("r")])("not %j", (n) => {
    expect(failure(source, { n })).toMatchObject({ code: "invalid-argument", column: 6 });
  });
  test.each(["<h{{ $n }}r>", "<h1{{ $n }}>", "<th{{ $n }}>", "<h{{ $n }}{{ $n }}>"])("not in %s", (other) => {
    expect(failure(other, { n: 1 }).code).toBe("unsafe-place");
  });
});

describe("for any names and values from data", () => {
  const NAMES =
    "id title class href src srcset style checked hidden data data-a poster xlink:href action type".split(
      " ",
    );
  const anyCase = (name) => fc.mixedCase(fc.constant(name));
  const names = fc.constantFrom(...NAMES).chain(anyCase);
  const url = fc.tuple(fc.constantFrom("notes:", "javascript:", "data:image/", "a 1x, "), awkwardText);
  const values = fc.oneof(
    awkwardText,
    url.map((parts) => parts.join("")),
    fc.constantFrom(true, false, null, 0, 1),
  );
  const objects = fc.dictionary(names, values, { maxKeys: 4 });
  const PLACES = ["<a", "<img", "<input", "<object", "<svg><a", "<svg><image", "<noscript><img", "<math><mi"];

  /** The attributes of the last element, and whether a name was repeated. */
  function parsed(html) {
    let repeats = false;
    const onParseError = ({ code }) => (repeats ||= code === "duplicate-attribute");
    let node = parseFragment(html, { scriptingEnabled: false, onParseError });
    while (node.childNodes?.length) node = node.childNodes.at(-1);
    const nameOf = ({ prefix, name }) => (prefix ? `${prefix}:${name}` : name);
    return {
      repeats,
      attributes: Object.fromEntries(node.attrs.map((found) => [nameOf(found), found.value])),
    };
  }

  test.each(PLACES)("%s has the attributes that writing them out would give", (start) => {
    const options = { schemes: ["notes"] };
    const page = compile(`${start} title="own" {{ attrs($a, $b) }} type="own">`, options);
    const writtenOut = new Map(
      NAMES.map((name) => [name, compile(`${start} ${name}="{{ $value }}">`, options)]),
    );
    const classes = compile(`${start} class="{{ classes($all) }}">`);

    holds(
      [objects, objects],
      (a, b) => {
        const entries = [a, b].flatMap(Object.entries).map(([name, value]) => [name.toLowerCase(), value]);
        const expected = {};
        for (const [name, value] of new Map(entries)) {
          if (name === "class" || value === null || (value === false && name !== "data-a")) continue;
          if (value === true && name !== "data-a") expected[name] = "";
          else Object.assign(expected, parsed(writtenOut.get(name)({ value })).attributes);
        }
        const all = entries.filter(([name]) => name === "class").map(([, value]) => value);
        const { attributes } = parsed(classes({ all }));
        if (attributes.class) expected.class = attributes.class;
        expect(parsed(page({ a, b }))).toEqual({
          repeats: false,
          attributes: { ...expected, title: "own", type: "own" },
        });
      },
      100,
    );
  });

  test.each(PLACES)("in %s, a name is refused or adds just itself", (start) => {
    const page = compile(`${start} {{ attrs($a) }}>`);
    const risky = fc.constantFrom("onclick", "onerror", "srcdoc").chain(anyCase);
    const glued = fc.tuple(names, awkwardText).map((parts) => parts.join(""));
    let printed = 0;
    holds(
      [fc.oneof(names, risky, glued, awkwardText), awkwardText],
      (name, value) => {
        let html;
        try {
          html = page({ a: { [name]: `a${value}` } });
        } catch (error) {
          return error.code === "unsafe-attribute";
        }
        printed++;
        expect(name).not.toMatch(/^(?:onclick|onerror|srcdoc)$/i);
        for (const scripting of [false, true]) {
          expect(readPage(html, scripting).shape).toBe(readPage(`${start} ${name}="a">`, scripting).shape);
        }
      },
      100,
    );
    expect(printed).toBeGreaterThan(10);
  });

  test("no link gets a scheme outside the list", () => {
    const page = compile("<a {{ attrs($a) }}>", { schemes: ["notes"] });
    holds(
      [
        anyCase("href"),
        fc.oneof(
          awkwardText,
          url.map((parts) => parts.join("")),
        ),
      ],
      (name, value) => {
        const { href } = parsed(page({ a: { [name]: value } })).attributes;
        const protocol = URL.canParse(href, "https://a") ? new URL(href, "https://a").protocol : "about:";
        expect(protocol).toMatch(/^(?:https?|mailto|tel|sms|notes|about):$/);
      },
    );
  });

  test("XML stays well-formed", () => {
    const page = compile('<a id="1" {{ attrs($a, $b) }}{{#if $on}} title="1"{{/if}}/>', { escape: "xml" });
    holds([objects, objects, fc.boolean()], (a, b, on) => {
      const parser = new SaxesParser();
      parser.on("opentag", ({ attributes }) =>
        expect(attributes).toMatchObject(on ? { id: "1", title: "1" } : { id: "1" }),
      );
      parser.write(page({ a, b, on })).close();
    });
  });
});
