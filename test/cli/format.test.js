import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { compile } from "sigilate";
import { describe, expect, test } from "vitest";
import { templates } from "../generators/sigmath.js";
import { folder, printed, SAVED_AS } from "../support/files.js";

/** Formats many templates in one run of the command. */
async function formatAll(sources) {
  const project = folder(Object.fromEntries(sources.map((source, index) => [`${index}.sigil`, source])));
  const { stderr } = await project.command("format .");
  return { stderr, results: sources.map((_, index) => project.read(`${index}.sigil`)) };
}

const STYLE = {
  "{{$a}}": "{{ $a }}",
  "{{   $a  .b [ 0 ]\t}}": "{{ $a.b[0] }}",
  "{{ #data   {a:{b :1}|'x  y'}}}": "{{#data {a:{b :1}|'x  y'} }}",
  "{{#data  Page<User> }}": "{{#data Page<User>}}",
  '{{#import type{A,B as C}from"./a.js"}}': '{{#import type { A, B as C } from "./a.js"}}',
  "{{~$a~}}": "{{~ $a ~}}",
  "{{@a=-1*- $b- -(2)}}": "{{ @a = -1 * -$b - -(2) }}",
  "{{! ! $a&&$b>=1||$c??1}}": "{{ !!$a && $b >= 1 || $c ?? 1 }}",
  "{{--1}}{{1 .5}}": "{{ - -1 }}{{ 1 .5 }}",
  "{{join ( [ 1,'a  ,b' , [ ] ] ,( 2 ) )}}{{pi ( )}}": "{{ join([1, 'a  ,b', []], (2)) }}{{ pi() }}",
  '{{json({a:1,"b-c" :{ },... $$d,$e})}}': '{{ json({ a: 1, "b-c": {}, ...$$d, $e }) }}',
  "{{ #if(!$a) }}a{{#else   if[1] }}b{{ #else }}c{{ /if }}":
    "{{#if (!$a)}}a{{#else if [1]}}b{{#else}}c{{/if}}",
  "{{#each[1]as@a ,@b}}{{/each}}": "{{#each [1] as @a, @b}}{{/each}}",
  "{{#each$a as@a,@i ,@l}}{{@l . last}}{{/each}}": "{{#each $a as @a, @i, @l}}{{ @l.last }}{{/each}}",
  "{{$a===-1||$b  !==!$c}}": "{{ $a === -1 || $b !== !$c }}",
  "{{sum(filter($a,@x=>!@x.b),( @y  =>-@y ))}}": "{{ sum(filter($a, @x => !@x.b), (@y => -@y)) }}",
  "{{map($a,@x=>{b:@x})}}": "{{ map($a, @x => { b: @x }) }}",
  "{{#await $a  as @b }}{{#catch@c}}{{/await}}": "{{#await $a as @b}}{{#catch @c}}{{/await}}",
  '{{ >"a.sigil"b=1,$c,d={e:1}}}': '{{> "a.sigil" b = 1, $c, d = { e: 1 } }}',
  '{{~ #layout"a.sigil"~}}{{#fill  a-b }}{{/fill}}{{/layout}}':
    '{{~#layout "a.sigil" ~}}{{#fill a-b}}{{/fill}}{{/layout}}',
  "{{ #define  text-field }}{{ /define }}{{ >text-field a=1}}{{>text-field...$b}}":
    "{{#define text-field}}{{/define}}{{> text-field a = 1}}{{> text-field ...$b}}",
  "{{#use  a-b ,größe  as  c,from from'./d , e.sigil' ~}}":
    "{{#use a-b, größe as c, from from './d , e.sigil' ~}}",
  "{{#layout  a-b  $c}}{{filled ( 'd' )}}{{/layout}}": "{{#layout a-b $c}}{{ filled('d') }}{{/layout}}",
  "{{ #capture@a }} b {{ /capture }}": "{{#capture @a}} b {{/capture}}",
  '{{ #embed"./a  b.css" }}': '{{#embed "./a  b.css"}}',
  '{{>"./a/"+$b+".sigil"$c}}{{>concat( $a,"b" )d=1}}{{>($a)...$b}}':
    '{{> "./a/" + $b + ".sigil" $c}}{{> concat($a, "b") d = 1}}{{> ($a) ...$b}}',
  '{{#use  a,b  as c-d from"e"}}{{#define  f-g }}{{#capture@h }}{{/capture}}{{/define}}':
    '{{#use a, b as c-d from "e"}}{{#define f-g}}{{#capture @h}}{{/capture}}{{/define}}',
  '{{>a-b...$c}}{{>"d/"+$e  $f}}{{#embed"g" }}': '{{> a-b ...$c}}{{> "d/" + $e $f}}{{#embed "g"}}',
  "{{#slot/}}{{#slot a-b/ }}{{#slot /~}}": "{{#slot /}}{{#slot a-b /}}{{#slot /~}}",
  "{{#import a,{b as  c,d}from'./e , f.js' ; }}": "{{#import a, { b as c, d } from './e , f.js';}}",
  '{{#import  {a /* b,c */} from "d" }}': '{{#import {a /* b,c */} from "d"}}',
  "{{ /*  {{$a}}  */ }}": "{{/*  {{$a}}  */}}",
  "{{ #verbatim }}{{$a}}{{ /verbatim }}": "{{#verbatim}}{{$a}}{{/verbatim}}",
  'a  \r\n\t{{> "a.sigil"  \r\n\t\tb=1,\t\r\n\t\tc=2\r\n\t}} \r':
    'a  \r\n\t{{> "a.sigil"\r\n\t\tb = 1,\r\n\t\tc = 2\r\n\t}} \r',
  "{{unknown($größe+1)}}": "{{ unknown($größe + 1) }}",
};

