import { compile, evaluate, interpret, precompile } from "sigilate";
import { createLoader, createViews, renderFile, viewEngine } from "sigilate/node";
import sigilate from "sigilate/rollup";
import { describe, expect, test } from "vitest";
import { folder } from "./support/files.js";

const DRIVERS = {
  compile: (options) => compile("", options),
  interpret: (options) => interpret("", options),
  precompile: (options) => precompile("", options),
  evaluate: (options) => evaluate("1", {}, options),
  renderFile: (options) => renderFile(folder({ "a.sigil": "" }).path("a.sigil"), {}, options),
  createViews,
  viewEngine,
  plugin: sigilate,
};

const refusal = (key, meant, what = "option") =>
  new TypeError(`Unknown ${what} "${key}". Did you mean "${meant}"?`);

describe.each(Object.entries(DRIVERS))("%s", (name, driver) => {
  const use = async (options) => driver(options);

  test.each([
    ["untrustd", "untrusted"],
    ["unTrusted", "untrusted"],
    ["trusted", "untrusted"],
    ["stirct", "strict"],
    ["limit", "limits"],
    ["function", "functions"],
    ["roots", "root"],
    ["escpae", "escape"],
  ])("refuses %s for %s", async (key, meant) => {
    await expect(use({ [key]: true })).rejects.toEqual(refusal(key, meant));
  });

  test("refuses a misspelt limit", async () => {
    await expect(use({ limits: { stpes: 1 } })).rejects.toEqual(refusal("stpes", "steps", "limit"));
  });

  const unrelated = "host port data name path locals settings script content schema room last language _root";
  test.each(unrelated.split(" "))(`${name === "plugin" ? "refuses" : "ignores"} %s`, async (key) => {
    const error = await use({ [key]: "x" }).then(
      () => undefined,
      (thrown) => thrown.message,
    );
    expect(error).toEqual(name === "plugin" ? expect.stringContaining(`Unknown option "${key}"`) : undefined);
  });
});

test("a near miss counts only where the option exists", () => {
  expect(() => compile("", { file_name: "a" })).toThrow(refusal("file_name", "filename"));
  expect(() => precompile("", { lists: [] })).toThrow(refusal("lists", "list"));
  expect(() => createLoader(".", { cahce: true })).toThrow(refusal("cahce", "cache"));
  expect(() => viewEngine({ contxt: {} })).toThrow(refusal("contxt", "context"));
  expect(compile("a", { lists: [], cached: true, type: "page" })()).toBe("a");
});
