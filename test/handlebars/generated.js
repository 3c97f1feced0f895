// The cases on which Sigilate is compared with Handlebars: by the tests for one seed, and by the fuzzer for many.

import fc from "fast-check";
import { data, options, sources } from "./arbitraries.js";
import { compare, compareDialect } from "./reference.js";

const show = (value) => (typeof value === "function" ? "function" : JSON.stringify(value));

const inlineHelpers = ({ SafeString }) => ({
  echo: (value) => (value?.hash ? "no argument" : value),
  safe: (...args) => new SafeString(`<${args.length}>`),
  report(...args) {
    const { name, hash, data, loc, fn } = args.pop();
    return show([this, args, name, hash, data.index, data.key, data.x, loc, typeof fn]);
  },
});

const blockHelpers = ({ createFrame }) => ({
  both(...args) {
    const { fn, inverse } = args.pop();
    return `${fn(this, { blockParams: [] })}|${inverse(args[0], { blockParams: [] })}|${fn.blockParams}`;
  },
  framed(...args) {
    const { fn, data, hash } = args.pop();
    return fn(args[0], { data: Object.assign(createFrame(data), hash), blockParams: [args[1], "<p>"] });
  },
  count: (...args) => `${args.length - 1}`,
});

const hooks = {
  helperMissing: (...args) => `missing ${args.at(-1).name} ${args.length}`,
  blockHelperMissing(value, { fn, name }) {
    return `${name}:${fn(value, { blockParams: [value] })}`;
  },
};

class Model {
  own = 1;
  get a() {
    return "inherited";
  }
  b() {
    return "method";
  }
}

function lambda(...args) {
  return args.at(-1)?.fn?.(this, { blockParams: [] }) ?? `<${args.length}${show(this)}>`;
}

// A function prints as its source, which differs once Handlebars has wrapped it.
lambda.toString = () => "lambda";

const LEAVES = [
  lambda,
  new Model(),
  new Date(0),
  new Map([["a", 1]]),
  new Set([1, 2]),
  { toHTML: () => "<i>" },
];

const helpers = { inline: ["echo", "safe", "report"], blocks: ["both", "framed", "count", "report"] };

/** Handlebars loses a partial's inline partials if its block enters it again. */
const partial = (partials) =>
  sources({ ...helpers, partials }).filter(
    (source) => !(source.includes("*inline") && source.includes("@partial-block")),
  );

const cases = fc.record({
  source: sources({ ...helpers, partials: ["outer", "inner"] }),
  partials: fc.record({ outer: partial(["inner"]), inner: partial([]) }),
  data: data(LEAVES),
  options,
  helpers: fc
    .constantFrom([], [], [], [], ["helperMissing"], ["blockHelperMissing"], Object.keys(hooks))
    .map((names) => (environment) => ({
      ...inlineHelpers(environment),
      ...blockHelpers(environment),
      ...Object.fromEntries(names.map((name) => [name, hooks[name]])),
    })),
  runtime: fc.constantFrom(
    {},
    { data: { x: { a: "given" } } },
    { allowProtoPropertiesByDefault: true, allowedProtoMethods: { b: true } },
  ),
});

/** `tally.rendered` counts the cases that have given a text. */
export function matchesHandlebars(tally = { rendered: 0 }) {
  return fc.property(cases, (example) => {
    if (compare(example) !== undefined) tally.rendered++;
    compareDialect(example);
  });
}
