import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { precompile } from "sigilate";
import { expect, test } from "vitest";
import { folder } from "../support/files.js";
import { typeErrors } from "./tsc.js";

const page = readFileSync(new URL("../../docs/types.md", import.meta.url), "utf8");

test("the example in the docs has that type and those errors", () => {
  const [source, data, calls] = Array.from(
    page.matchAll(/^```(?:sigil|ts)\n(.*?)^```/gms),
    ([, code]) => code,
  );
  const { types } = precompile(source);
  expect(types).toContain(data);

  const errors = typeErrors({ "page.d.sigil.ts": types, "app.ts": calls })["app.ts"].split(/^(?=\S)/m);
  const promised = calls.split("\n").flatMap((line, index) => {
    const message = line.split("// error: ")[1];
    return message ? expect.stringMatching(new RegExp(`^app.ts\\(${index + 1},.*${message}`, "s")) : [];
  });
  expect(errors).toEqual(promised);
});

test("check prints what the docs show", async () => {
  const blocks = page.slice(page.indexOf("## Declared types")).matchAll(/^```.+\n([^`]*)^```/gm);
  const [basket, types, output, narrowing] = Array.from(blocks, ([, code]) => code);
  const project = folder({ "basket.sigil": basket, "types.ts": types, "block.sigil": narrowing });
  project.link("node_modules/typescript", resolve("node_modules/typescript"));
  expect((await project.command("check basket.sigil")).stderr).toBe(output);
  expect((await project.command("check block.sigil")).stderr).toBe("");
});
