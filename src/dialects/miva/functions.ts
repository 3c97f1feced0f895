import { literal } from "../../ir/build.js";
import type { RuntimeFunction, RuntimeName, ValueType } from "../../ir/functions.js";
import type { Expression } from "../../ir/nodes.js";
import { type FunctionRow, functionTable } from "../shared/function-table.js";
import { runtimeFunction } from "../shared/runtime.js";

/**
 * Says how an argument is passed. A `nullable` argument may be missing even under `strict`, and an `lvalue`
 * is a variable that the function changes.
 */
export type Parameter = "text" | "folded" | "number" | "integer" | "value" | "nullable" | "lvalue";

/** These functions need their own lowering, because they evaluate an argument late or more than once. */
export type SpecialForm = "ternary" | "search" | "filter" | "variable_value";

export type BuiltIn = FunctionRow &
  (
    | { special: SpecialForm }
    | { callee: RuntimeFunction; leading: ImplicitArgument[]; parameters: Parameter[] }
  );

/** The compiler passes these arguments ahead of those that the template writes. */
export type ImplicitArgument = "context" | "frame" | Expression;

/** Arguments of these kinds are not weighed: their size does not matter, or the function charges for it. */
const UNWEIGHED: Parameter[] = ["number", "integer", "nullable", "lvalue"];

/** Declares a built-in function. `parameters` are separated by spaces, and optional ones end in `?`. */
function row(
  names: string,
  name: RuntimeName,
  returns: ValueType,
  parameters: string,
  ...leading: ImplicitArgument[]
): BuiltIn {
  const written = parameters.split(" ");
  const kinds = written.map((kind) => kind.replace("?", "") as Parameter);
  const usesState = kinds.includes("lvalue") || kinds.includes("nullable") || leading.includes("context");
  // A result that may be an array or a structure is never folded into a constant, because storing it marks it
  // as shared.
  const pure = !usesState && returns !== "any";
  return {
    names: names.split(" "),
    arity: [written.filter((kind) => !kind.endsWith("?")).length, written.length],
    callee: runtimeFunction(name, returns, { pure, cheap: kinds.every((kind) => UNWEIGHED.includes(kind)) }),
    leading,
    parameters: kinds,
  };
}

const special = (names: string, form: SpecialForm, count: number): BuiltIn => ({
  names: names.split(" "),
  arity: [count, count],
  special: form,
});

const MATH = "sqrt exp log log10 sin cos tan asin acos atan sinh cosh tanh".split(" ");
const CHARACTER_CLASSES = "alnum alpha ascii cntrl digit graph lower print punct space upper xdigit".split(
  " ",
);
const TIME_FIELDS = {
  year: "tm_year",
  month: "tm_mon",
  dayofmonth: "tm_mday",
  dayofweek: "tm_wday",
  dayofyear: "tm_yday",
  hour: "tm_hour",
  min: "tm_min",
  sec: "tm_sec",
};

