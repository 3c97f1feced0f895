// What the dialect adds to Handlebars: errors with positions, escaping by context, limits, and files of other dialects.

import { precompile, raw } from "sigilate";
import { SafeString } from "sigilate/handlebars";
import { createViews } from "sigilate/node";
import { describe, expect, test, vi } from "vitest";
import { folder, printed } from "../support/files.js";
import { failure, render } from "../support/render.js";

const page = { filename: "page.hbs" };

describe("errors", () => {
  test.each([
    ["a\n{{#if a}}b", "2:1 unclosed", "{{/if}}"],
    ["{{#if a}}{{/each}}", "1:4 syntax", '"if" is closed as "each"'],
    ["{{a}} {{b", "1:7 unclosed", "}}"],
    ["{{a} {{b}}", "1:4 syntax", "the end of the tag"],
    ["{{a <p>", "1:1 unclosed", "}}"],
    ["{{#if a}}\n a\0", "2:3 syntax", "null character"],
    ["{{[a]}} {{b (c}}", "1:15 syntax", ")"],
    ["a {{!-- b }}", "1:3 unclosed", "comment"],
    ["{{{{raw}}}} {{{{/ raw}}}}", "1:1 unclosed", "{{{{/raw}}}}"],
    ["a{{/if}}", "1:2 misplaced", "closing tag"],
    ["a{{else}}", "1:2 misplaced", "else"],
    ["a\r\n{{a/../b}}", "2:3 syntax", "path"],
    ["a\n {{nope 1}}", "2:2 unknown-function", '"nope"'],
    ["{{#each list}}\n{{> nope}}{{/each}}", "2:1 missing-file", "nope"],
  ])("%j", (source, place, words) => {
    const { line, column, code, reason, frame } = failure(source, { list: [1] }, page);
    expect(`${line}:${column} ${code}`).toBe(place);
    expect(reason).toContain(words);
    expect(frame).toContain("^");
  });

  test("a helper's own error is the cause, at the innermost tag", () => {
    const cause = new Error("no");
    const functions = {
      block: ({ fn }) => fn({}),
      boom() {
        throw cause;
      },
    };
    const error = failure("{{#block}}\n{{boom}}{{/block}}", {}, { ...page, functions });
    expect(error).toMatchObject({ code: "thrown", line: 2, cause });
  });

  test("a misspelt helper is a warning while compiling", () => {
    const { warnings } = precompile("{{#eahc a}}{{/eahc}}", page);
    expect(warnings).toMatchObject([{ code: "unknown-function", hint: 'Did you mean "each"?' }]);
  });

  test.each([
    ["blocks", "{{#a}}".repeat(5000), "nesting-limit"],
    ["blocks after a name in brackets", `{{[a]}}${"{{#a}}".repeat(5000)}`, "nesting-limit"],
    ["subexpressions", `{{a ${"(a ".repeat(30_000)}`, "nesting-limit"],
    ["else chains", `{{#if a}}${"{{else if a}}".repeat(5000)}`, "nesting-limit"],
    ["white space", `${" ".repeat(200_000)}a{{~a}}`, "size-limit"],
  ])("too many %s are refused before the parser can stall", (_name, source, code) => {
    expect(() => precompile(source, page)).toThrow(expect.objectContaining({ code }));
  });
});

describe('escape: "html"', () => {
  const options = {
    ...page,
    escape: "html",
    functions: { twice: ({ fn, data }) => fn(data.root) + fn(data.root) },
  };

  test.each([
    ['<a href="{{url}}">{{text}}</a>', '<a href="about:invalid">a &lt;b> "c"</a>'],
    ['<a href="/?q={{#twice}}{{text}}{{/twice}}">', `<a href="/?q=${"a%20%3Cb%3E%20%22c%22".repeat(2)}">`],
    [
      "<script>f({{list}}, {{sum}})</script>{{list}} {{sum}}",
      /^<script>f\(\[1,2\], .?0\.30000000000000004.?\)<\/script>1,2 0\.30000000000000004$/,
    ],
    ["{{{text}}} {{safe}} {{marked}}", 'a <b> "c" <i> <u>'],
  ])("%s", (source, output) => {
    const data = {
      url: "javascript:x",
      text: 'a <b> "c"',
      list: [1, 2],
      sum: 0.1 + 0.2,
      safe: new SafeString("<i>"),
      marked: raw("<u>"),
    };
    expect(render(source, data, options)).toEqual(
      typeof output === "string" ? output : expect.stringMatching(output),
    );
  });

  test("a place that no escaping makes safe is refused", () => {
    expect(failure("<{{tag}}>", {}, options).code).toBe("unsafe-place");
  });
});

