import { type Code, marked, separated, ts } from "../../mirror.js";
import type { Inclusion, Statement, StatementOf, Tag, Variable } from "../ast.js";
import { assigns } from "./body.js";
import { condition, isPresent } from "./conditions.js";
import { mirrorEntries } from "./expressions.js";
import { ANY, type Mirroring } from "./mirroring.js";

export function mirrorStatement(node: Statement, mirroring: Mirroring): Code {
  const { variables } = mirroring;
  return variables.withScope([], () => {
    switch (node.kind) {
      case "print": {
        const takesAny = mirroring.context.printsObjects(node.span);
        return inTag(
          node,
          ts`(${takesAny ? mirroring.value(node.value) : mirroring.operand(node.value, "text")});\n`,
        );
      }
      case "assign": {
        const value = mirroring.value(node.value);
        return inTag(node, assign(variables.target(node.target.name), node.target, value));
      }
      case "capture": {
        const [{ tag, body }] = node.branches;
        return [mirroring.body(body), assign(variables.target(tag.target.name), tag.target, "$$.markup()")];
      }
      case "if":
        return mirrorIf(node, mirroring);
      case "each":
        return mirrorEach(node, mirroring);
      case "await":
        return mirrorAwait(node, mirroring);
      case "include":
        return mirrorInclude(node, mirroring);
      case "layout":
        return mirrorLayout(node, mirroring);
      case "slot":
      case "fill":
      case "invalid":
        return node.branches.map(({ body }) => ts`if ($$.maybe) {\n${mirroring.body(body)}}\n`);
      default:
        return "";
    }
  });
}

/** After a syntax fault, a tag is only the parser's guess. It is mirrored for an editor's sake, and not checked. */
function inTag({ faulty, span }: Tag, code: Code): Code {
  return faulty ? marked({ kind: "muted", span }, code) : code;
}

function assign(variable: string | undefined, node: Variable | undefined, value: Code): Code {
  return node
    ? ts`${variable as string} = ${marked({ kind: "value", span: node.span }, ts`(${value})`)};\n`
    : "";
}

/** A second turn of a loop differs from the first only if the body sets a variable. */
const repeats = (body: Statement[]) => (body.some(assigns) ? "$$.maybe" : "false");

function mirrorIf({ branches }: StatementOf<"if">, mirroring: Mirroring): Code {
  const ruleOut = (tests: string[]) => tests.map((test) => `if (${test}) throw 0;\n`);
  const code = branches.map(({ tag, body }) => {
    if (!tag.test) return [mirroring.body(body), "break;\n"];
    const { code, notIfTrue, notIfFalse } = condition(tag.test, mirroring);
    const branch = ts`{\n${ruleOut(notIfTrue)}${mirroring.body(body)}break;\n}\n`;
    return ts`if (${inTag(tag, code)}) ${branch}${ruleOut(notIfFalse)}`;
  });
  // A switch can be left with `break`, so a long chain of branches needs no nesting.
  return ts`switch (0) { default:\n${code}}\n`;
}

function mirrorEach(
  { branches: [{ tag, body }, ...others] }: StatementOf<"each">,
  mirroring: Mirroring,
): Code {
  const { variables } = mirroring;
  const { items, item, key, loop } = tag;
  const list = variables.temporary();
  const head = inTag(tag, ts`${list} = ${mirroring.operand(items, "list", "#each")};\n`);
  const test = separated(["$$.maybe", ...isPresent(items, mirroring)], " && ");
  const names = [item, key, loop].flatMap((variable) => variable?.name ?? []);
  const turn = variables.withScope(names, (locals) => [
    assign(locals[0], item, `$$.itemOf(${list})`),
    assign(locals[1], key, `$$.keyOf(${list})`),
    assign(locals[2], loop, "$$.loop"),
    mirroring.body(body),
  ]);
  const otherwise = others.map((branch) => mirroring.body(branch.body));
  return ts`${head}if (${test}) do {\n${turn}} while (${repeats(body)});\nelse {\n${otherwise}}\n`;
}

function mirrorAwait({ branches: [first, ...others] }: StatementOf<"await">, mirroring: Mirroring): Code {
  const block = (variable: Variable | undefined, value: Code, body: Statement[]) =>
    mirroring.variables.withScope([variable?.name ?? "@"], ([local]) => [
      assign(local, variable, value) || ts`(${value});\n`,
      mirroring.body(body),
    ]);
  const { tag, body } = first;
  const resolved = block(tag.value, inTag(tag, ts`$$.resultOf(${mirroring.value(tag.promise)})`), body);
  const rejected = others.map((branch) => block(branch.tag.error, ANY, branch.body));
  return others.length > 0 ? ts`if ($$.maybe) {\n${resolved}} else {\n${rejected}}\n` : resolved;
}

function mirrorInclude(tag: Tag & Inclusion, mirroring: Mirroring): Code {
  const { path, span } = tag;
  const isConstant = path.kind === "string" || path.kind === "name";
  const head = isConstant ? "" : ts`(${mirroring.operand(path, "text")});\n`;
  const name = mirroring.textOf(path);
  const args = mirrorEntries(tag.args, mirroring, name);
  const call = ts`${mirroring.context.includeAt(span.start) ?? ANY}(${args})`;
  return inTag(tag, ts`${head}(${marked({ kind: "include", span: path.span, name, args }, call)});\n`);
}

/** The layout may render its fills in any order, and each any number of times. */
function mirrorLayout({ branches: [{ tag, body }] }: StatementOf<"layout">, mirroring: Mirroring): Code {
  const include = mirrorInclude(tag, mirroring);
  const rest = mirroring.body(body.filter(({ kind }) => kind !== "fill"));
  const fills = mirroring.body(body.filter(({ kind }) => kind === "fill"));
  return ts`${include}do {\nif ($$.maybe) {\n${rest}}\n${fills}} while (${repeats(body)});\n`;
}
