import { once } from "node:events";
import express from "express";
import { engine } from "express-handlebars";
import Reference from "handlebars";
import { TemplateError } from "sigilate";
import Handlebars, { create, SafeString } from "sigilate/handlebars";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../support/files.js";
import { readAll } from "../support/render.js";

/** Runs the same steps with both libraries, and returns what they agree on. */
function agreed(steps) {
  const result = steps(create());
  expect(result).toEqual(steps(Reference.create()));
  return result;
}

describe("registering", () => {
  test("a helper takes effect after compile, and so do replacing and removing it", () => {
    const outputs = agreed((library) => {
      const template = library.compile("{{name}}");
      const steps = [
        () => {},
        ...["a", "b", "c"].map((text) => () => library.registerHelper("name", () => text)),
        () => Object.assign(library.helpers, { name: () => "assigned" }),
        () => library.unregisterHelper("name"),
      ];
      return steps.map((step) => [step(), template({ name: "data" })][1]);
    });
    expect(outputs).toEqual(["data", "a", "b", "c", "assigned", "data"]);
  });

  test("a built-in helper can be wrapped, and unless goes through if", () => {
    const output = agreed((library) => {
      const template = library.compile(
        "{{#if a}}1{{/if}}{{#unless a}}2{{/unless}}{{#each b}}{{@index}}{{/each}}",
      );
      const before = template({ a: "no", b: [0] });
      const { if: test, each } = library.helpers;
      library.registerHelper({
        if(value, options) {
          return test.call(this, value !== "no", options);
        },
        each: (items, options) => each([...items, 0], options),
      });
      return [before, template({ a: "no", b: [0] })];
    });
    expect(output).toEqual(["10", "201"]);
  });

  test("a partial may be a text, a template or a function, and may be replaced", () => {
    const outputs = agreed((library) => {
      const template = library.compile("{{> p a=1}}");
      return ["{{a}}", "{{a}}!", library.compile("<{{a}}>"), ({ a }, { hash }) => `${a}${hash.a}`].map(
        (partial) => {
          library.registerPartial({ p: partial });
          return template({});
        },
      );
    });
    expect(outputs).toEqual(["1", "1!", "<1>", "11"]);
  });

  test("the helpers and partials of one render come first, also in partials", () => {
    const outputs = agreed((library) => {
      library.registerHelper("h", () => "registered");
      library.registerPartial("p", "{{h}}");
      const template = library.compile("{{> p}}");
      const own = (n) => template({}, { helpers: { h: () => n } });
      return [own(1), own(2), own(3), template({}, { partials: { p: "[{{h}}]" } }), template({})];
    });
    expect(outputs).toEqual(["1", "2", "3", "[registered]", "registered"]);
  });

  test("a partial that is a function gets the block, and a hash is computed from its end", () => {
    const output = agreed((library) => {
      let count = 0;
      library.registerHelper("next", () => ++count);
      library.registerPartial("p", (context, { fn }) => `[${fn(context)}]`);
      return library.compile("{{#> p a=(next) b=(next)}}{{a}}{{b}}{{/p}}")({});
    });
    expect(output).toBe("[21]");
  });

  test("a partial that a helper registers is found in the same render", () => {
    const output = agreed((library) => {
      library.registerHelper("define", ({ fn }) => library.registerPartial("p", fn));
      return library.compile("{{#define}}a{{/define}}{{> p}}{{#define}}b{{/define}}{{> p}}")({});
    });
    expect(output).toBe("ab");
  });

  test("the tables may be replaced by a program's own", () => {
    const outputs = agreed((library) => {
      const template = library.compile("{{> p}}");
      const partials = { p: "a" };
      library.partials = partials;
      const before = template({});
      partials.p = "b";
      return [before, template({})];
    });
    expect(outputs).toEqual(["a", "b"]);
  });

  test("environments share nothing", () => {
    create().registerHelper("name", () => "helper");
    expect(Handlebars.compile("{{name}}")({ name: "data" })).toBe("data");
  });
});

