import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FLAGS } from "../../src/cli/flags.ts";
import { COMMAND, folder, printed } from "../support/files.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("--version", () => {
  expect(folder().sigilate("--version")).toEqual(printed(`${JSON.parse(read("package.json")).version}\n`));
});

test.each(["render", "eval", "build", "check", "types", "format"])(
  "the help of %s has examples",
  async (name) => {
    const { status, stdout } = await folder().command(`${name} --help`);
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  sigilate ${name} `);
  },
);

test("the general help is a result when asked for, and else a complaint", async () => {
  const { command } = folder();
  const { stdout } = await command("--help");
  expect(stdout).toContain("Exit codes");
  expect(await command([])).toEqual({ status: 2, stdout: "", stderr: stdout });
});

test("every flag is documented", () => {
  expect(Object.keys(FLAGS).filter((name) => !read("docs/cli.md").includes(`--${name}`))).toEqual([]);
});

test.each([
  ["rendr a", 'Did you mean "render"?'],
  ["render", "Name the template"],
  ["render a b", "only one template"],
  ["render a --dat x", 'Did you mean "--data"?'],
  ["render a --watch", "does not take --watch"],
  ["render a --out --strict", "--out needs a value"],
  ["render a --strict=false", "--strict takes no value"],
  ["render a -d x -d y", "more than once"],
  ["render - --data -", "not both"],
  ["render none.sigil", "Cannot read none.sigil: no such file"],
  ["render node_modules", "it is a folder"],
  ["eval 1 --dialect wikki", 'Did you mean "wiki"?'],
  ["eval 1 --max-steps many", "whole number"],
  ["eval 1 --zone Mars/Olympus", "Unknown time zone"],
  ["eval 1 --locale de_DE", "Unknown locale"],
  ["eval 1 --now 03/04/2020", "--now must be"],
  ["eval 1 --root none", "--root must be a folder"],
  ["eval 1 --functions ./none.js", "there is no such file"],
  ["eval 1 --font a=package.json", "cannot read this font"],
  ["build views", "--out <folder>"],
  ["check .", "no templates in ."],
])("%s exits with 2", async (line, message) => {
  const { status, stdout, stderr } = await folder().command(line);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout]).toEqual([2, ""]);
});

test.each([
  ["a pipe", "", false],
  ["a terminal", "process.stderr.isTTY = true;", true],
  ["a terminal under NO_COLOR", "process.stderr.isTTY = true; process.env.NO_COLOR = 1;", false],
])("colour on %s", (_, setUp, expected) => {
  const { node } = folder({
    "set-up.js": `process.env.TERM = "xterm"; delete process.env.NO_COLOR; ${setUp}`,
  });
  const { stderr } = node(["--import", "./set-up.js", COMMAND, "eval", "nope()"]);
  expect(stderr).toContain("unknown function");
  expect(stderr.includes("\x1b[")).toBe(expected);
});
