// Templates that use an application's types. In a wrong one, «…» marks each place that must be reported.

export const PROJECT = {
  "src/types.ts": `
export declare class Decimal { private digits: number[]; toNumber(): number; toString(): string }
export enum Status { Draft = "draft", Live = "live" }
export type Id = string & { readonly brand: "id" };
export interface Address { city: string; zip: string | null }
export interface User {
  id: Id;
  /** What the user is called. */
  name: string;
  role: "admin" | "editor" | "guest";
  bio: string | null;
  address?: Address;
  born: Date | null;
  readonly tags: readonly string[];
  greet(): string;
}
export interface Item { name: string; price: Decimal; weight: string; count: number; stock: bigint; sold: Date | null }
export type Block =
  | { kind: "text"; text: string }
  | { kind: "image"; src: string; caption?: string }
  | { kind: "list"; items: string[] };
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };
export interface Totals { net: number; tax: number }
export interface Tree { label: string; children: Tree[] }
export interface Page {
  title: string;
  user: User;
  viewer?: User | null;
  items: readonly Item[];
  spare?: Item[];
  blocks: Block[];
  block: Block;
  status: Status;
  level: 1 | 2 | 3;
  count: number;
  flag: boolean;
  when: Date;
  link: URL;
  totals: Totals;
  byId: Map<string, Block>;
  labels: Record<string, string>;
  seen: ReadonlySet<string>;
  pair: [string, Address];
  result: { value: number } | { error: string };
  reply: { ok: true; user: User } | { ok: false; reason: string };
  form: { errors: { name: string }; saved?: undefined } | { errors: null; saved: Address };
  choices: (string | { label: string })[];
  guard: false | Address;
  later: Promise<Item[]>;
  feed: AsyncIterable<Item>;
  json: unknown;
  column: Json;
  thing: object;
  error: Error;
  letter: { name: string; message: string };
  extra: Record<string, unknown>;
  tree: Tree;
  größe: number;
}`,
  "src/shared.ts": `import "sigilate";
declare module "sigilate" { interface Shared { site: { name: string }; theme?: "dark" | "light" } }`,
  "src/helpers.ts": `import type { RenderContext } from "sigilate";
import type { Status, User } from "./types.js";
export declare function slug(text: string, most?: number): string;
export declare function initials(user: User): string;
export declare function t(this: RenderContext, key: "yes" | "no", options?: { count: number }): string;
export declare function label(status: Status): string;
export declare function pick<Item>(items: readonly Item[]): Item;
export declare function load(): Promise<User>;
export declare const version: string;`,
  "src/plain.js": `/** @param {number} cents */
export const money = (cents) => String(cents);
export const anything = (a, b) => [a, b].join();`,
  "src/card.sigil": `{{#import type { Address, Item, Status, User } from "./types.js"}}
{{#data { user: User; size?: "s" | "l"; note?: string; items?: Item[]; status?: Status } }}{{ $user.name }}
{{#define place}}{{#data Address}}{{ $city }}{{/define}}
{{#define rows}}{{#data { items: Item[] } }}{{ length($items) }}{{/define}}
{{#define field}}{{#data { type: "text"; value: string } | { type: "check"; on: boolean } }}
{{#if $type == "text"}}{{ $value }}{{#else}}{{ $on }}{{/if}}{{/define}}`,
  "src/loose.sigil": "{{ $who.name }} {{ $who.bio }} {{ $who.address.city }} {{ round($amount ?? 0) }}",
  "src/frame.sigil": "{{#data { title: string } }}{{ $title }}{{#slot /}}{{#slot foot /}}",
};

/** It stands before each template that has no `#data`. */
export const HEAD = `{{#import type { Page } from "./types.js"}}{{#data Page}}
{{#import { slug, initials, t, label, pick, load, version } from "./helpers.js"}}
{{#import { money, anything } from "./plain.js"}}{{#use place, rows, field from "./card.sigil"}}
`;

