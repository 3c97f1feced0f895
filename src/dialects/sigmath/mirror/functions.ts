import type { Expected } from "../../../diagnostics/catalogue/types.js";
import { type Code, marked, separated, ts } from "../../mirror.js";
import type { Expression, ExpressionOf } from "../ast.js";
import { withoutParentheses } from "../walk.js";
import { choose, condition, presence } from "./conditions.js";
import { mirrorArgument, mirrorEntries } from "./expressions.js";
import { mirrorLambdaCall } from "./lambdas.js";
import { ANY, type Mirroring } from "./mirroring.js";

type Call = ExpressionOf<"call">;

/** The last parameter also covers any further arguments. The library's function `result` gets them all. */
type Signature = [names: string, parameters: (Expected | "any" | "texts by key")[], result: string];

const STYLES = ["full", "long", "medium", "short", "none", "false", ""];

const SIGNATURES: Signature[] = [
  ["abs ceil div floor max min mod pow random round sqrt", ["number"], "calculate"],
  ["precision number", ["number"], "format"],
  ["fsformat", ["number", "number", "any"], "format"],
  ["currency", ["number", "text", "number"], "format"],
  ["date", ["text", "time", "text"], "format"],
  ["datetime", ["time", STYLES], "format"],
  ["ago", ["time"], "format"],
  ["plural", ["number", "texts by key"], "format"],
  ["lowercase lc uppercase uc", ["text", ["first", "words", ""]], "format"],
  ["padding", ["text", "number", ["left", "right"]], "format"],
  ["truncate", ["text", "number", "text"], "format"],
  ["lengthw", ["text", "text", "number"], "calculate"],
  ["truncatew", ["text", "number", "text", "number", "text"], "format"],
  ["concat replace trim urlencode", ["text"], "format"],
  ["raw", ["text"], "markup"],
  ["json classes", ["any"], "format"],
  ["attrs", ["texts by key"], "format"],
  ["length", ["sized"], "calculate"],
  ["slice", ["sized", "number"], "slice"],
  ["split lines", ["text"], "split"],
  ["join", ["texts", "text"], "format"],
  ["range", ["number"], "range"],
  ["filter map reverse unique values", ["list"], "itemsOf"],
  ["sort group", ["texts"], "itemsOf"],
  ["sum", ["numbers"], "calculate"],
  ["first last", ["list"], "itemOf"],
  ["keys", ["list"], "keysOf"],
  ["contains exists filled", ["any"], "test"],
  ["fetchvar", ["text"], "fetch"],
];

type MirrorCall = (node: Call, mirroring: Mirroring, user?: string) => Code;

const mirrorIf: MirrorCall = ({ args: [test, consequent, alternate] }, mirroring, user) => {
  if (!test || !consequent) return ANY;
  const tested = condition(test, mirroring);
  return choose(
    tested,
    mirroring.value(consequent, user),
    alternate ? mirroring.value(alternate, user) : '("" as const)',
  );
};

const mirrorFirstOf: MirrorCall = ({ args }, mirroring, user) => {
  const tests = args.slice(0, -1).map((argument) => presence(argument, mirroring, "isFilled"));
  const last = args.at(-1);
  const fallback: Code = last ? mirroring.value(last, user) : ANY;
  return tests.reduceRight<Code>((rest, test) => choose(test, test.value, rest), fallback);
};

export const FUNCTIONS = new Map<string, MirrorCall>([
  ...SIGNATURES.flatMap(([names, parameters, result]) =>
    names.split(" ").map((name) => [name, bySignature(parameters, result)] as const),
  ),
  ["if", mirrorIf],
  ["notempty", mirrorIf],
  ["firstof", mirrorFirstOf],
]);

function bySignature(parameters: Signature[1], result: string): MirrorCall {
  return ({ callee, args }, mirroring) => {
    const code = args.map((argument, index) => {
      const expected = parameters[index] ?? parameters.at(-1) ?? "any";
      if (expected === "any") return mirroring.value(argument);
      if (expected === "texts by key") return mirrorTexts(argument, mirroring, callee.name);
      return mirroring.operand(argument, expected, callee.name);
    });
    return ts`$$.${result}(${separated(code)})`;
  };
}

/** Mirrors an object whose entries are printed. `class` takes lists and objects too, and so does an event handler. */
function mirrorTexts(argument: Expression, mirroring: Mirroring, user: string): Code {
  const node = withoutParentheses(argument);
  if (node.kind !== "object") return mirroring.operand(node, "object", user);
  return mirrorEntries(node.entries, mirroring, undefined, (name, entry, value) =>
    /^(?:class$|on..)/i.test(name) ? value : mirroring.operand(entry, "text", user, value),
  );
}

export const mirrorCall: MirrorCall = (node, mirroring, user) => {
  const { args } = node;
  const { name, span } = node.callee;
  const host = mirroring.hostFunction(name);
  if (host) {
    const code = args.map((argument) => mirrorArgument(argument, mirroring, name));
    const callee = marked({ kind: "value", span }, host);
    return marked(
      { kind: "call", span, name, callee, count: args.length },
      ts`$$.bind(${callee})(${separated(code)})`,
    );
  }
  const builtIn = mirrorLambdaCall(node, mirroring) ?? FUNCTIONS.get(name)?.(node, mirroring, user);
  return builtIn ?? ts`$$.fetch(${separated(args.map((argument) => mirroring.value(argument)))})`;
};
