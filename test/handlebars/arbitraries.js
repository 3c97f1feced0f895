// Generates templates, data and options from few names, so that most paths lead to a value.

import fc from "fast-check";

const NAMES = ["a", "b", "list", "item", "x"];

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const rarely = (arbitrary, weight = 5) => weighted([weight, fc.constant("")], [1, arbitrary]);
const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength }).map((parts) => parts.join(""));
const pick = fc.constantFrom;

const name = pick(...NAMES);
const path = weighted(
  [8, name],
  [3, joined(name, pick(".", "/"), pick(...NAMES, "length", "[0]", "[1]", "constructor", "toString"))],
  [3, joined(pick("../", "../../", "./", "this.", "@root.", "@root.a."), name)],
  [2, pick("this", ".", "..", "../this", "[a]", "[a b]", "length", "missing", "@root", "__proto__")],
  [3, pick("@index", "@key", "@first", "@last", "@../index", "@../key", "@x", "@x.a")],
);
const literal = pick('"a"', "'<b>'", '""', "0", "1", "-1.5", "true", "false", "null", "undefined");
const text = pick(
  "t",
  "<p>",
  "</p>",
  " ",
  "  ",
  "\n",
  "\n",
  "\n  ",
  "\r\n",
  "\t",
  "é",
  "\\{{a}} ",
  "\\\\",
  " } ",
);
const tag = (...parts) => joined("{{", rarely(pick("~"), 8), ...parts, rarely(pick("~"), 8), "}}");
const parameters = rarely(pick(" as |x|", " as |item x|", " as |a b list|", " as |echo|"), 2);

/** `inline` and `blocks` name helpers, and `partials` the partials that the template may call. */
export function sources({ inline = [], blocks = [], partials = [] }) {
  return fc.letrec((tie) => {
    const depth = { maxDepth: 3, depthIdentifier: "tags" };
    const operand = tie("operand");
    const hash = some(joined(" ", pick("a", "x", "includeZero"), "=", operand), 3);
    const args = joined(some(joined(" ", operand), 2), rarely(hash, 2));
    const call = fc.oneof(
      joined("lookup ", operand, " ", operand),
      ...inline.map((helper) => joined(helper, args)),
    );
    const value = weighted([12, path], [inline.length + 1, call], [1, literal]);
    // Handlebars adds up unescaped numbers that no text precedes.
    const unescaped = joined("r ", fc.oneof(tag("{", value, "}"), tag("&", value)));
    const body = tie("body");
    const head = (names, rest, bound = "") => pick(...names).map((opened) => [opened, rest, bound]);
    const heads = weighted(
      [4, head(["if", "unless"], joined(" ", operand, rarely(pick(" includeZero=true"))))],
      [5, head(["each", "each", "with"], joined(" ", operand), parameters)],
      [3, head([...NAMES, "a.b", "this", "../a", "@first"], fc.constant(""))],
      ...blocks.map((helper) => [1, head([helper], args, parameters)]),
    );
    const test = fc.oneof(
      joined(pick("if ", "unless "), operand),
      joined(pick("each ", "with "), operand, parameters),
    );
    const chained = joined(tag("else ", test), body);
    const otherwise = joined(rarely(chained), rarely(joined(tag(pick("else", "^")), body), 1));
    const block = heads.chain(([opened, rest, bound]) =>
      weighted(
        [6, joined(tag("#", opened, rest, bound), body, otherwise, tag("/", opened))],
        [1, joined(tag("^", opened, rest), body, rarely(joined(tag("else"), body)), tag("/", opened))],
      ),
    );
    const partialArgs = joined(rarely(joined(" ", operand), 2), rarely(hash, 2));
    const withPartials = partials.flatMap((partial) => [
      joined(
        rarely(pick("\n  "), 1),
        tag("> ", pick(partial, `"${partial}"`), partialArgs),
        rarely(pick("\n"), 1),
      ),
      joined(tag("#> ", partial, partialArgs), body, tag("/", partial)),
    ]);
    // An inline partial has no calls of partials in it, so none can call itself.
    const simple = some(fc.oneof(text, tag(value)), 3);
    const others = [
      joined(tag('#*inline "', pick("slot", ...partials), '"'), simple, tag("/inline")),
      joined(tag("#> slot", partialArgs), body, tag("/slot")),
      joined(tag("#> @partial-block", partialArgs), simple, tag("/@partial-block")),
      joined("{{#if @partial-block}}", tag("> @partial-block", partialArgs), "{{/if}}"),
    ];
    return {
      operand: fc.oneof(
        { maxDepth: 2 },
        { weight: 6, arbitrary: path },
        { weight: 2, arbitrary: literal },
        { weight: 1, arbitrary: joined("(", call, ")") },
      ),
      body: some(
        fc.oneof(
          depth,
          { weight: 8, arbitrary: weighted([5, text], [6, tag(value)]) },
          { weight: 1, arbitrary: fc.oneof(unescaped, tag(pick("! c ", "!-- }} --"))) },
          { weight: 6, arbitrary: block },
          { weight: 3, arbitrary: fc.oneof(...withPartials, ...others) },
        ),
        5,
      ),
    };
  }).body;
}

/** `leaves` are further values that the data may hold. */
export function data(leaves = []) {
  const leaf = pick(
    "",
    "s",
    "<&>\"'`=",
    "a",
    "1\n2\n",
    0,
    1,
    0.1 + 0.2,
    1e21,
    true,
    false,
    null,
    undefined,
    ...leaves,
  );
  const { fields } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, leaf, fc.array(tie("value"), { maxLength: 3 }), tie("fields")),
    fields: fc.record(Object.fromEntries(NAMES.map((key) => [key, tie("value")])), {
      requiredKeys: ["a"],
      noNullPrototype: true,
    }),
  }));
  return weighted([12, fields], [1, leaf]);
}

const flag = (weight) => weighted([weight, fc.constant(undefined)], [1, fc.constant(true)]);

/** Under both `compat` and `strict`, Handlebars cannot print any name. */
export const options = fc
  .record({
    compat: flag(4),
    strict: flag(14),
    assumeObjects: flag(14),
    preventIndent: flag(6),
    ignoreStandalone: flag(6),
    explicitPartialContext: flag(9),
  })
  .filter(({ compat, strict }) => !(compat && strict));
