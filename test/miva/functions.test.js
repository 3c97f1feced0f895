import { raw } from "sigilate";
import { describe, expect, test } from "vitest";
import { BUILT_INS } from "../../src/dialects/miva/functions.ts";
import { assign, define, give, page, print, store, value } from "./support.js";

const data = {
  list: ["a", "b", "c"],
  people: [
    { name: "Ann", age: 31 },
    { name: "Bo", age: 9 },
    { name: "Cy", age: 40 },
  ],
  shop: { Name: "Pots", owner: null },
};
const context = { zone: "Asia/Tokyo", random: () => 0.999 };

const CALLS = [
  ["int(2.9) $ int(-2.9) $ int('oak')", "2-20"],
  ["abs(-2.5) $ floor(-2.5) $ ceil(2.1)", "2.5-33"],
  ["power(2, 5)", "32"],
  ["fmod(7.5, 2)", "1.5"],
  ["rnd(2.345, 2) $ ' ' $ rnd(2, 1)", "2.35 2.0"],
  ["miva_ieee754_normalize(2, 2.499)", "2.5"],
  ["min(10, '9') $ max('a', 'B')", "9a"],
  ["random(6) $ random(0)", "60"],
  ["sqrt(16) $ log10(1000) $ log(exp(2))", "432"],
  ["sin(1) ROUND 3 $ cos(1) ROUND 3 $ tan(1) ROUND 3", "0.8410.5401.557"],
  ["asin(1) ROUND 3 $ acos(1) $ atan(1) ROUND 3 $ atan2(1, -1) ROUND 3", "1.57100.7852.356"],
  ["sinh(1) ROUND 3 $ cosh(1) ROUND 3 $ tanh(1) ROUND 3", "1.1751.5430.762"],
  ["ternary(1, 'a', 1 / 0) $ ternary('', 'a', 'b')", "ab"],
  ["ternary(1, l.a++, l.b++) $ l.a $ l.b", "011"],

  ["len('é😀') $ len(missing) $ LEN_var(100)", "203"],
  ["substring('banana', 2, 3) $ substring('a', 5, 1)", "ana"],
  ["tolower('ÉA') $ toupper('éa')", "éaÉA"],
  ["'[' $ trim(' a ') $ '|' $ ltrim(' a ') $ '|' $ rtrim(' a ') $ ']'", "[a|a | a]"],
  ["padl(7, 3, '0') $ padr('😀', 3, '.-') $ padl('long', 2, ' ')", "007😀..long"],
  ["gettoken('a,b;;c', ',;', 2) $ gettoken('a,b;;c', ',;', 3) $ gettoken('a,b;;c', ',;', 4)", "bc"],
  ["gettoken('a', ',', 0) $ gettoken('a', ',', 2)", ""],
  ["glosub('a.b.c', '.', '$&') $ glosub('a', '', 'x')", "a$&b$&ca"],
  ["indexof('a', 'banana', 3) $ indexof('A', 'banana', 1) $ indexofi('A', 'banana', 1)", "402"],
  ["indexofl('a', 'banana', 5) $ indexofli('N', 'banana')", "45"],
  ["strcmp('10', '9') $ strcmp('a', 'A') $ strcasecmp('a', 'A')", "-110"],
  ["asciichar(65) $ asciivalue('a') $ asciivalue('')", "A970"],
  ["isalnum('a1') $ isalnum('a_') $ isalpha('aZ') $ isalpha('é') $ isalpha('')", "10100"],
  ["isascii('~') $ isascii('é') $ iscntrl(asciichar(127)) $ iscntrl(' ')", "1010"],
  ["isdigit(12) $ isdigit(-1) $ isxdigit('fF0') $ isxdigit('g')", "1010"],
  ["isgraph('a!') $ isgraph(' ') $ isprint(' ') $ isprint(asciichar(9))", "1010"],
  ["islower('ab') $ islower('aB') $ isupper('AB') $ isupper('A1')", "1010"],
  ["ispunct('!_') $ ispunct('a') $ isspace(' ') $ isspace('a ')", "1010"],

  [String.raw`encodeentities('<a b="\'">&')`, "&lt;a b=&quot;&#39;&quot;&gt;&amp;"],
  ["decodeentities('&amp;lt; &#65;&#x1F600; &#xD800; &what;')", "&lt; A😀 &#xD800; &what;"],
  ["encodeattribute('a&é/~')", "a%26%C3%A9%2F%7E"],
  ["decodeattribute('a+%C3%A9%2')", "a é%2"],
  ["encodejavascriptstring('</b>\"' $ asciichar(10))", String.raw`\u003C/b\u003E\u0022\n`],
  ["slugify(' Crème  brûlée! ')", "Creme-brulee"],
  ["miva_html_strip('<p><b>a</b> < b<!-- c --></p><i', 'b')", "<b>a</b> < b"],
  ["miva_cdata_encode('a]]>b')", "<![CDATA[a]]]]><![CDATA[>b]]>"],
  ["crypto_base64_encode('é!') $ crypto_base64_decode('w6 k=')", "w6khé"],
  [
    "miva_json_encode(shop, '') $ miva_json_encode('</', '')",
    String.raw`{"Name":"Pots","owner":null}"\u003C/"`,
  ],
  ["miva_json_encode(list, 'pretty')", '[\n\t"a",\n\t"b",\n\t"c"\n]'],
  [`miva_json_decode('{"A": [4, 5]}', l.out) $ l.out:a[2] $ miva_json_decode('{', l.out)`, "150"],
  ["miva_array_serialize(people[2])", ":name=Bo,:age=9"],
  ["miva_array_deserialize('[3]:a=x%2C,[1]=y')", "[1]=y,[3]:a=x%2C"],

  ["miva_array_elements(list) $ miva_array_elements('abc') $ miva_array_elements(shop)", "300"],
  ["++list[9] $ miva_array_elements(list) $ miva_array_min(list) $ miva_array_max(list)", "1419"],
  ["++list[9] $ miva_array_next(list, 3) $ miva_array_previous(list, 9) $ miva_array_next(list, 9)", "1930"],
  ["++list[9] $ miva_array_collapse(list) $ miva_array_max(list)", "144"],
  ["miva_element_exists(list, 3) $ miva_element_exists(list, 4) $ miva_element_exists(list, 0)", "100"],
  ["miva_array_find('b', list, 1) $ miva_array_find('b', list, 3)", "20"],
  [
    "miva_array_insert(list, 'x', 2) $ miva_array_insert_ref(list, 'y', -1) $ miva_joinstring(list, '', '')",
    "45axbcy",
  ],
  ["miva_array_delete(list, 1, 2) $ list", "1[1]=c"],
  ["miva_array_pop(list) $ miva_array_shift(list) $ list $ miva_array_pop(l.none)", "ca[1]=b"],
  ["miva_array_search(people, 2, l.p, 'l.p:age GT 30') $ l.p:name", "3Cy"],
  [String.raw`miva_array_search(people, 1, l.p, 'l.p:name EQ ' $ '\'Di\'')`, "0"],
  ["miva_array_filter(people, 1, l.p, 'l.p:age GT 30', l.out) $ l.out[2]:name", "2Cy"],
  ["miva_array_filter_ref(list, 1, l.p, '0', list) $ list", "0"],
  ["miva_splitstring(' a,,B ', ',', l.out, 'trim, upper, noempty') $ l.out", "2[1]=A,[2]=B"],
  ["miva_splitstring('1x2X3', 'x', l.out, 'insensitive') $ miva_splitstring('', ',', l.out, '')", "30"],
  ["miva_joinstring(list, 'b', 'escape')", String.raw`ab\bbc`],
  [
    "miva_member_exists(shop, 'NAME') $ miva_member_exists(shop, 'owner') $ miva_member_exists(shop, 'x')",
    "110",
  ],
  ["miva_member_delete(shop, 'OWNER') $ shop", ":Name=Pots"],
  ["miva_struct_members(shop, l.out) $ l.out", "2[1]=Name,[2]=owner"],
  ["miva_struct_merge(people[1], shop) $ shop:name $ shop:age", "0Pots31"],
  ["miva_struct_merge_ref(people[2], l.out) $ l.out:age", "09"],
  ["miva_variable_type(list) $ miva_variable_type(shop) $ miva_variable_type(x)", "ARRAYSTRUCTURENULL"],
  ["miva_variable_type(1) $ miva_variable_type(1.5) $ miva_variable_type('1')", "INTEGERDOUBLESTRING"],
  ["++l.i $ miva_variable_value('g.people[l.i]:NAME') $ miva_variable_value('1 + 1')", "1Ann"],

  ["mktime_t(1970, 1, 2, 0, 0, 1, 0) $ ' ' $ mktime_t(1969, 13, 1, 9, 0, 0, 'local')", "86401 0"],
  [
    "time_t_year(0, -1) $ time_t_month(0, -1) $ time_t_dayofmonth(0, -1) $ time_t_dayofyear(0, -1)",
    "19691231365",
  ],
  ["time_t_dayofweek(0, 0) $ time_t_hour(0, 'local') $ time_t_min(0, 5.5) $ time_t_sec(61, 0)", "59301"],
];

