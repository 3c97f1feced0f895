import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { COMMAND, folder, printed, SAVED_AS, SITE } from "../support/files.js";

test.each(Object.entries(SITE.outputs))("renders %s", async (name, output) => {
  const args = ["render", `my views/${name}`, "--data", "-"];
  expect(await folder(SITE.files).command(args, JSON.stringify(SITE.data))).toEqual(printed(output));
});

test("a template on standard input includes from the working folder", () => {
  expect(folder({ "b.sigil": "b" }).sigilate("render -", 'a{{> "./b.sigil"}}')).toEqual(printed("ab"));
});

test("an XML file is escaped as XML, and declares the output's encoding", async () => {
  const saved = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>\xe9{{ "]]>" }}</a>', "latin1");
  expect(await folder({ "A.XML": saved }).command("render A.XML")).toEqual(
    printed('<?xml version="1.0" encoding="UTF-8"?><a>é]]&gt;</a>'),
  );
});

test.each(["\r\n", "\r"])("line ends of %j are kept, and counted", async (end) => {
  const { command } = folder();
  const lines = ["a", "{{#if 1}}", "b", "{{/if}}", ""];
  expect(await command("render -", lines.join(end))).toEqual(printed(`a${end}b${end}`));
  expect((await command("render -", `a${end}${end}{{ nope() }}`)).stderr).toMatch(/^<stdin>:3:4: /);
});

test("--schemes takes a list, and may be repeated", async () => {
  const source = '{{#each ["a:", "b:", "c:", "d:"] as @url}}<a href="{{ @url }}">{{/each}}';
  expect(await folder().command("render - --schemes a,b --schemes c", source)).toEqual(
    printed('<a href="a:"><a href="b:"><a href="c:"><a href="about:invalid">'),
  );
});

test("--trim drops indentation", async () => {
  expect(await folder().command("render - --trim", "<p>\n  a\n")).toEqual(printed("<p>\na\n"));
});

test("flags give a wiki's page and site", async () => {
  const flags =
    "--page help:tea --site-name Atlas --server https://example.org --script-path / --article-path /wiki/$1";
  const source = "{{ns:4}} {{fullurl:{{FULLPAGENAME}}}} {{localurl:a|b}}";
  expect(await folder().command(`render - --dialect wiki ${flags}`, source)).toEqual(
    printed("Atlas https://example.org/wiki/Help:Tea /index.php?title=A&b"),
  );
});

test.each(["--server example.org", "--article-path /wiki/"])("%s is refused", async (flag) => {
  expect(await folder().command(`render - ${flag}`, "a")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(flag.split(" ")[0]),
  });
});

test("waits for an imported function", async () => {
  const { command } = folder({ "f.js": "export const later = async () => 7;" });
  expect(await command("render - --functions f.js", "{{#await later() as @n}}{{ @n }}{{/await}}")).toEqual(
    printed("7"),
  );
});

test.each([
  ["--untrusted", '{{ raw("a") }}', "untrusted"],
  ["--root views", '{{> "../b.sigil"}}', "outside-root"],
  ["--max-output 10", "{{#each range(1, 20) as @n}}{{ @n }}{{/each}}", "output-limit"],
  ["--max-steps 100", "{{#each range(1, 1000) as @n}}{{ @n }}{{/each}}", "steps-limit"],
  ["--max-depth 0", '{{> "../b.sigil"}}', "depth-limit"],
])("%s holds", async (flags, source, code) => {
  const { command } = folder({ "views/a.sigil": source, "b.sigil": "b" });
  expect((await command("render views/a.sigil")).status).toBe(0);
  expect(await command(`render views/a.sigil ${flags}`)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(`[${code}]`),
  });
});

describe("output", () => {
  test("goes to a file, in a new folder", async () => {
    const { command, read } = folder();
    expect(await command("render - --out new/a.html --escape none", '{{ "<" }}')).toEqual(printed(""));
    expect(read("new/a.html")).toBe("<");
  });

  test("is all or nothing", async () => {
    const { command, read } = folder({ "a.sigil": `${"x".repeat(200_000)}{{ 1 / $n }}`, "a.html": "old" });
    expect(await command("render a.sigil")).toMatchObject({ status: 1, stdout: "" });
    expect((await command("render a.sigil -o a.html")).status).toBe(1);
    expect(read("a.html")).toBe("old");
  });

  test.each(["a.sigil", "b.sigil", "data.json"])("never replaces %s", async (name) => {
    const files = { "a.sigil": '{{> "./b.sigil"}}', "b.sigil": "{{ 1 }}", "data.json": "{}" };
    const { command, read } = folder(files);
    expect((await command(`render a.sigil -d data.json -o ./${name}`)).status).toBe(2);
    expect(read(name)).toBe(files[name]);
  });

  test("may be cut short by its reader", async () => {
    const { path } = folder({ "a.sigil": "{{#each range(1, 500000) as @n}}{{ @n }}{{/each}}" });
    const child = spawn(process.execPath, [COMMAND, "render", path("a.sigil")]);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  });
});

describe("data", () => {
  const render = (data) =>
    folder({ "a.sigil": "{{ $a }}", "dätä 1.JSON": data }).command([
      "render",
      "a.sigil",
      "-d",
      "dätä 1.JSON",
    ]);

  test.each(Object.entries(SAVED_AS))("in %s", async (_, save) => {
    expect(await render(save('{\r\n"a": "café 5 €"}'))).toMatchObject({ status: 0, stdout: "café 5 €" });
  });

  test("keeps every digit of a long integer", async () => {
    expect(await render('{ "b": "x 12345678901234567890", "a": -12345678901234567891 }')).toEqual(
      printed("-12345678901234567891"),
    );
  });

  test.each([
    ['{\n  "a": 1,\n}', '3:1: invalid JSON: a comma stands before "}"'],
    ['{\r"a": 1\r"b": 2}', "3:1: invalid JSON: expected a comma"],
    ["{ a: 1 }", '1:3: invalid JSON: unexpected "a"'],
    ["{ “a”: 1 }", "1:3: found a curly quote"],
    ['{"a":\u00a01}', "1:6: found a no-break space"],
    ['{ "a": "C:\\dir" }', "1:8: invalid JSON: this string has an unknown escape"],
    ["// note\n{}", "1:1: invalid JSON: comments"],
    ['{ "a": [1', "1:10: invalid JSON: expected a closing ]"],
    ["", "1:1: invalid JSON: expected a value"],
    ["null", "1:1: the data must be an object"],
  ])("%j is refused with its place", async (data, message) => {
    expect(await render(data)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(`dätä 1.JSON:${message}`),
    });
  });

  test("is checked even when the template is faulty", async () => {
    const { stderr } = await folder({ "d.json": "{" }).command("render - -d d.json", "{{ a() }}\n{{ b() }}");
    expect(stderr.match(/^\S+:\d+:\d+/gm)).toEqual(["<stdin>:1:4", "<stdin>:2:4", "d.json:1:2"]);
  });
});