describe("format", () => {
  test("tidies tags to the manual's style", async () => {
    expect(await formatAll(Object.keys(STYLE))).toEqual({ stderr: "", results: Object.values(STYLE) });
  });

  test("finds the examples tidy", async () => {
    const examples = fileURLToPath(new URL("../../examples", import.meta.url));
    expect(await folder().command(["format", examples, "--check"])).toEqual(printed(""));
  });

  test("changes nothing the second time, and never changes the output", async () => {
    const respace = fc.infiniteStream(fc.constantFrom("", "", " ", "  ", "\t", " \n ", "\r\n"));
    const outcome = (source, { data, options }) => {
      try {
        return compile(source, options)(data, { now: new Date(0), random: () => 0.5 });
      } catch ({ code, line }) {
        return { code, line };
      }
    };
    const examples = fc.sample(fc.tuple(templates, respace), { seed: 20261224, numRuns: 250 });
    const sources = examples.map(([{ source }, spaces]) =>
      source
        .toWellFormed()
        .replace(/\{\{.*?\}\}/g, (tag) =>
          tag.replace(/(?<=[(,[]) ?|(?<![a-z]) /g, () => spaces.next().value),
        ),
    );
    const { results } = await formatAll(sources);
    expect((await formatAll(results)).results).toEqual(results);

    let rendered = 0;
    for (const [index, [example]] of examples.entries()) {
      const [before, after] = [sources[index], results[index]];
      const output = outcome(before, example);
      expect(outcome(after, example), before).toEqual(output);
      expect(after.replace(/[ \t]/g, "")).toBe(before.replace(/[ \t]/g, ""));
      if (after !== before && typeof output === "string") rendered++;
    }
    expect(rendered).toBeGreaterThan(70);
  });

  test.each(Object.keys(SAVED_AS))("keeps a file in %s", async (encoding) => {
    const save = SAVED_AS[encoding];
    const project = folder({ "a.sigil": save('<p>Café {{$a+"€"}} “{{  $größe}}”</p>\r\n') });
    expect(await project.command("format a.sigil")).toEqual(printed(""));
    expect(readFileSync(project.path("a.sigil"))).toEqual(
      save('<p>Café {{ $a + "€" }} “{{ $größe }}”</p>\r\n'),
    );
  });

  test("keeps characters of several bytes, and a declared encoding", async () => {
    // The second byte of this character is a brace in ASCII.
    const page = (tag) => Buffer.from(`<meta charset="shift_jis">\x96\x7b${tag}\x96\x7b`, "latin1");
    const project = folder({ "a.sigil": page('{{"\x96\x7b"+1}}'), "b.sigil": '😀{{$𠮷+"😀"}}😀{{1}}' });
    expect(await project.command("format .")).toEqual(printed(""));
    expect(readFileSync(project.path("a.sigil"))).toEqual(page('{{ "\x96\x7b" + 1 }}'));
    expect(project.read("b.sigil")).toBe('😀{{ $𠮷 + "😀" }}😀{{ 1 }}');
  });

  test("reports a syntax error, leaves that file, and goes on", async () => {
    const project = folder({ "a.sigil": "{{$a}}\n{{$a+}}", "b.sigil": "{{$b}}", "c.wiki": "{{$c}}" });
    const { status, stderr } = await project.command("format .");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^a\.sigil:2:6: /);
    expect(["a.sigil", "b.sigil", "c.wiki"].map(project.read)).toEqual([
      "{{$a}}\n{{$a+}}",
      "{{ $b }}",
      "{{$c}}",
    ]);
  });

  test("does not write a tidy file", async () => {
    const project = folder({ "a.sigil": "{{ $a }}" });
    const { ino } = statSync(project.path("a.sigil"));
    expect(await project.command("format .")).toEqual(printed(""));
    expect(statSync(project.path("a.sigil")).ino).toBe(ino);
  });

  test("--check names the files that would change, and writes nothing", async () => {
    const project = folder({ "a.sigil": "{{$a}}", "b.sigil": "{{ $b }}" });
    const { status, stderr } = await project.command("format . --check");
    expect([status, stderr.match(/\w+\.sigil/g), project.read("a.sigil")]).toEqual([
      1,
      ["a.sigil"],
      "{{$a}}",
    ]);
    expect(await project.command("format b.sigil --check")).toEqual(printed(""));
  });

  test("formats standard input", async () => {
    expect(await folder().command("format -", "{{$a}}\n")).toEqual(printed("{{ $a }}\n"));
  });

  test("says when there is no SigMath file", async () => {
    expect((await folder({ "a.wiki": "{{a}}" }).command("format a.wiki")).stderr).toContain("Only SigMath");
  });
});
