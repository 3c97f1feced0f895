import { existsSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { precompile } from "sigilate";
import sigilate from "sigilate/rollup";
import { describe, expect, test } from "vitest";
import { DIALECTS } from "./fixtures.js";
import {
  build,
  buildError,
  buildWithRuntime,
  output,
  printing,
  printingAll,
  project,
  run,
  runFailing,
  write,
} from "./support.js";

describe("templates", () => {
  test("of every dialect", async () => {
    const files = DIALECTS.map(([file, source], index) => [`${index}/${file}`, source]);
    const main = printingAll(
      files.map(([file]) => file),
      { name: "r&d", n: 3 },
    );
    const outputs = JSON.parse(await output({ "main.js": main, ...Object.fromEntries(files) }));
    expect(outputs).toEqual(DIALECTS.map(([, , expected]) => expected));
  });

  test("export bytes and stream", async () => {
    const main = `import { bytes, stream } from "./page.sigil";
      process.stdout.write(bytes({ n: 1 }));
      for await (const chunk of stream({ n: 2 })) process.stdout.write(chunk);`;
    expect(await output({ "main.js": main, "page.sigil": "é{{ $n }};" })).toBe("é1;é2;");
  });

  test("may be imported with a query", async () => {
    expect(await output({ "main.js": printing("page.sigil?v=2"), "page.sigil": "{{ 1 + 1 }}" })).toBe("2");
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from("\ufeffcafé")],
    ["UTF-16", Buffer.from("\ufeffcafé", "utf16le")],
    ["Windows-1252", Buffer.from("café", "latin1")],
  ])("and included files may be saved as %s", async (encoding, bytes) => {
    const main = `import a from "./a.sigil"; import b from "./b.sigil"; process.stdout.write(a() + b());`;
    project({ "main.js": main, "a.sigil": bytes, "b.sigil": '|{{> "./c.html"}}', "c.html": bytes });
    const { warnings } = await build();
    expect(run()).toBe("café|café");
    expect(warnings).toHaveLength(encoding === "Windows-1252" ? 2 : 0);
  });

  test("may be changed by an earlier plugin", async () => {
    const before = [
      {
        name: "shout",
        transform: (code, id) => (id.endsWith(".sigil") ? { code: `${code}!`, map: null } : null),
      },
    ];
    expect(await output({ "main.js": printing("a.sigil"), "a.sigil": "a" }, {}, { before })).toBe("a!");
  });
});

describe("options", () => {
  test("include adds the extensions that it names, and no others", async () => {
    const files = {
      "main.js": `import "./views/log.js"; ${printing("views/a.html", { a: "<" })}`,
      "views/a.html": "{{ $a }}",
      "views/log.js": 'process.stdout.write("js ");',
    };
    expect(await output(files, { include: "views/*.{html,js}" })).toBe("js &lt;");
    await expect(build({ include: "views/**" })).rejects.toMatchObject({ code: "MISSING_EXPORT" });
  });

  test.each([{ exclude: "other/**" }, { include: /views/ }])(
    "%o leaves a template to others",
    async (options) => {
      const files = {
        "main.js": printing("other/a.sigil"),
        "other/a.sigil": 'export default () => "as it is"',
      };
      expect(await output(files, options)).toBe("as it is");
    },
  );

  test("dialect and escape override the file's name", async () => {
    const files = { "main.js": printing("a.wiki", { a: "<" }), "a.wiki": "{{{a}}} {{#expr: 7 div 2}}" };
    expect(await output(files, { dialect: "wiki-2006", escape: "html" })).toBe("&lt; 3.5");
  });

  test("schemes hold in the bundle", async () => {
    const files = { "main.js": printing("a.sigil", { a: "notes:1" }), "a.sigil": '<a href="{{ $a }}">' };
    expect(await output(files, { schemes: ["notes"] })).toBe('<a href="notes:1">');
  });

  test("trim and attrs hold in the bundle", async () => {
    const files = {
      "main.js": printing("a.sigil", { a: { href: "b:c" } }),
      "a.sigil": '<p>\n  {{> "./b.sigil" $a}}!',
      "b.sigil": "  <a {{ attrs({ id: 1 }, $a) }}>\n",
    };
    expect(await output(files, { trim: true })).toBe('<p>\n<a id="1" href="about:invalid">!');
  });

  test("strict and limits hold in the bundle", async () => {
    project({
      "main.js": printing("a.sigil"),
      "a.sigil": "{{#each range(1, 999) as @n}}{{ @n }}{{/each}}{{ $a }}",
    });
    await build({ strict: true });
    expect(run).toThrow(/a\.sigil:1:\d+: .*\$a/);
    await build({ limits: { steps: 100 } });
    expect(run).toThrow("[steps-limit]");
  });

  test("untrusted templates cannot leave the root, not through a link either", async () => {
    project({
      "main.js": printing("views/a.sigil"),
      "views/a.sigil": '{{> "../secret.txt"}}',
      "secret.txt": "",
    });
    await expect(build({ untrusted: true })).rejects.toMatchObject({ pluginCode: "outside-root" });
    symlinkSync("../secret.txt", "views/link.txt");
    for (const name of ["./link.txt", "link.txt"]) {
      write({ "views/a.sigil": `{{> "${name}"}}` });
      await expect(build({ untrusted: true })).rejects.toMatchObject({ pluginCode: "outside-root" });
    }
  });

  test("functions names a module whose exports every template may call", async () => {
    project({
      "main.js": printing("views/a.sigil"),
      "views/a.sigil": '{{ tag("b") }}{{> "./b.sigil"}}',
      "views/b.sigil": "{{ rule() }}{{ twice(2) }}",
      "lib/helpers.js": `import { raw } from "sigilate";
        export const tag = (name) => "<" + name + ">", rule = () => raw("<hr>");
        export function neverCalled() {}
        export * from "./more.js";`,
      "lib/more.js": "const double = (n) => n * 2; export { double as twice };",
    });
    const { code, warnings } = await buildWithRuntime({ functions: "lib/helpers.js" });
    expect(run()).toBe("&lt;b><hr>4");
    expect(code).not.toContain("neverCalled");
    expect(warnings).toEqual([]);
    await expect(build({ functions: "./nowhere.js" })).rejects.toThrow(
      'Cannot find the functions module "./nowhere.js"',
    );
  });

  test("types writes declarations beside the templates, once", async () => {
    const source = '{{ $a.b }}{{> "./b.sigil"}}';
    project({ "main.js": printing("a.sigil"), "a.sigil": source, "b.sigil": "b" });
    await build();
    expect(existsSync("a.d.sigil.ts")).toBe(false);
    await build({ types: true });
    const { types } = precompile(source, { filename: "a.sigil", load: () => "b" });
    expect(readFileSync("a.d.sigil.ts", "utf8")).toBe(types);
    const { ino } = statSync("b.d.sigil.ts");
    await build({ types: true });
    expect(statSync("b.d.sigil.ts").ino).toBe(ino);
  });

  test("mistakes are refused at once", () => {
    expect(() => sigilate({ untrustd: true })).toThrow('Did you mean "untrusted"?');
    expect(() => sigilate({ dialect: "wikki" })).toThrow('Did you mean "wiki"?');
    expect(() => sigilate({ functions: { a() {} } })).toThrow("must be a path");
  });
});

