import { precompile } from "sigilate";
import { expect, test } from "vitest";

const warningsOf = (source) => precompile(source).warnings;

test.each([
  ['{{ $label || "Download" }}', "boolean-result", '$a ?? "text"'],
  ["{{ $a || $b || 'x' }}", "boolean-result", "??"],
  ["{{ $count || 0 }}", "boolean-result", "??"],
  ['{{ uc($a || "no " + $b) }}', "boolean-result", "??"],
  ['{{ if($c, $a || "x") }}', "boolean-result", "??"],
  ["{{#each $a || [] as @item}}{{/each}}", "boolean-result", "??"],
  ['<p class="{{ $on && "active" }}">', "boolean-result", 'if($a, "text")'],
  ['{{ split($t, "\\n")[0] }}', "literal-backslash", "line break"],
  ["{{ join($t, 'a\\r\\n') }}", "literal-backslash", "line break"],
  ['{{ "a\\tb" }}', "literal-backslash", "tab"],
  ['{{ date("Y", "\\n" + $t) }}', "literal-backslash", "line break"],
  ['{{ date(if($short, "Y", $format ?? "YYYY")) }}', "foreign-date-format", '"Y"'],
])("%s warns of %s", (source, code, advice) => {
  expect(warningsOf(source)).toMatchObject([{ code, line: 1, hint: expect.stringContaining(advice) }]);
});

test.each([
  ["yyyy-MM-dd", "Y-m-d"],
  ["DD/MM/YYYY", "d/m/Y"],
  ["dd.mm.yyyy hh:mm", "d.m.Y h:i"],
  ["HH:MM:SS", "H:i:s"],
  ["mm:ss", "i:s"],
  ["h:mma", "g:ia"],
  ["M/d/yy", "n/j/y"],
  ["dddd, MMMM Do [at] H:mm", "l, F jS \\a\\t G:i"],
  ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "Y-m-d\\TH:i:s.vP"],
  ["%Y-%m-%d at %H:%M", "Y-m-d \\a\\t H:i"],
])("the date format %s should be %s", (format, ours) => {
  expect(warningsOf(`{{ date("${format}") }}`)).toMatchObject([{ hint: `Write "${ours}".` }]);
  expect(warningsOf(`{{ date("${ours}") }}`)).toEqual([]);
});

test.each([
  '{{#if $a || "x"}}{{/if}}',
  '{{ if($a || "x", 1) }}{{ !($a || "x") }}',
  "{{ $a || $b }}{{ $a || $b > 1 }}{{ $a || false }}",
  '{{ $a ?? "text" }}',
  '{{ "a\nb" }}{{ "C:\\new" }}{{ "\\" + "n" }}',
  '{{ date("j \\o\\n F") }}{{ date(if($a, "\\n", "Y")) }}',
  '{{ date("YmdHis") }}{{ date("D, d M Y") }}{{ date("\\d\\d H\\h") }}',
  '{{ date($formats["MM"]) }}{{ "yyyy-MM-dd" }}',
])("%s gives no warning", (source) => expect(warningsOf(source)).toEqual([]));