export const BUILT_INS = functionTable([
  row("int", "mivaInteger", "number", "number"),
  row("abs", "abs", "number", "number"),
  row("floor", "floor", "number", "number"),
  row("ceil", "ceil", "number", "number"),
  row("power", "mivaPower", "number", "number number"),
  row("fmod", "mod", "number", "number number"),
  row("rnd", "mivaRound", "string", "number integer"),
  row("miva_ieee754_normalize", "mivaNormalize", "number", "integer number"),
  row("atan2", "mivaAtan2", "number", "number number"),
  row("random", "mivaRandom", "number", "integer", "context"),
  row("min", "mivaMin", "any", "value value"),
  row("max", "mivaMax", "any", "value value"),
  ...MATH.map((name) => row(name, "mivaMath", "number", "number", literal(name))),

  row("len", "codePointCount", "number", "text"),
  row("substring", "mivaSubstring", "string", "text integer integer"),
  row("tolower", "toLower", "string", "text"),
  row("toupper", "toUpper", "string", "text"),
  row("trim", "mivaTrim", "string", "text"),
  row("ltrim", "mivaTrimLeft", "string", "text"),
  row("rtrim", "mivaTrimRight", "string", "text"),
  row("padl", "mivaPadLeft", "string", "text integer text"),
  row("padr", "mivaPadRight", "string", "text integer text"),
  row("gettoken", "mivaToken", "string", "text text integer"),
  row("glosub", "mivaReplace", "string", "text text text"),
  row("indexof", "mivaIndexOf", "number", "text text integer?"),
  row("indexofi", "mivaIndexOf", "number", "folded folded integer?"),
  row("indexofl", "mivaLastIndexOf", "number", "text text integer?"),
  row("indexofli", "mivaLastIndexOf", "number", "folded folded integer?"),
  row("strcmp", "mivaCompareText", "number", "text text"),
  row("strcasecmp", "mivaCompareTextIgnoringCase", "number", "text text"),
  row("asciichar", "mivaCharacter", "string", "integer"),
  row("asciivalue", "mivaCharacterCode", "number", "text"),
  ...CHARACTER_CLASSES.map((name) => row(`is${name}`, "mivaConsistsOf", "boolean", "text", literal(name))),

  row("encodeentities", "mivaEncodeEntities", "string", "text"),
  row("decodeentities", "mivaDecodeEntities", "string", "text"),
  row("encodeattribute", "mivaEncodeAttribute", "string", "text"),
  row("decodeattribute", "mivaDecodeAttribute", "string", "text"),
  row("encodejavascriptstring", "mivaEncodeJavaScript", "string", "text"),
  row("slugify", "mivaSlug", "string", "text"),
  row("miva_cdata_encode", "mivaCdata", "string", "text"),
  row("miva_html_strip", "mivaStripHtml", "string", "text text"),
  row("crypto_base64_encode", "mivaEncodeBase64", "string", "text"),
  row("crypto_base64_decode", "mivaDecodeBase64", "string", "text"),
  row("miva_json_encode", "mivaEncodeJson", "string", "value text?"),
  row("miva_json_decode", "mivaDecodeJson", "boolean", "text lvalue"),
  row("miva_array_serialize", "mivaSerialize", "string", "nullable"),
  row("miva_array_deserialize", "mivaDeserialize", "any", "text"),

  row("miva_array_elements", "mivaCount", "number", "nullable"),
  row("miva_array_min", "mivaFirstIndex", "number", "nullable"),
  row("miva_array_max", "mivaLastIndex", "number", "nullable"),
  row("miva_array_next", "mivaNextIndex", "number", "nullable integer"),
  row("miva_array_previous", "mivaPreviousIndex", "number", "nullable integer"),
  row("miva_element_exists", "mivaHasElement", "boolean", "nullable integer"),
  row("miva_array_find", "mivaFind", "number", "value nullable integer?"),
  row("miva_array_insert miva_array_insert_ref", "mivaInsert", "number", "lvalue nullable integer?"),
  row("miva_array_delete", "mivaDelete", "number", "lvalue integer integer"),
  row("miva_array_pop", "mivaPop", "any", "lvalue"),
  row("miva_array_shift", "mivaShift", "any", "lvalue"),
  row("miva_array_collapse", "mivaCollapse", "number", "lvalue"),
  row("miva_array_sort", "mivaSort", "number", "lvalue text lvalue", "frame"),
  row("miva_splitstring", "mivaSplit", "number", "text text lvalue text?"),
  row("miva_joinstring", "mivaJoin", "string", "nullable text text?"),
  special("miva_array_search", "search", 4),
  special("miva_array_filter miva_array_filter_ref", "filter", 5),

  row("miva_member_exists", "mivaHasMember", "boolean", "nullable text"),
  row("miva_member_delete", "mivaDeleteMember", "string", "lvalue text"),
  row("miva_struct_members", "mivaMemberNames", "number", "nullable lvalue"),
  row("miva_struct_merge miva_struct_merge_ref", "mivaMerge", "number", "nullable lvalue"),
  row("miva_variable_type", "mivaType", "string", "nullable"),
  special("miva_variable_value", "variable_value", 1),
  special("ternary", "ternary", 3),

  row("mktime_t", "mivaMakeTime", "number", `${"integer ".repeat(6)}nullable`, "context"),
  ...Object.entries(TIME_FIELDS).map(([name, field]) =>
    row(`time_t_${name}`, "mivaTimeField", "number", "number nullable", "context", literal(field)),
  ),
]);

/** The suffix `_var` is ignored, because it only saves Miva's own engine from copying an argument. */
export function findBuiltIn(key: string): BuiltIn | undefined {
  return BUILT_INS.get(key.replace(/_var$/, ""));
}

/** Tells whether the function's fourth argument is an expression in quotes. */
export function takesCondition(key: string): boolean {
  const builtIn = findBuiltIn(key);
  return builtIn !== undefined && "special" in builtIn && ["search", "filter"].includes(builtIn.special);
}
