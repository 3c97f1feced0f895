import { expect, test } from "vitest";
import { Source } from "../../src/diagnostics/source.ts";
import * as ir from "../../src/ir/build.ts";
import { runtimeFunction } from "../../src/ir/functions.ts";
import { walk } from "../../src/ir/walk.ts";
import { escapeOutputs } from "../../src/passes/escape/index.ts";

// The statements that SigMath has no syntax for.

const span = { start: 0, end: 0 };
const label = { name: "loop" };
const value = ir.output(ir.data, span);
const block = (parts) => parts.map((part) => (typeof part === "string" ? ir.text(part, span) : part));
const maybe = (...parts) => ir.when(ir.data, block(parts), [], span);
const loop = (...parts) => ({ kind: "while", label, test: ir.data, body: block(parts), span });
const jump = (kind) => ({ kind, label, span });
const captured = (markup, ...parts) => ir.effect(ir.capture(block(parts), markup), span);

function run(parts, mode = "html") {
  const source = new Source("");
  return source.check(() => escapeOutputs(block(parts), mode, source));
}

/** The functions called, outermost first. */
function calls(parts, mode) {
  const names = [];
  walk(run(parts, mode).body, (node) => node.kind === "call" && names.push(node.callee.name));
  return names.join(" ");
}

test("a jump carries its context to where it lands", () => {
  expect(calls(['<a href="/p/', loop(maybe("?a=", jump("break"))), value])).toBe("escapeUrlComponent");
  expect(calls(['<a href="/p/', loop(value, maybe("?a=", jump("break")))])).toBe("escapeUrlPath");
  expect(calls(['<a href="/p/', loop(value, maybe("?a=", jump("continue")))])).toBe("escapeUrlComponent");
  expect(() => run([loop("<p ", maybe(jump("break")), ">")])).toThrow("ambiguous-context");
});

test("a return counts as an end of the file", () => {
  expect(run([maybe("<!--", jump("return")), value]).endsInside).toBe("inside a comment");
  expect(run([maybe("<p>", jump("return")), value]).endsInside).toBeUndefined();
});

test("a fragment is escaped by itself, and only if it is markup", () => {
  expect(calls(["<script>", captured(true, value)])).toBe("callFragment escapeText");
  expect(calls([captured(false, "<", value)])).toBe("callFragment toText");
  expect(calls([captured(true, value)], "none")).toBe("callFragment toText");
  const shared = [value];
  const both = [false, true].map((markup) => ir.effect(ir.capture(shared, markup), span));
  expect(calls(both)).toBe("callFragment toText callFragment escapeText");
  expect(() => run([captured(true, "<p ")])).toThrow("this block ends inside a tag");
});

test("a filter's body is escaped for where the filter stands", () => {
  const text = ir.variable("text");
  const filter = { kind: "filter", body: [value], text, result: ir.read(text), span };
  expect(calls(["<p a='", filter])).toBe("escapeSingleQuoted");
});

test("both ways out of an await must agree", () => {
  const waiting = (body, rejected) => ({
    kind: "await",
    promise: ir.data,
    value: ir.variable("value"),
    body: block(body),
    rejected: { error: ir.variable("error"), body: block(rejected) },
    span,
  });
  expect(calls([waiting([value], ["<!-- ", value, " -->"])])).toBe("escapeText escapeComment");
  expect(() => run([waiting([], ["<p "])])).toThrow("ambiguous-context");
});

test("an output that is usually empty fails in a refused place only when it prints", () => {
  const output = ir.output(ir.call(runtimeFunction("usuallyEmpty", "any"), [ir.data]), span);
  expect(calls(["<p ", output, ">"])).toBe("toText usuallyEmpty fail");
  expect(calls([output])).toBe("escapeText usuallyEmpty");
});

test.each([
  ["<script>/*<!--<script></script>*/'", "escapeScriptStringFully"],
  ["<!--> <!-- --!> <a HREF = '/p?a=", "escapeUrlComponent"],
  ['<p onclick="a(&quot;', "escapeScriptString"],
  ["<svg><![CDATA[ <script> ]]></svg><style>/* ' */ a { b: URL( '/p/", "escapeUrlPath"],
  ["<textarea><a href=\"</textarea ><p title='", "escapeSingleQuoted"],
])("where text is split makes no difference: %s", (text, expected) => {
  expect(calls([text, value])).toBe(expected);
  expect(calls([...text, value])).toBe(expected);
});
