// `passes` holds data, as TypeScript, that must compile and render. `fails` pairs data with a part of tsc's message.

/** What the data may refer to. */
export const PRELUDE = `
class Money { toString() { return "5 EUR"; } }
class Decimal { toString() { return "1.5"; } toNumber() { return 1.5; } }
class Luxon { toJSDate() { return new Date(0); } valueOf() { return 0; } toString() { return "1970"; } }
class Dayjs { toDate() { return new Date(0); } valueOf() { return 0; } toString() { return "1970"; } }
class TemporalInstant { epochMilliseconds = 0; toString() { return "1970"; } }
class User { id = 1; get name() { return "Ada"; } greet() { return "hello"; } }
class Scores { ada = 1; bob = 2; }
function* count() { yield 1; }
const frozen = Object.freeze([Object.freeze({ name: "a" })]);
const stored = { id: 1, titles: 2 };
`;

const TREE = `{{ $node.name }}{{#if $node.children}}
  {{#each $node.children as @child}}{{> "./tree.sigil" node = @child}}{{/each}}{{/if}}`;

export const CASES = {
  members: {
    source: "{{ $title }} {{ $user.name }}",
    passes: [
      '{ title: "a", user: { name: "b" } }',
      '{ title: 1, user: { name: null, id: 7, tags: ["x"] }, unread: { deep: true } }',
      '{ title: "a", user: new User() }',
      '{ title: "a", user: { get name() { return "b"; }, greet() { return 1; } }, format: () => 1, length: 3, 404: 1 }',
    ],
    fails: [
      ["", "Expected 1-2 arguments"],
      ['{ title: "a" }', "'user' is missing"],
      ['{ title: "a", more: 1 }', "'user' is missing"],
      ['{ titel: "a", user: { name: "b" } }', "titel"],
      ['{ title: "a", user: { nmae: "b" } }', "nmae"],
      ['{ title: "a", user: { handle: "b" } }', "'name' is missing"],
      ['{ title: "a", user: null }', "null"],
    ],
  },
  "values in scripts": {
    source: '<script>start({{ $state }}, "{{ $name }}")</script><a onclick="go({{ $ids }})"></a>',
    passes: ['{ state: { a: 1 }, name: "a", ids: [1, 2] }'],
    fails: [
      ['{ name: "a", ids: [] }', "'state' is missing"],
      ["{ state: 1, name: [], ids: [] }", /Printable|Stringable/],
    ],
  },
  "attributes and classes": {
    source: `<h{{ $level }} {{ attrs({ title: $title, class: ["a", { b: $on }, $kind] }, $more) }}>
      <p class="{{ classes($names, { c: $user.admin }) }}">`,
    passes: [
      "{ level: 1 }",
      '{ level: 2, title: false, on: [], kind: ["a"], more: { id: 1 }, names: { a: true }, user: { admin: true } }',
      '{ level: 3, title: null, more: new Map([["id", "a"]]) }',
      "{ level: 4, more: null }",
    ],
    fails: [
      ["{ title: 1 }", "'level' is missing"],
      ['{ level: 1, title: ["a"] }', /Printable|Stringable/],
      ['{ level: 1, more: "id=a" }', "string"],
    ],
  },
  "printed values": {
    source: "{{ $value }}",
    passes: ["1n", "true", "new Date(0)", "new Money()", 'new URL("https://example.com")'].map(
      (value) => `{ value: ${value}, more: 1 }`,
    ),
    fails: ["{ a: 1 }", '["a"]', "frozen", "new User()", "() => 1", "Promise.resolve(1)"].flatMap((value) => [
      [`{ value: ${value} }`, /Printable|Stringable/],
      [`{ value: ${value}, more: 1 }`, /Printable|Stringable/],
    ]),
  },
  arithmetic: {
    source: "{{ $a * 2 }} {{ round($b) }} {{ $c + 1 }} {{ ($d + $e) / 2 }} {{ $f > 5 }} {{ $g + $h }}",
    passes: [
      '{ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: "x", h: "y" }',
      '{ a: "1.5", b: 1n, c: 1, d: 1, e: 1, f: new Decimal(), g: 1, h: 2 }',
    ],
    fails: [..."abcdef"].map((key) => [
      `{ ${[..."abcdefgh"].map((name) => `${name}: ${name === key ? '"x"' : 1}`).join(", ")} }`,
      "Numeric",
    ]),
  },
  "a running total": {
    source: "{{ @sum = 0 }}{{#each $rows as @row}}{{ @sum = @sum + @row.cost }}{{/each}}{{ @sum }}",
    passes: ["{ rows: [{ cost: 1 }] }"],
    fails: [['{ rows: [{ cost: "x" }] }', "Numeric"]],
  },
  dates: {
    source: '{{ date("Y", $when) }}',
    passes: ["{ when: 0 }", "{ when: new Date(0) }", '{ when: "2020-01-01" }'],
    fails: [["{ when: null }", "Time"]],
  },
  "times of libraries": {
    source: '{{ date("Y", $when) }} {{ $when > 1700000000 }} {{ $when < $end }}',
    passes: ["new Date(0)", "1709647629000n", "new Luxon()", "new Dayjs()", "new TemporalInstant()"].map(
      (time) => `{ when: ${time}, end: "2030-01-01" }`,
    ),
    fails: [["{ when: new Money(), end: 1 }", /Instant|Numeric/]],
  },
  loops: {
    source: "{{#each $users as @user}}{{ @user.name }}{{/each}}",
    passes: [
      "{ users: [] }",
      '{ users: [{ name: "a", id: 1 }, new User()] }',
      "{ users: frozen }",
      '{ users: [{ name: "a" }] as const }',
      "{ users: new Set([new User()]) }",
      "{ users: new Map([[1, new User()]]) }",
      '{ users: { first: { name: "a", id: 1 } } }',
    ],
    fails: [
      ["{ users: [{ id: 1 }] }", "name"],
      ["{ users: new Map([[1, { id: 1 }]]) }", "name"],
      ["{ users: new User() }", "User"],
      ["{ users: 1 }", "List"],
      ["{ users: { first: { id: 1 } } }", "name"],
      ['{ users: "text" }', "List"],
    ],
  },
  "lists of numbers": {
    source: "{{#each $scores as @score}}{{ @score * 2 }}{{/each}}",
    passes: ["{ scores: count() }", "{ scores: new Scores() }", "{ scores: new Uint8Array(2) }"],
    fails: [['{ scores: ["x"] }', "Numeric"]],
  },
  "list functions": {
    source: `{{ join($tags) }} {{ length($any) }} {{#each slice($top, 0, 3) as @row}}{{ @row.name }}{{/each}}
      {{#if $all.length}}{{#each $all as @one}}{{ @one }}{{/each}}{{/if}}`,
    passes: ['{ tags: ["a"], any: "text", top: frozen }', "{ tags: [], any: frozen, top: [], all: [1] }"],
    fails: [
      ['{ tags: "a", any: "", top: [] }', "List"],
      ["{ tags: [], any: [], top: [{ id: 1 }] }", "name"],
    ],
  },
  indexes: {
    source: "{{ $pair[0] }} {{ $pair[1] * 2 }} {{ $labels[$key].name }}",
    passes: [
      '{ pair: ["a", 1], labels: { en: { name: "a" } }, key: "en" }',
      '{ pair: ["a", 1] as const, labels: frozen, key: 0 }',
      '{ pair: [1, 1], labels: new Map([["en", new User()]]), key: "en" }',
    ],
    fails: [['{ pair: [1, 1], labels: { en: { id: 1 } }, key: "en" }', "name"]],
  },
  guards: {
    source: `{{ $title ?? "Home" }} {{#if $user}}{{ $user.name }}{{/if}} {{ if($count, 10 / $count) }}
      {{#if !$list}}none{{#else}}{{#each $list as @item}}{{ @item.label ?? "" }}{{/each}}{{/if}}
      {{#if $site.owner.name}}{{ $site.owner.name }}{{/if}} {{ $line2 ?? "" }}`,
    passes: [
      "",
      "{}",
      "{ id: 1 }",
      "{ title: undefined, user: null, count: 0, site: {} }",
      '{ user: false, list: [{ id: 1 }], site: { id: 1, owner: new User() }, line1: "a" }',
      "{ list: [new User()] }",
      "{ list: new Set([new User()]) }",
      "{ list: new Map([[1, new User()]]) }",
      "stored",
    ],
    fails: [
      ["{ user: { id: 1 } }", "'name' is missing"],
      ['{ count: "x" }', "Numeric"],
      ...["titel", "Title", "titl", "tittle", "titles", "tytle", "itle"].map((key) => [
        `{ ${key}: "a" }`,
        key,
      ]),
      ['{ id: 1, titel: "a" }', "titel"],
      ['{ list: [{ label: "a" }, { lable: "b" }] }', "lable"],
      ['{ site: { owner: { naem: "a" } } }', "naem"],
    ],
  },
  "a use outside the guard": {
    source: "{{#if $user}}hello{{/if}} {{ $user.name }} {{#if $show}}{{ $note }}{{/if}}",
    passes: ["{ user: new User(), note: null }"],
    fails: [
      ['{ note: "a" }', "'user' is missing"],
      ["{ user: new User() }", "'note' is missing"],
    ],
  },
  variants: {
    source: `{{#each $cells as @cell}}
      {{#if @cell.kind == "price"}}{{ @cell.id }} {{ currency(@cell.value, @cell.unit) }}
      {{#else if @cell.kind == "image"}}{{ @cell.id }} {{> "./image.sigil" image = @cell}}
      {{#else}}{{ @cell.id }} {{ @cell.value }}{{/if}}{{/each}}`,
    files: { "image.sigil": "{{ $image.src }}" },
    passes: [
      `{ cells: [{ id: 1, kind: "price", value: 1, unit: "EUR" }, { id: 2, kind: "image", src: "a" },
        { id: 3, kind: "text", value: "a" }] }`,
    ],
    fails: [
      ['{ cells: [{ kind: "text", value: "a" }] }', "'id' is missing"],
      ["{ cells: [{ id: 1 }] }", "'kind' is missing"],
    ],
  },
  "text or an object": {
    source: "{{#each $links as @link}}{{ @link.label ?? @link }}{{/each}}",
    passes: ['{ links: ["a", { label: "b" }] }'],
    fails: [["{ links: [{ label: [] }] }", "Printable"]],
  },
  variables: {
    source: `{{ @owner = $site.owner }}{{ @owner.name }} {{ $size = $size ?? 1 }}{{ $size * 2 }} {{ $own = 1 }}{{ $own }}
      {{#if !$label}}{{ $label = "none" }}{{/if}}{{ $label }} {{ @known = !!$guest }}{{#if @known}}{{ $guest.name }}{{/if}}`,
    passes: ["{ site: { owner: new User() } }", "{ site: { owner: new User() }, own: [] }"],
    fails: [
      ["{ site: { owner: {} } }", "'name' is missing"],
      ['{ site: { owner: new User() }, size: "x" }', "Numeric"],
    ],
  },
  "a choice between values": {
    source: "{{ @who = if($isGuest, $guest, $member) }}{{ @who.name }}",
    passes: ["{ guest: new User(), member: new User() }"],
    fails: [["{ guest: {}, member: new User() }", "'name' is missing"]],
  },
  promises: {
    source: "{{#await $user as @user}}{{ @user.name }}{{#catch @error}}{{ @error.message }}{{/await}}",
    passes: ['{ user: Promise.resolve({ name: "a", id: 1 }) }', "{ user: new User() }"],
    fails: [["{ user: Promise.resolve({ id: 1 }) }", "name"]],
  },
  includes: {
    source: `{{#layout "./base.sigil" title = $title, user = $user}}
      {{#each $items as @item}}{{ @item.id }}{{> "./card.sigil" product = @item}}{{/each}}{{/layout}}`,
    files: {
      "base.sigil": "{{ $title }}{{#if $user}}{{ $user.name }}{{/if}}{{#slot /}}",
      "card.sigil": '{{> "./price.sigil" amount = $product.price}}',
      "price.sigil": "{{ precision($amount, 2) }}",
    },
    passes: ['{ title: "a", items: [{ id: 1, price: 1 }] }'],
    fails: [
      ["{ items: [] }", "'title' is missing"],
      ['{ title: "a", items: [{ id: 1 }] }', "'price' is missing"],
      ['{ title: "a", items: [{ id: 1, price: "x" }] }', "Numeric"],
      ['{ title: "a", items: [], user: { id: 1 } }', "'name' is missing"],
    ],
  },
  "filtering, sorting and grouping": {
    source: `{{#each group(sort(filter($items, @x => @x.shown), @x => @x.name), @x => @x.kind) as @group, @kind, @loop}}
      {{ @loop.last }} {{ first(@group).id }} {{ sum(@group, @x => @x.price) }}{{/each}}
      {{ firstof($nick, "guest") }} {{ { a: $user }.a.name }} {{ $$site }}`,
    passes: ['{ items: [{ name: "a", kind: 1, id: 1, price: 2 }], user: { name: "b" } }'],
    fails: [
      ['{ items: [{ name: "a", kind: 1, price: 2 }], user: { name: "b" } }', "'id' is missing"],
      ['{ items: [{ name: "a", kind: 1, id: 1, price: "x" }], user: { name: "b" } }', "Numeric"],
      ["{ items: [], user: {} }", "'name' is missing"],
    ],
  },
  "lists and objects that are made for an include": {
    source: `{{> list items = sort($posts, @p => @p.day), groups = group($tags, @t => 1), page = { size: $size, $note } }}
      {{#define list}}{{#each $items as @item}}{{ @item.title }}{{/each}} {{ $page.size * 2 }} {{ $page.note ?? "" }}
      {{#each $groups as @group}}{{#each @group as @tag}}{{ @tag.name }}{{/each}}{{/each}}{{/define}}`,
    passes: ['{ posts: [{ day: 1, title: "a" }], tags: [{ name: "b" }], size: 1 }'],
    fails: [
      ["{ posts: [{ day: 1 }], tags: [], size: 1 }", "'title' is missing"],
      ["{ posts: [], tags: [{}], size: 1 }", "'name' is missing"],
      ['{ posts: [], tags: [], size: "x" }', "Numeric"],
      ["{ posts: [], tags: [] }", "'size' is missing"],
    ],
  },
  "a sorted tree": {
    source: `{{> tree nodes = $roots}}
      {{#define tree}}{{#each $nodes as @n}}{{ @n.id }}{{> tree nodes = sort(@n.kids ?? [], @k => @k.rank)}}{{/each}}{{/define}}`,
    passes: ["{ roots: [{ id: 1, kids: [{ id: 2, rank: 1, kids: [{ id: 3, rank: 1 }] }] }] }"],
    fails: [["{ roots: [{ id: 1, kids: [{ rank: 1 }] }] }", "'id' is missing"]],
  },
  "spread arguments": {
    source: '{{> "./card.sigil" size = 1, ...$product, $title}}',
    files: { "card.sigil": "{{ $title }} {{ $size }} {{ $price * 2 }}" },
    passes: ['{ title: "a", product: { price: 1 } }'],
    fails: [
      ['{ title: "a", product: { size: 2 } }', "'price' is missing"],
      ["{ product: { price: 1 } }", "'title' is missing"],
    ],
  },
  recursion: {
    source: '{{> "./tree.sigil" node = $root}}',
    files: { "tree.sigil": TREE },
    passes: ['{ root: { name: "a", children: [{ name: "b", id: 1, children: [{ name: "c" }] }] } }'],
    fails: [['{ root: { name: "a", children: [{ name: "b", children: [{}] }] } }', "'name' is missing"]],
  },
  "a list of itself": {
    source: '{{#each $list as @item}}{{> "./page.sigil" list = @item}}{{/each}}',
    passes: ["{ list: [[[]], []] }"],
    fails: [["{ list: 1 }", "List"]],
  },
  "awkward names": {
    source: `{{ $größe }} {{ $1 }} {{ $a["b-c"] }} {{ $a['*/"'] }} {{ $new }}
      {{> "./names.sigil" data = $x, list = $y}} {{> "./names.sigil" data = $v, list = $w}}`,
    files: { "names.sigil": "{{ $data.a }} {{ $list.b }}" },
    passes: [
      `{ größe: 1, 1: 1, a: { "b-c": 1, '*/"': 1 }, new: 1, x: { a: 1 }, v: { a: 1 }, y: { b: 1 }, w: { b: 1 } }`,
    ],
    fails: [["{}", "größe"]],
  },
  strict: {
    source: '{{ $name }} {{ $note ?? "" }}',
    options: { strict: true },
    passes: ['{ name: "a", note: null }'],
    fails: [["{ name: null }", "null"]],
  },
  "no data": { source: "hello", passes: ["", "{ unread: 1 }"], fails: [["1", "number"]] },
  wiki: {
    extension: "wiki",
    source: "{{{1}}} {{{first name|}}} {{{title}}}",
    passes: ['{ 1: "a", "first name": "b", more: 1 }', ""],
    fails: [['{ titel: "a" }', "titel"]],
  },
  miva: {
    extension: "mv",
    source: '<MvEVAL EXPR="{ g.UserName }"><MvINCLUDE FILE="part.mv">',
    files: { "part.mv": '<MvEVAL EXPR="{ g.basket }">' },
    passes: ['{ UserName: "a" }', '{ username: "a", BASKET: 1 }'],
    fails: [
      ['{ usrname: "a" }', "usrname"],
      ["{ baskte: 1 }", "baskte"],
    ],
  },
  mvt: {
    extension: "mvt",
    source: "&mvt:product:name; &mvt:global:shop;",
    passes: ['{ Product: { name: "a" }, global: { shop: "b" } }'],
    fails: [["{ prodcut: {} }", "prodcut"]],
  },
  cml: {
    extension: "cml",
    source: '"$(greeting)\n',
    passes: ['{ greeting: "a" }'],
    fails: [['{ Greeting: "a" }', "Greeting"]],
  },
  terremote: {
    extension: "terremote",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the language's own syntax
    source: "${user.name}",
    passes: ['{ "user.name": "a" }', '{ user: { name: "a" } }'],
    fails: [['{ "user.nmae": "a" }', "user.nmae"]],
  },
};
