import { spawn } from "node:child_process";
import { readdirSync, renameSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, folder, printed, SITE } from "../support/files.js";

const APP = 'import page from "./out/a.sigil.js"; process.stdout.write(page({ n: 0 }));';

test("the output of every dialect runs in plain Node, even after the project moves", async () => {
  const files = Object.entries(SITE.files).map(([name, text]) => [`before/${name}`, text]);
  const app = SITE.program((name) => `./after/deep/out/${name}.js`);
  const { command, node, path } = folder({ ...Object.fromEntries(files), "app.js": app });
  expect(await command(["build", "before/my views", "--out", "before/deep/out"])).toEqual(printed(""));
  renameSync(path("before"), path("after"));
  expect(node(["--disallow-code-generation-from-strings", "app.js"])).toEqual(
    printed(`${JSON.stringify(SITE.outputs)}\n`),
  );
});

test("writes a module, a map and declarations for each file reached, all inside the output", async () => {
  const { command, path, read } = folder({ "v/a.sigil": '{{> "../b.sigil"}}', "b.sigil": "{{ 1 / $n }}" });
  await command("build v/a.sigil -o out");
  const written = readdirSync(path("out"), { recursive: true }).filter((name) => name !== "_up");
  const expected = ["_up/b.sigil", "a.sigil"].flatMap((stem) => [
    `${stem}.d.ts`,
    `${stem}.js`,
    `${stem}.js.map`,
  ]);
  expect(written.sort()).toEqual(expected);
  for (const name of written) expect(read(`out/${name}`)).not.toContain(path());
});

test("a stack leads to the template's line", async () => {
  const { command, node, path } = folder({ "my v/a.sigil": "\n{{ 1 / $n }}", "app.js": APP });
  await command(["build", "my v", "-o", "out"]);
  expect(node(["--enable-source-maps", "app.js"]).stderr).toContain(`(${path("my v/a.sigil")}:2:4)`);
});

test("the functions module is imported, also from an output folder that is a link", async () => {
  const project = folder({
    "a.sigil": "{{ f() }}",
    "f.js": "export const f = () => 1;",
    "far/away/x": "",
    "app.js": APP,
  });
  project.link("out", "far/away");
  await project.command("build a.sigil -o out --functions f.js");
  expect(project.node(["app.js"])).toEqual(printed("1"));
});

test("an untrusted partial keeps its page's root and limits", async () => {
  const { command, node } = folder({
    "v/a.sigil": '{{> "./sub/b.sigil"}}',
    "v/sub/b.sigil": '{{> "../c.sigil"}}',
    "v/c.sigil": "{{#each range(1, 1000000000) as @n}}{{ @n }}{{/each}}",
    "app.js": APP,
  });
  expect(await command("build v/a.sigil -o out --untrusted")).toEqual(printed(""));
  expect(node(["app.js"]).stderr).toMatch(/c\.sigil:1:\d+: .*-limit\]/);
});

test("a faulty template keeps its old module, and the others are built", async () => {
  const { command, read } = folder({
    "v/a.sigil": "{{ nope() }}",
    "v/b.sigil": "fine",
    "out/a.sigil.js": "old",
  });
  expect((await command("build v -o out")).status).toBe(1);
  expect(read("out/a.sigil.js")).toBe("old");
  expect(read("out/b.sigil.js")).toContain("fine");
});

test("--watch follows edits, errors and new files", async () => {
  const { path, read, write } = folder({
    "v/a.sigil": '{{> "../b.sigil"}}',
    "v/other.sigil": "",
    "b.sigil": "one",
  });
  const child = spawn(process.execPath, [COMMAND, "build", "v", "-o", "out", "--watch"], { cwd: path() });
  onTestFinished(() => child.kill());
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const says = async (text) => {
    await expect.poll(() => log, { timeout: 60_000 }).toContain(text);
    log = "";
  };
  const save = (name, text) => {
    write("saving", text);
    renameSync(path("saving"), path(name));
  };

  await says("Built 3 modules.");
  save("b.sigil", "two");
  await says("Built 2 modules.");
  expect(read("out/_up/b.sigil.js")).toContain("two");
  save("b.sigil", '{{> "./c.sigil"}}');
  await says("1 error.");
  save("c.sigil", "three");
  await says("Built 3 modules.");
  expect(read("out/_up/c.sigil.js")).toContain("three");
  save("v/new.sigil", "four");
  await says("Built 5 modules.");
  expect(read("out/new.sigil.js")).toContain("four");
});
