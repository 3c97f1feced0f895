import { existsSync, rmSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folder, printed, SITE } from "../support/files.js";

describe("check", () => {
  test("is silent about sound templates", async () => {
    expect(await folder(SITE.files).command("check .")).toEqual(printed(""));
  });

  test("reports every error once", async () => {
    const { status, stderr } = await folder({
      "a.sigil": '{{> "./none.sigil"}}\n{{> "./sub/part.sigil"}}\n{{> "./gone.sigil"}}',
      "b.SIGIL": '{{> "./sub/part.sigil"}}',
      "c.sigil": Buffer.from([0xff, 0xfe, 0x61]),
      "sub/part.sigil": "{{ one() }}\n{{ two() }}",
      "node_modules/x/a.sigil": "{{",
      ".cache/a.sigil": "{{",
    }).command("check .");
    expect(stderr.match(/^\S+:\d+(?=:\d)/gm)).toEqual([
      "a.sigil:1",
      "sub/part.sigil:1",
      "sub/part.sigil:2",
      "a.sigil:3",
      "c.sigil:1",
    ]);
    expect(stderr).toContain("Checked 4 templates; 5 errors.");
    expect(status).toBe(1);
  });

  test("goes on past a missing file", async () => {
    const { status, stderr } = await folder({ "a.sigil": "{{" }).command("check none.sigil a.sigil");
    expect(stderr).toMatch(/Cannot read none\.sigil.*a\.sigil:1:1/s);
    expect(status).toBe(2);
  });

  test("passes with a warning, and runs no imported module", () => {
    const { status, stderr } = folder({
      "a.sigil": '{{#import { f } from "./f.js"}}\n{{#import { g } from "./g.js"}}{{ f() }}{{ g() }}',
      "f.js": "process.exit(9);",
    }).sigilate("check a.sigil");
    expect(stderr).toMatch(/^warning: a\.sigil:2:1: cannot find the module ".\/g.js"/);
    expect(status).toBe(0);
  });
});

describe("types", () => {
  test("writes declarations beside the templates, and only when they change", async () => {
    const { command, read, path } = folder({ "v/a.xml.sigil": "{{ $title }}", "v/B.wiki": "{{{1}}}" });
    expect(await command("types v")).toEqual(printed(""));
    expect(read("v/a.xml.d.sigil.ts")).toContain("title");
    const { ino } = statSync(path("v/B.d.wiki.ts"));
    await command("types v");
    expect(statSync(path("v/B.d.wiki.ts")).ino).toBe(ino);
  });

  test("--check fails on missing, stale and orphaned files, and writes none", async () => {
    const { command, read, write, path } = folder({
      "a.sigil": "a",
      "b.sigil": "b",
      "c.sigil": "c",
      "d.sigil": "d",
    });
    await command("types .");
    write("d.d.sigil.ts", read("d.d.sigil.ts").replaceAll("\n", "\r\n"));
    expect(await command("types . --check")).toEqual(printed(""));
    rmSync(path("a.d.sigil.ts"));
    write("b.d.sigil.ts", "old");
    rmSync(path("c.sigil"));
    const { status, stderr } = await command("types . --check");
    expect(stderr.match(/^\S+ is \w+/gm)).toEqual([
      "a.d.sigil.ts is missing",
      "b.d.sigil.ts is stale",
      "c.d.sigil.ts is stale",
    ]);
    expect([status, existsSync(path("a.d.sigil.ts")), read("b.d.sigil.ts")]).toEqual([1, false, "old"]);
  });
});