describe("untrusted", () => {
  const options = { ...page, untrusted: true };

  test("functions in the data are never called", () => {
    const f = vi.fn();
    const source =
      "{{f}}{{a.f}}{{#f}}{{/f}}{{#if f}}x{{/if}}{{#each f}}{{/each}}{{#with f}}x{{/with}}{{f.name}}";
    expect(render(source, { f, a: { f } }, options)).toBe("");
    expect(failure("{{f 1}}", { f }, options).code).toBe("unknown-function");
    expect(failure('{{> (lookup . "f")}}', { f }, options).code).toBe("missing-file");
    const passedOn =
      '{{#*inline "p"}}{{this}}{{/inline}}{{> p toHTML=f}}{{> p toHTML=(lookup . "f")}}{{lookup . "f"}}';
    expect(render(passedOn, { f }, options)).toBe("[object Object]".repeat(2));
    expect(f).not.toHaveBeenCalled();
  });

  test("a value cannot skip escaping", () => {
    expect(failure("{{{a}}}", {}, options).code).toBe("untrusted");
    expect(render('{{#lookup . "a"}}{{/lookup}}', { a: "<" }, options)).toBe("&lt;");
  });

  test("the limits hold", () => {
    const limits = { steps: 10_000 };
    const loops = "{{#each @root}}".repeat(8) + "{{/each}}".repeat(8);
    expect(failure(loops, Array(10).fill(1), { ...options, limits }).code).toBe("steps-limit");
    expect(failure('{{#*inline "a"}}{{> a}}{{/inline}}{{> a}}', {}, options).code).toBe("depth-limit");
    expect(failure("{{.}}{{.}}", "abc", { ...options, limits: { output: 5 } }).code).toBe("output-limit");
  });

  test("a partial cannot leave the root", () => {
    const partials = { "secret.hbs": "secret" };
    expect(render("{{> ../secret}}", {}, { filename: "views/page.hbs", partials })).toBe("secret");
    expect(failure("{{> ../secret}}", {}, { ...options, filename: "views/page.hbs", partials }).code).toBe(
      "missing-file",
    );
    expect(
      failure('{{> (lookup . "p")}}', { p: "../secret" }, { filename: "views/page.hbs", partials }).code,
    ).toBe("missing-file");
  });
});

describe("files", () => {
  const partials = {
    "partials/card.hbs": "<b>{{name}}</b>",
    "card.hbs": "root",
    "base.hbs": "{{#> head}}none{{/head}}<main>{{> @partial-block}}</main>",
    "base.sigil": "{{#slot head}}none{{/slot}}<main>{{#slot /}}</main>",
    "link.sigil": '<a href="{{ $url }}">',
    "note.txt.sigil": "<{{ $name }}>",
  };
  const data = { name: "R&D", url: "javascript:x" };

  test.each([
    ["page.hbs", "{{> card}} {{> ./card}}", "<b>R&amp;D</b> root"],
    ["page.hbs", "{{> link.sigil}}{{> note.txt.sigil}}", '<a href="about:invalid">&lt;R&amp;D>'],
    [
      "page.hbs",
      '{{#> base.sigil}}{{#*inline "head"}}h{{/inline}}{{name}}{{/base.sigil}}',
      "h<main>R&amp;D</main>",
    ],
    ["page.sigil", '{{> "./partials/card.hbs" name = "="}}', "<b>&#x3D;</b>"],
    [
      "page.sigil",
      '{{#layout "./base.hbs"}}{{#fill head}}h{{/fill}}{{ $name }}{{/layout}}',
      "h<main>R&amp;D</main>",
    ],
  ])("%s: %s", (filename, source, output) => {
    expect(render(source, data, { filename, partials })).toBe(output);
  });

  test("the views and the command take a file by its extension", async () => {
    const project = folder({
      "views/page.handlebars": "{{> card}}",
      "views/partials/card.hbs": "<b>{{name}}</b>",
      "data.json": JSON.stringify(data),
    });
    expect(await createViews({ root: project.path("views") }).render("page.handlebars", data)).toBe(
      "<b>R&amp;D</b>",
    );
    expect(await project.command("render views/page.handlebars --data data.json")).toEqual(
      printed("<b>R&amp;D</b>"),
    );
  });
});
