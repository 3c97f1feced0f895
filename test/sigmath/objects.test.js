import { describe, expect, test, vi } from "vitest";
import { failure, render } from "../support/render.js";

const text = { escape: "none" };
const card = { partials: { "card.sigil": "{{ $title }}/{{ $id }}/{{ $hot }}" } };

describe("objects", () => {
  test.each([
    ['{{ json({ a: { b: $x }, "c-d": 1, ...$more }) }}', '{"a":{"b":"y"},"c-d":2}'],
    ["{{ json({a:{b:{}}})}}}", '{"a":{"b":{}}}}'],
    ["{{ json({ ...$more, 'c-d': 3, $x, a: 1, a: 2, }) ~}} ", '{"c-d":3,"x":"y","a":2}'],
    ["{{ json({ ...$map, ...$none, ...false }) }}", '{"1":"one"}'],
    ["{{ @o = {a:{b:1}}}}{{ @o.a.b }}", "1"],
    ['{{ {a: "}}"}.a }}', "}}"],
    [`{{ "{" }}a{{ '(' }}b{{ "[" + '"'}}}}`, '{a(b["}}'],
  ])("%s", (source, output) => {
    expect(render(source, { x: "y", more: { "c-d": 2 }, map: new Map([[1, "one"]]) }, text)).toBe(output);
  });

  test("no key reaches a prototype", () => {
    const data = JSON.parse('{ "evil": { "__proto__": { "admin": 1 } } }');
    const source = "{{ {...$evil}.admin }}{{ {__proto__: {admin: 1}}.admin }}{{ json({...$evil}) }}";
    expect(render(source, data, text)).toBe('{"__proto__":{"admin":1}}');
  });

  test("no key makes JavaScript call a function in the data", () => {
    const remove = vi.fn();
    const data = { remove, map: new Map([["toJSON", remove]]) };
    expect(render("{{ json([{ toJSON: $remove }, { ...$map }]) }}", data, text)).toBe("[{},{}]");
    expect(remove).not.toHaveBeenCalled();
  });
});

test.each([
  ['{{ @id = 2 }}{{> "card.sigil" $title, @id, $$hot}}', "T/2/H"],
  ['{{> "card.sigil" ...$product, hot = true}}', "P/7/true"],
  ['{{> "card.sigil" id = 1, ...$product, $title}}', "T/7/false"],
])("later arguments win in %s", (source, output) => {
  const data = { title: "T", product: { title: "P", id: 7, hot: false } };
  expect(render(source, data, card, { shared: { hot: "H" } })).toBe(output);
});

describe("shared data", () => {
  test("every file reads it, apart from the data", () => {
    const partials = { "a.sigil": '{{> "b.sigil"}}', "b.sigil": "{{ $$site.name }}{{ $$constructor }}" };
    const source = '{{> "a.sigil"}} {{ fetchvar("$$site") }}';
    expect(render(source, { $site: "data" }, { partials }, { shared: { site: { name: "<" } } })).toBe(
      "&lt; data",
    );
    expect(render(source, {}, { partials })).toBe(" ");
  });

  test("strict requires it", () => {
    expect(failure("{{ $$site }}", {}, { strict: true }).reason).toBe("$$site is missing");
  });

  test("a host function gets the context as this", () => {
    const functions = {
      t(key) {
        return `${this.locale}:${this.shared?.[key]}`;
      },
    };
    expect(render('{{ t("a") }}', {}, { functions }, { locale: "fr", shared: { a: 1 } })).toBe("fr:1");
    expect(render('{{ t("a") }}', {}, { functions })).toBe("undefined:undefined");
  });
});

test.each([
  ["{{ $$a = 1 }}", 4, /cannot be assigned/],
  ["{{ { data-id: 1 } }}", 10, /in quotes/],
  ["{{ { a = 1 } }}", 8, /Write name: \$value/],
  ["{{ { a: 1 }}", 11, /"," or "}"/],
  ['{{> "card.sigil" $a.b}}', 20, /Write name = \$value/],
  ["{{ json({ ...[1] }) }}", 4, /not a list/],
])("%s is an error", (source, column, message) => {
  expect(failure(source, {}, card)).toMatchObject({ column, message: expect.stringMatching(message) });
});