export const RIGHT = {
  printing:
    "{{ $title }}{{ $user.id }}{{ $user.bio }}{{ $when }}{{ $link }}{{ $status }}{{ $flag }}{{ $größe }}",
  "missing values": "{{ $viewer.address.city }}{{ $spare[0].name }}{{ $guard.city }}{{ $spare.length * 2 }}",
  "numbers of every kind": `{{#each $items as @i}}{{ currency(@i.price * @i.count) }}{{ round(@i.weight, 1) }}
    {{ @i.stock - 1 }}{{ @i.price > 5 }}{{ @i.price == 0 }}{{ @i.stock == 3 }}{{ "2.50" * 2 }}{{/each}}`,
  "loose equality": `{{ $count == "3" }}{{ $user.id == 7 }}{{ $level == "2.0" }}{{ $level === "2" }}{{ $$theme == "" }}
    {{ $when == "2024-01-01" }}{{ $status == "live" }}{{ $flag == true }}{{ $viewer == $user }}{{ $count == $title }}`,
  loops: `{{#each $totals as @n, @key}}{{ @key == "net" }}{{ @n * 2 }}{{/each}}{{#each $seen as @s, @i}}{{ @s }}{{ @i + 1 }}{{/each}}
    {{#each $byId as @b, @id}}{{ @b.kind }}{{ slug(@id) }}{{/each}}{{#each $labels as @l}}{{ @l }}{{/each}}
    {{#each $spare as @i, @n, @loop}}{{ @loop.last }}{{ @i.name }}{{#else}}{{ length($spare) }}{{/each}}
    {{#each $feed as @i}}{{ @i.name }}{{/each}}{{#each range(1, 3) as @n}}{{ money(@n) }}{{/each}}`,
  "Maps, indexes and tuples": `{{ $byId.top.kind }}{{ $byId[$title].kind }}{{ $byId.size }}{{ $labels.a }}{{ $labels["a-b"] }}
    {{ $totals[$title] * 2 }}{{ $items[$count].name }}{{ $pair[1].city }}{{ $title[0] }}{{ $title.length }}`,
  "a discriminant": `{{#each $blocks as @b}}{{#if @b.kind == "text"}}{{ @b.text }}{{#else if "image" === @b.kind}}{{ @b.src }}
    {{#else if @b.kind == "list"}}{{ join(@b.items) }}{{#else}}{{ @b.kind }}{{/if}}{{/each}}
    {{ if($block.kind != "text", "", $block.text) }}{{ $block.kind == "image" && $block.src }}
    {{#if $reply.ok}}{{ $reply.user.name }}{{#else}}{{ $reply.reason }}{{/if}}
    {{#if !contains(["text", "list"], $block.kind)}}{{ $block.src }}{{/if}}`,
  "members of some variants": `{{#if $block.caption}}{{ slug($block.caption) }}{{ $block.src }}{{/if}}{{ $block.text ?? "" }}
    {{#if $result.error}}{{ $result.error }}{{#else}}{{ $result.value }}{{/if}}{{ firstof($block.src, $block.text, "") }}
    {{ $result.value ?? $result.error }}{{ $form.errors.name ?? $form.saved.city }}{{ if($form.errors, "", slug($form.saved.city)) }}
    {{#each $choices as @c}}{{ @c.label ?? @c }}{{ if(!@c.label, @c, @c.label) }}{{/each}}`,
  "narrowing a computed value": `{{#if $byId[$title].kind == "text"}}{{ $byId[$title].text }}{{/if}}
    {{#if first($blocks).kind == "image"}}{{ first($blocks).src }}{{/if}}{{#if $blocks[0].kind == "text"}}{{ $blocks[0].text }}{{/if}}`,
  "a condition in a variable": `{{ @isText = $block.kind == "text" }}{{#if @isText}}{{ $block.text }}{{/if}}{{ if(!@isText, 1, $block.text) }}
    {{#if $flag && t("no")}}{{#else}}{{ slug(t("no")) }}{{/if}}`,
  "tests for presence": `{{#if $viewer}}{{ initials($viewer) }}{{/if}}{{#if $viewer.bio}}{{ initials($viewer) }}{{ slug($viewer.bio) }}{{/if}}
    {{#if !$viewer || !exists($viewer.born)}}{{#else}}{{ ago($viewer.born) }}{{/if}}{{ slug($user.bio ?? "") }}
    {{#if $user.bio != ""}}{{ slug($user.bio) }}{{/if}}{{#if $viewer.role == "admin"}}{{ initials($viewer) }}{{/if}}
    {{#if length($spare) > 0}}{{> rows items = $spare}}{{/if}}{{#if length($spare)}}{{> rows items = $spare}}{{/if}}
    {{#if $spare.length == 0}}{{#else}}{{> rows items = $spare}}{{/if}}{{#each $viewer.tags as @t}}{{ initials($viewer) }}{{/each}}`,
  "empty lists": `{{ @all = $items }}{{#if !@all}}{{ @all.length }}{{/if}}{{#if $items}}{{#else}}{{ $items.length }}{{/if}}
    {{#if $block.items}}{{#else if $block.kind == "list"}}none{{/if}}`,
  variables: `{{ @sum = 0 }}{{#each $items as @i}}{{ @sum = @sum + @i.price }}{{ @n = @n + 1 }}{{#if @sum == 9}}{{ @last = @i }}{{/if}}{{/each}}
    {{ money(@sum) }}{{ @last.name }}{{ @n == 2 }}{{ @x = 1 }}{{ @x == 2 }}{{ @x = $user }}{{ @x.name }}
    {{ $title = [$title] }}{{ join($title) }}{{ $fresh = 1 }}{{ $fresh }}{{ @size = if($flag, "s", "l") }}{{> "./card.sigil" $user, @size}}`,
  "lists that are written out": `{{#each [{ a: 1 }, { a: 2, b: "x" }] as @o}}{{ @o.b }}{{/each}}{{ @none = [] }}{{ join(@none) }}
    {{#each [["a", $user], ["b", $user]] as @row}}{{ @row[0] }}{{ @row[1].name }}{{/each}}
    {{#each ["s", "l"] as @size}}{{> "./card.sigil" $user, @size}}{{/each}}{{ { a: "x" }[$title] }}`,
  lambdas: `{{#each filter($blocks, @b => @b.kind == "image") as @b}}{{ @b.src }}{{/each}}
    {{#each filter($items, @i => @i.sold) as @i}}{{ ago(@i.sold) }}{{/each}}{{ sum($items, @i => @i.price) }}
    {{#each group(sort($items, @i => @i.sold), @i => @i.name) as @same, @name}}{{ slug(@name) }}{{ @same[0].count }}{{/each}}
    {{#if $viewer}}{{ join(map($items, @i => initials($viewer) + @i.name)) }}{{/if}}{{ sum($totals) }}
    {{ last(reverse(slice($items, 1))).name }}{{ join(keys($byId)) }}{{ join(unique(sort($user.tags))) }}{{ slug(slice($title, 1)) }}`,
  functions: `{{ t("yes", { count: 1 }) }}{{ label("live") }}{{ pick($items).name }}{{ anything($user, 1) }}{{ slug($json) }}
    {{ uppercase($title, "first") }}{{ padding($count, 3, $title) }}{{ datetime($when, "long", "none") }}{{ date("Y", 0) }}
    {{ plural($count, { one: "#", other: $title }) }}{{ contains($user.tags, "a") }}{{ contains($title, 1) }}{{ length($labels) }}`,
  includes: `{{> "./card.sigil" $user, note = $user.bio, $items, status = "live"}}{{> field type = "check", on = $flag}}
    {{#if $user.address}}{{> place ...$user.address}}{{/if}}{{> place city = "a", zip = $viewer.bio}}
    {{#capture @note}}<b>{{ $title }}</b>{{/capture}}{{> "./card.sigil" $user, @note}}{{> "./" + $title + ".sigil" a = 1}}
    {{#each $items as @i}}{{> "./loose.sigil" who = $viewer, amount = @i.weight}}{{/each}}`,
  layouts: `{{#layout "./frame.sigil" $title}}{{ @seen.name }}{{#fill foot}}{{ @seen = $user }}{{/fill}}{{/layout}}`,
  waiting: `{{#await $later as @all}}{{ @all[0].name }}{{#catch @e}}{{ @e.message }}{{/await}}{{#await load() as @u}}{{ @u.name }}{{/await}}`,
  "objects where they are taken": `<script>f({{ $user }}, {{ $items }})</script><a href="/?{{ $labels }}" onclick="g({{ $totals }})"
    {{ attrs({ title: $user.bio, class: ["a", { b: $viewer }] }, $labels) }}>{{ json($tree) }}{{ classes($user.tags) }}</a>`,
  "unknown values": `{{ $json }}{{ $json.a.b }}{{#if $json.a}}{{ $json.a * 2 }}{{/if}}{{#each $json as @j}}{{ @j.a }}{{/each}}
    {{#each $extra as @v}}{{ @v }}{{/each}}{{ $extra.a.b }}{{ fetchvar("$" + $title).a }}`,
  "a JSON column": `{{ $column }}{{ $column.a.b }}{{ $column.a ?? "" }}{{#each $column.list as @x}}{{ @x.n * 2 }}{{/each}}
    {{#each $column as @v, @k}}{{ @k }}{{ $column[@k].a }}{{/each}}{{ $thing.a }}{{ $error }}`,
  "shared data": `{{ $$site.name }}{{ $$theme == "dark" }}`,
  recursion: `{{#import type { Tree } from "./types.js"}}{{#data { tree: Tree } }}{{> node ...$tree}}
    {{#define node}}{{#data Tree}}{{ $label }}{{#each $children as @c}}{{> node ...@c}}{{/each}}{{/define}}`,
  "a long sum": `{{ ${"$count + ".repeat(3000)}1 }}`,
};

