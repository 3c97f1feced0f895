import { chmodSync, linkSync, lstatSync, readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { writeWhole } from "../../src/node/write.ts";
import { folder } from "../support/files.js";

test("a file is replaced, never written in place, and keeps its mode", () => {
  const { path, read } = folder({ "out/a": "old" });
  chmodSync(path("out/a"), 0o751);
  linkSync(path("out/a"), path("reader"));
  writeWhole(path("out/a"), "new");
  expect([read("out/a"), read("reader")]).toEqual(["new", "old"]);
  expect(statSync(path("out/a")).mode & 0o777).toBe(0o751);
});

test("a failed write leaves the old file and nothing else", () => {
  const { path, read } = folder({ "out/a": "old" });
  expect(() => writeWhole(path("out/a"), Symbol())).toThrow(TypeError);
  expect(read("out/a")).toBe("old");
  expect(readdirSync(path("out"))).toEqual(["a"]);
});

test.each(["there", "not/yet"])("a link to %s stays a link", (target) => {
  const { path, read, link } = folder({ there: "old" });
  link("a", target);
  writeWhole(path("a"), "new");
  expect(read(target)).toBe("new");
  expect(lstatSync(path("a")).isSymbolicLink()).toBe(true);
});