test.each([
  "(a, options) => options.name",
  "(a, { name }) => name",
  "(a, b = {}) => b.name",
  "(a, /* ) */ ...rest) => rest[0].name",
  "function (a) { return arguments[1].name; }",
  "function (a) { return eval('argu' + 'ments')[1].name; }",
  "(function (a) { return arguments[1].name; }).bind(null)",
  "({ ['a(b)'](...args) { return args[1].name; } })['a(b)']",
  "new Proxy((a) => a, { apply: (_, self, args) => args[1].name })",
])("the helper %s gets its options", (code) => {
  const helpers = { h: new Function(`return ${code}`)() };
  expect(Handlebars.compile("{{h 1}}")({}, { helpers })).toBe("h");
});

test("the utilities give Handlebars' results", () => {
  const values = ["<&>\"'`=", "", 0, null, undefined, false, [], [1], {}, { toHTML: () => "<b>" }];
  const results = agreed(({ Utils, escapeExpression, createFrame, SafeString }) => [
    values.map((value) => [escapeExpression(value), Utils.isEmpty(value), Utils.isArray(value)]),
    createFrame({ a: 1 }),
    Utils.extend({ a: 1 }, { b: 2 }, undefined),
    `${new SafeString("<b>")}`,
  ]);
  expect(results[0][0][0]).toBe("&lt;&amp;&gt;&quot;&#x27;&#x60;&#x3D;");
});

test("a byte order mark is printed", () => {
  expect(agreed(({ compile }) => compile("\ufeffa")({}))).toBe("\ufeffa");
});

test("a template also gives bytes and a stream", async () => {
  const template = Handlebars.compile("{{#each .}}é{{.}}{{/each}}");
  const data = ["=", new SafeString("<b>"), 1.5];
  expect(Buffer.from(template.bytes(data)).toString()).toBe("é&#x3D;é<b>é1.5");
  expect(await readAll(template.stream(data))).toBe("é&#x3D;é<b>é1.5");
});

test("an error is a TemplateError and an Exception, with the partial's name and line", () => {
  const library = create();
  library.registerPartial("card", "\n{{price 1}}");
  const render = () => library.compile("{{> card}}")({});
  expect(render).toThrow(TemplateError);
  expect(render).toThrow(library.Exception);
  expect(render).toThrow(/card:2:1: missing helper "price".*\n.*\{\{price 1\}\}/i);
});

test("log goes through the environment's logger, unless the template is untrusted", () => {
  const library = create();
  library.log = vi.fn();
  for (const untrusted of [true, false]) library.compile("{{log .}}", { untrusted })(untrusted);
  expect(library.log.mock.calls).toEqual([[1, false]]);
});

test("a denied member of a prototype is reported once", () => {
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  expect(Handlebars.compile("{{inherited}}{{inherited}}")(Object.create({ inherited: 1 }))).toBe("");
  expect(error.mock.calls).toEqual([[expect.stringContaining('"inherited"')]]);
});

test.each([
  () => Handlebars.compile("", { stringParams: true })(),
  () => Handlebars.compile("", { trackIds: true })(),
  () => Handlebars.compile("{{#*memo}}{{/memo}}")(),
  () => Handlebars.registerDecorator("memo", () => {}),
  () => Handlebars.precompile(""),
])("what is not supported says so: %s", (step) => {
  expect(step).toThrow(/is not supported/);
});

test("express-handlebars renders layouts, partials and helpers as it does with Handlebars", async () => {
  const project = folder({
    "layouts/main.handlebars": "<title>{{title}}</title>\n{{{body}}}\n{{> site/foot}}",
    "partials/site/foot.handlebars": "<footer>{{loud title}}</footer>",
    "partials/box.handlebars": "<div>{{> @partial-block}}</div>",
    "home.handlebars": "{{#each items}}{{#> box}}{{.}} {{user}}{{/box}}{{/each}}",
  });
  const pageWith = async (handlebars) => {
    const app = express().set("views", project.path()).set("view engine", "handlebars");
    app.engine("handlebars", engine({ handlebars, helpers: { loud: (text) => text.toUpperCase() } }));
    app.get("/", (_, response) =>
      response.render("home", { title: "r&d", items: [1, 2], helpers: { user: () => "Ada" } }),
    );
    const server = app.listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    return (await fetch(`http://127.0.0.1:${server.address().port}/`)).text();
  };
  const page = await pageWith(Handlebars);
  expect(page).toBe("<title>r&amp;d</title>\n<div>1 Ada</div><div>2 Ada</div>\n<footer>R&amp;D</footer>");
  expect(page).toBe(await pageWith(Reference));
});