export const WRONG = [
  ["😀 {{ «$titel» }}", 'the data has no member "$titel"', 'Did you mean "$title"?'],
  ["{{ $user.«nmae» }}", '$user of type User has no member "nmae"', 'Did you mean "name"?'],
  ['{{ $user[«"a-b"»] }}{{ $pair[«2»] }}{{ $seen[«0»] }}{{ $seen.«length» }}', "has no member"],
  [
    "{{#if $viewer.«admn»}}{{/if}}{{#if !«$flga»}}{{/if}}{{ $user.«boi» ?? 1 }}{{ exists($user.address.«cty») }}",
    "has no member",
  ],
  [
    "{{ $byId.top.«knd» }}{{ $byId[$title].«knd» }}{{ first($items).«nme» }}{{ $guard.«cty» }}{{ pick($items).«x» }}",
    "has no member",
  ],
  [
    "{{#each $items as @i, @n, @loop}}{{#each $blocks as @b}}{{#if @b.kind == @i.name}}{{ @i.«prise» }}{{/if}}{{/each}}{{/each}}",
    "Item",
  ],
  ["{{ @u = $user }}{{ @u.«x» }}{{#await $later as @all}}{{ @all[0].«x» }}{{/await}}", 'no member "x"'],
  [
    '{{#layout "./frame.sigil" $title}}{{ «$a» }}{{#fill foot}}{{ «$b» }}{{/fill}}{{/layout}}{{#capture @c}}{{ «$c» }}{{/capture}}',
    "no member",
  ],
  [
    "{{#if $user}}{{#else}}{{ «$x» }}{{/if}}{{#if $user.name}}{{#else}}{{ $user.«x» }}{{/if}}{{ $title ?? «$y» }}",
    "no member",
  ],
  [
    '{{ @t = $block.«knd» == "text" }}{{#if @t}}{{/if}}{{ @t = $block.kind == "text" }}{{ @t = $flag }}{{ if(@t, $block.«text») }}',
    "member",
  ],
  [
    `${"{{#each $items as @i}}{{#if $viewer.bio}}{{ @i.sold ?? 1 }}{{/if}}{{/each}}".repeat(400)}{{ «$x» }}`,
    "no member",
  ],
  ["{{ $block.«src» }}", 'only some variants of $block have the member "src"'],
  ['{{#if $block.kind == "text"}}{{ $block.«src» }}{{/if}}', 'has no member "src"'],
  ['{{#if $user.role == «"admn"»}}{{/if}}', "never equals", 'Did you mean "admin"?'],
  [
    '{{ «"old"» != $status }}{{ $level == «4» }}{{ $level === «"2.0"» }}{{ $count == «"x"» }}{{ $flag == «"true"» }}{{ $items == «1» }}',
    "never equals",
  ],
  [
    '{{ contains(["admin", «"edtor"»], $user.role) }}{{ contains(map($blocks, @b => @b.kind), «"video"») }}',
    "never equals",
  ],
  [
    '{{ $viewer.role == «"x"» }}{{ $$theme == «"blue"» }}{{ filter($blocks, @b => @b.kind == «"x"»).length }}',
    "never equals",
  ],
  ["{{ «$items» }}", "cannot print $items of type readonly Item[]", "Use join or #each."],
  [
    '{{ «$user» }}<a title="{{ «$labels» }}">{{ «$byId» }}{{ «$extra» }}{{ «$viewer ?? ""» }}{{ «[1]» }}{{ «$letter» }}',
    "cannot print",
  ],
  ["{{ «pick($items)» }}{{ round(«pick($items)») }}{{ slug(«pick($items)») }}", "pick($items) of type Item"],
  [
    "{{#data { a: { b: 1 } } }}{{> c «a» = 1}}{{> c ...$a}}{{> c}}{{#define c}}{{#data {} }}{{/define}}",
    'c takes no "a"',
  ],
  ['{{> "./card.sigil" user = «$totals»}}', "is missing the following properties"],
  ["{{ «$later» }}", "Wait for it with #await."],
  ["{{ «$user.greet» }}", "never called"],
  [
    "{{#each «$count» as @a}}{{ @a.b }}{{/each}}{{#each «$title» as @a}}{{/each}}{{#each «$later» as @a}}{{/each}}",
    "cannot loop over",
  ],
  [
    "{{ round(«$user», «$flag») }}{{ «$when» * 2 }}{{ -«$user.role» }}{{ currency(«$items») }}",
    "needs a number, not",
  ],
  [
    '{{ "a" + «$user» }}{{ «$items» > 1 }}{{ trim(«$totals») }}<a {{ attrs({ id: «$user» }) }}>',
    "needs a value that can be printed",
  ],
  [
    "{{ join(«$items») }}{{ sum(«$items») }}{{ sort(«$blocks»).length }}{{ first(«$count») }}",
    "needs a list",
  ],
  ['{{ uppercase($title, «"frist"») }}', 'uppercase needs "first" or "words", not "frist"'],
  ["{{ ago(«$user.born») }}", "A missing time is an error."],
  [
    "{{ sum($items, @i => @i.«cost») }}{{ join(map($items, @i => @i.«x»)) }}{{ sort($items, @i => «@i»)[0].«y» }}",
    "Item",
  ],
  ["{{ «$$sight» }}{{ $$site.«nam» }}", "has no member"],
  ["{{ slug(«$count») }}", "slug needs string, not $count of type number"],
  [
    '{{ slug(«$user.bio») }}{{ initials(«$viewer») }}{{ money(«$title») }}{{ t(«"maybe"») }}{{ label(«"old"») }}{{ t("no", { count: «"1"» }) }}',
    "needs",
  ],
  ['{{ t("no", { «cuont»: 1 }) }}', 't takes no "cuont"', 'Did you mean "count"?'],
  ["{{ «slug»() }}{{ «slug»(1, 2, 3) }}", "slug cannot take"],
  ["{{ «version»() }}", "cannot call version of type string"],
  ['{{> «"./card.sigil"»}}', '"./card.sigil" needs the argument "user"'],
  ['{{> "./card.sigil" $user, «szie» = "s"}}', 'takes no "szie"', 'Did you mean "size"?'],
  ['{{> "./card.sigil" user = «$viewer», size = «"m"», note = «$count»}}', '"./card.sigil" needs'],
  [
    '{{> «place» city = "a"}}{{#layout «"./frame.sigil"»}}{{/layout}}{{> «"./loose.sigil"»}}',
    "needs the argument",
  ],
  ['{{> «place» ...$user.address}}{{> «field» type = "text"}}', "do not fit"],
  ["{{> place ...«$items»}}", "needs an object"],
  ['{{> "./loose.sigil" who = $user, amount = «$user»}}', "$user of type User"],
  ["{{#data {}}}{{> c a = «1»}}{{#define c}}{{#data { a: string } }}{{ «$b» }}{{/define}}", ""],
  [
    '{{#use rows from "./card.sigil"}}{{ $any.thing }}{{> «rows»}}{{ «$$nope» }}{{#define c}}{{#data {}}}{{/define}}',
    "",
  ],
  ["{{#data { user: «Usr» } }}{{ $user.name }}", "cannot find name 'Usr'"],
  ["{{#data { a: string «b»: number } }}{{ $c }}", "expected"],
  ['{{#import type { «Usr» } from "./types.js"}}{{#data Usr}}', "no exported member"],
  ['{{#import type { A } from «"./none.js"»}}{{#data A}}', "cannot find module"],
  ['{{#import { «slg» } from "./helpers.js"}}{{#data {}}}{{ slg() }}', "no exported member"],
];
