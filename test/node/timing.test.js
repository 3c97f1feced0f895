// A caller may change its data as soon as the call that renders has returned.

import express from "express";
import { createViews, renderFile, viewEngine } from "sigilate/node";
import { describe, expect, test } from "vitest";
import { folder } from "../support/files.js";

const LIST = "{{#each $flash as @message}}{{ @message }}{{/each}}";
const importing = (path) => `{{#import { shout } from "${path}"}}{{ shout(join($flash)) }}`;

const FILES = {
  "flash.sigil": '{{> "./list.sigil" flash = $flash}}',
  "list.sigil": LIST,
  "broken.sigil": "{{ 1 +",
  "failing.sigil": "{{ $flash }}",
  "shout.js": "export const shout = (text) => text.toUpperCase();",
  "loud.sigil": importing("./shout.js"),
  "deep/loud.sigil": importing("../shout.js"),
};

const RENDERERS = {
  Express(root) {
    const app = express().set("views", root).engine("sigil", viewEngine());
    return (name, data) =>
      new Promise((resolve, reject) => {
        const response = Object.assign(Object.create(app.response), { req: { app }, locals: {} });
        response.render(name, data, (error, output) => (error ? reject(error) : resolve(output)));
      });
  },
  createViews: (root) => createViews({ root }).render,
  "createViews with a cache": (root) => createViews({ root, cache: true }).render,
  renderFile: (root) => (name, data) => renderFile(name, data, { root }),
};

describe.each(Object.entries(RENDERERS))("%s", (_, create) => {
  function setUp() {
    const project = folder(FILES);
    const render = create(project.path());
    const renderAndClear = (name) => {
      const flash = ["saved"];
      const output = render(name, { flash });
      flash.length = 0;
      return output;
    };
    return { project, render, renderAndClear };
  }

  test("reads the data at once, from the first render on", async () => {
    const { renderAndClear } = setUp();
    expect(await renderAndClear("flash.sigil")).toBe("saved");
    expect(await renderAndClear("flash.sigil")).toBe("saved");
  });

  test("keeps apart two renders that reuse an object", async () => {
    const { render } = setUp();
    const flash = [];
    const outputs = ["Ada", "Bob"].map((name) => {
      flash[0] = name;
      return render("flash.sigil", { flash });
    });
    expect(await Promise.all(outputs)).toEqual(["Ada", "Bob"]);
  });

  test("waits for a module only once, whichever template imports it", async () => {
    const { project, render, renderAndClear } = setUp();
    expect(await render("loud.sigil", { flash: ["a"] })).toBe("A");
    expect(await renderAndClear("loud.sigil")).toBe("SAVED");
    expect(await renderAndClear("deep/loud.sigil")).toBe("SAVED");
    project.write("loud.sigil", `${FILES["loud.sigil"]}!`);
    expect(await renderAndClear("loud.sigil")).toMatch(/^SAVED/);
  });

  test("reports errors through its result", async () => {
    const { renderAndClear } = setUp();
    await expect(renderAndClear("broken.sigil")).rejects.toMatchObject({ name: "TemplateError" });
    await expect(renderAndClear("failing.sigil")).rejects.toMatchObject({ code: "unprintable" });
  });
});
