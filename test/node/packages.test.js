import { rmSync } from "node:fs";
import { createViews, renderFile, viewEngine } from "sigilate/node";
import { describe, expect, test } from "vitest";
import { folder, printed } from "../support/files.js";
import { ACME, ACME_PAGE } from "../support/packages.js";

const SITE = { ...ACME, "views/page.sigil": ACME_PAGE.source, "secret.sigil": "secret" };
const printing = (file) => `import page from "./${file}"; process.stdout.write(page());`;

describe("a package's templates", () => {
  test("render in the views and in Express, though they lie outside the root", async () => {
    const { path } = folder(SITE);
    const page = path("views/page.sigil");
    expect(await renderFile(page)).toBe(ACME_PAGE.output);
    expect(await createViews({ root: path("views") }).render("page.sigil")).toBe(ACME_PAGE.output);
    const outcome = await new Promise((resolve) =>
      viewEngine().call({ root: path("views") }, page, {}, (...results) => resolve(results)),
    );
    expect(outcome).toEqual([null, ACME_PAGE.output]);
  });

  test("are imported through the hook", () => {
    const { node } = folder({ ...SITE, "app.js": printing("views/page.sigil") });
    expect(node(["--import", "sigilate/register", "app.js"])).toEqual(printed(ACME_PAGE.output));
  });

  test("are rendered, checked, typed and built by the command", async () => {
    const { command, node, read } = folder({ ...SITE, "app.js": printing("out/page.sigil.js") });
    expect(await command("render views/page.sigil --root views")).toEqual(printed(ACME_PAGE.output));
    for (const args of ["check views", "types views", "build views --out out"])
      expect(await command(`${args} --root views`), args).toMatchObject({ status: 0 });
    expect(read("views/page.d.sigil.ts")).toContain("export default");
    expect(node(["app.js"])).toEqual(printed(ACME_PAGE.output));
  });

  test("find their own dependencies where a link leads, as pnpm installs them", async () => {
    const store = "node_modules/.store/node_modules";
    const { command, link, node, path } = folder({
      [`${store}/ui/a.sigil`]: '{{#import { one } from "numbers"}}{{ one() }}{{> "icons/b.sigil"}}',
      [`${store}/icons/b.sigil`]: "b",
      [`${store}/numbers/package.json`]: '{ "type": "module", "exports": "./main.js" }',
      [`${store}/numbers/main.js`]: "export const one = () => 1;",
      "views/page.sigil": '{{> "ui/a.sigil"}}',
      "app.js": printing("out/page.sigil.js"),
    });
    link("node_modules/ui", path(`${store}/ui`));
    expect(await createViews({ root: path("views") }).render("page.sigil")).toBe("1b");
    await command("build views --out out");
    expect(node(["app.js"])).toEqual(printed("1b"));
  });
});

test("a file beside the includer wins, from the moment that it exists", async () => {
  const { path, write } = folder({
    "node_modules/ui/a.sigil": "package",
    "page.sigil": '{{> "ui/a.sigil"}}',
  });
  const views = createViews({ root: path() });
  expect(await views.render("page.sigil")).toBe("package");
  write("ui/a.sigil", "beside");
  expect(await views.render("page.sigil")).toBe("beside");
  rmSync(path("ui/a.sigil"));
  expect(await views.render("page.sigil")).toBe("package");
});

test("a file that the package does not export is refused, with the reason", async () => {
  const { path } = folder({ ...ACME, "page.sigil": '{{> "@acme/ui/wrong.sigil"}}' });
  await expect(renderFile(path("page.sigil"))).rejects.toMatchObject({
    code: "missing-file",
    message: expect.stringMatching(
      /page\.sigil:1:1.*"exports" in .*package\.json has no entry for "\.\/wrong/s,
    ),
  });
});

describe("the root still confines", () => {
  const DOT = "node_modules/@acme/ui/src/icons/dot.sigil";

  test("an untrusted template", async () => {
    const { path } = folder(SITE);
    for (const root of [path("views"), undefined]) {
      const rendering = renderFile(path("views/page.sigil"), {}, { root, untrusted: true });
      await expect(rendering).rejects.toMatchObject({ code: "outside-root" });
    }
  });

  test("a request, a path and a computed name, also for a file that an include has reached", async () => {
    const { path } = folder({
      ...SITE,
      "views/path.sigil": `{{> "../${DOT}"}}`,
      "views/computed.cml": "include $(name)\n",
    });
    const views = createViews({ root: path("views") });
    await views.render("page.sigil");
    await expect(views.render(`../${DOT}`)).rejects.toMatchObject({ code: "outside-root" });
    await expect(views.render("path.sigil")).rejects.toThrow(/outside the root/);
    for (const name of [`../${DOT}`, "@acme/ui/badge.sigil"])
      await expect(views.render("computed.cml", { name })).rejects.toThrow(/outside-root|missing-file/);
  });

  test("a package, to its own folder", async () => {
    const { path } = folder({
      ...SITE,
      "node_modules/ui/a.sigil": '{{> "../../secret.sigil"}}',
      "views/a.sigil": '{{> "ui/a.sigil"}}',
      "views/b.sigil": '{{> "ui/../../secret.sigil"}}',
    });
    const views = createViews({ root: path("views") });
    for (const name of ["a.sigil", "b.sigil"])
      await expect(views.render(name)).rejects.toThrow(/outside the root/);
  });
});