describe("diagnostics", () => {
  test("an error has its position, frame and advice", async () => {
    const error = await buildError({
      "main.js": printing("a.sigil"),
      "a.sigil": "<p>\n  {{ trunctae($a, 8) }}",
    });
    expect(error).toMatchObject({
      plugin: "sigilate",
      pluginCode: "unknown-function",
      loc: { file: join(process.cwd(), "a.sigil"), line: 2, column: 5 },
      frame: "  2 |   {{ trunctae($a, 8) }}\n    |      ^^^^^^^^",
      message: 'a.sigil:2:6: unknown function "trunctae" [unknown-function]\nDid you mean "truncate"?',
    });
  });

  test("every error of a template is shown", async () => {
    const error = await buildError({ "main.js": printing("a.sigil"), "a.sigil": "{{ one() }}\n{{ two() }}" });
    expect(error.message + error.frame).toMatch(/a\.sigil:1:4.*a\.sigil:2:4/s);
  });

  test("an error in an included file has the whole chain", async () => {
    const error = await buildError({
      "main.js": printing("a.sigil"),
      "a.sigil": '\n{{> "./parts/b.sigil"}}',
      "parts/b.sigil": '{{> "./c.sigil"}}',
      "parts/c.sigil": "\n\n{{ nope() }}",
    });
    const file = join(process.cwd(), "parts/c.sigil");
    expect(error).toMatchObject({ id: file, loc: { file, line: 3, column: 3 } });
    expect(error.message).toMatch(
      /^parts\/c\.sigil:3:4.*from parts\/b\.sigil:1:\d+\n.*from a\.sigil:2:\d+$/s,
    );
  });

  test.each([
    ["missing-file", '\n{{> "./nowhere.sigil"}}'],
    ["unknown-slot", '{{#layout "./b.sigil"}}\n{{#fill foot}}x{{/fill}}{{/layout}}'],
  ])("%s names the includer's line", async (pluginCode, source) => {
    const files = { "main.js": printing("a.sigil"), "a.sigil": source, "b.sigil": "{{#slot /}}" };
    expect(await buildError(files)).toMatchObject({ pluginCode, loc: { line: 2 } });
  });

  test("a warning has its position and frame", async () => {
    project({ "main.js": printing("a.sigil"), "a.sigil": Buffer.from("\ncafé", "latin1") });
    const { warnings } = await build();
    expect(warnings).toMatchObject([
      { plugin: "sigilate", loc: { line: 2, column: 3 }, frame: expect.stringContaining("café") },
    ]);
  });

  test.each(["b.sigil", "b.html"])(
    "a render error's stack names the lines of a.sigil and %s",
    async (file) => {
      const folder = project({
        "main.js": printing("a.sigil", { n: 0 }),
        "a.sigil": `<p>\n{{> "./${file}" n = $n}}`,
        [file]: "\n\n{{ 1 / $n }}",
      });
      await build();
      const stderr = runFailing();
      expect(stderr).toContain(`${file}:3:4: division by zero`);
      expect(stderr).toContain(`(${folder}/${file}:3:4)`);
      expect(stderr).toContain(`(${folder}/a.sigil:2:`);
    },
  );
});