describe("built-in functions", () => {
  test.each(CALLS)("%s is %j", (expression, expected) => {
    const given = structuredClone(data);
    expect(value(expression, given, context)).toBe(expected);
    expect(given).toEqual(data);
  });

  test("miva_array_sort asks a function of the page", () => {
    const order = define("Order", "left, right, sign", give("(l.left:age - l.right:age) * l.sign"));
    const sorted = print("miva_array_sort(people, 'order', -1) $ people[1]:name $ people[3]:name");
    expect(page(order + sorted, data)).toBe("3CyBo");
  });

  test("none is left out above", () => {
    const called = new Set(CALLS.flatMap(([expression]) => expression.match(/\w+(?=\()/g)));
    expect([...BUILT_INS.keys()].filter((name) => !called.has(name))).toEqual(["miva_array_sort"]);
  });

  test.each([
    ["sqrt(-1)", "not-a-number"],
    ["log(0)", "not-a-number"],
    ["fmod(1, 0)", "division-by-zero"],
    ["asciichar(256)", "invalid-argument"],
    ["miva_array_insert(a, 1, 0)", "invalid-index"],
    ["miva_array_sort(a, 'none', 0)", "unknown-function"],
    ["time_t_year(1e30, 0)", "invalid-date"],
    ["time_t_year(0, 1e300)", "invalid-date"],
    ["mktime_t(1e300, 1, 1, 0, 0, 0, 0)", "invalid-date"],
    ["mktime_t(2000, 1, 1, 0, 0, 0, 1e999)", "invalid-date"],
  ])("%s fails at its tag", (expression, code) => {
    expect(page.problem(`a ${print(expression)}`)).toBe(`1:3 ${code}`);
  });

  test("a wrong number of arguments is refused at the name", () => {
    expect(page.problem(print("len(1, 2)"))).toBe("1:16 argument-count");
  });

  test("a condition that comes from data is never run", () => {
    const source = print("miva_array_search(list, 1, l.e, g.condition)");
    expect(page.warnings(source)).toEqual(["1:16 computed-filter"]);
    expect(page.problem(source, { ...data, condition: "1" })).toBe("1:1 computed-filter");
  });
});

describe("host functions", () => {
  test("ignore case, and come between the page's own and the built-in ones", () => {
    const functions = { Len: () => "host ", own: () => "host" };
    expect(page(define("own", "", give("'page'")) + print("len('a') $ OWN()"), {}, { functions })).toBe(
      "host page",
    );
  });

  test("get plain values, and may return them", () => {
    const functions = { json: (given) => JSON.stringify(given), load: () => ({ Rows: [true, 2] }) };
    const source = assign("a:Items[5]", "load()") + print("json(a) $ a:items[5]:rows[1]");
    expect(page(source, {}, { functions })).toBe('{"Items":[{"Rows":[true,2]}]}1');
  });

  test("may return markup", () => {
    const options = { escape: "html", functions: { bold: () => raw("<b>"), plain: () => "<b>" } };
    expect(store('<mvt:eval expr="bold()" /><mvt:eval expr="plain()" />', {}, options)).toBe("<b>&lt;b>");
  });

  test("keep what they throw as the cause", () => {
    const cause = new Error("no stock");
    const reserve = () => {
      throw cause;
    };
    expect(page.failure(`\n${print("1 + reserve()")}`, {}, { functions: { reserve } })).toMatchObject({
      line: 2,
      column: 1,
      cause,
    });
  });

  test("an unknown function is a warning, and an error once it is reached", () => {
    const source = '<mvt:if expr="g.go"><mvt:eval expr="tolowr(1)" /></mvt:if>ok';
    expect(store.warnings(source)).toEqual(["1:37 unknown-function"]);
    expect(store(source)).toBe("ok");
    expect(store.problem(source, { global: { go: 1 } })).toBe("1:21 unknown-function");
    expect(page.problem(print("tolowr(1)"))).toBe("1:1 unknown-function");
  });
});
