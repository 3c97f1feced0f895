// Installs the package as users do, from a tarball and from Git, and uses every entry point.
// It needs the npm registry. The Git install takes the last commit, not the working tree.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "sigilate-package-"));
const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const npx = (cwd, ...args) => run(cwd, "npx", "--no", "--", ...args);

const READ_DATA = `import { readFileSync } from "node:fs";
const data = JSON.parse(readFileSync("data.json", "utf8"));`;

const USER_FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "hook.js": `${READ_DATA}\nimport page from "./page.sigil";\nprocess.stdout.write(page(data));`,
  "built.js": `${READ_DATA}\nimport page from "./out/page.sigil.js";\nprocess.stdout.write(page(data));`,
  "file.js": `${READ_DATA}\nimport { renderFile } from "sigilate/node";
    process.stdout.write(await renderFile("page.sigil", data));`,
  "typed.ts": Object.keys(manifest.exports)
    .filter((path) => !path.endsWith(".json"))
    .map((path, index) => `export * as entry${index} from "sigilate${path.slice(1)}";`)
    .concat('export * as built from "./out/page.sigil.js";')
    .join("\n"),
};

function step(name, check) {
  const result = check();
  console.log(`ok  ${name}`);
  return result;
}

function checkContents(paths) {
  const others = paths.filter((path) => !path.startsWith("dist/"));
  assert.deepEqual(others.sort(), [
    "LICENSE",
    "README.md",
    "editors/vscode/language-configuration.json",
    "editors/vscode/sigil.tmLanguage.json",
    "package.json",
  ]);
  assert(paths.includes("dist/LICENSES.txt"), "The licences of the bundled libraries are missing.");
}

function checkInstall(name, specifier, expected) {
  const project = join(scratch, name);
  mkdirSync(project);
  for (const file of ["page.sigil", "data.json", "main.js", "rollup.config.js"]) {
    cpSync(join(checkout, "examples/product-page", file), join(project, file));
  }
  for (const [file, text] of Object.entries(USER_FILES)) writeFileSync(join(project, file), text);
  const install = (...packages) => run(project, "npm", "install", "--no-audit", "--no-fund", ...packages);
  const renders = (how, render) => step(`${name}: ${how}`, () => assert.equal(render(), expected));

  // Alone at first, to show that nothing but the plugin needs Rollup.
  step(`${name}: install`, () => install(specifier));
  renders("sigilate render", () => npx(project, "sigilate", "render", "page.sigil", "--data", "data.json"));
  renders("sigilate build", () => {
    npx(project, "sigilate", "build", "page.sigil", "--out", "out");
    return run(project, "node", "built.js");
  });
  renders("sigilate/node", () => run(project, "node", "file.js"));
  renders("sigilate/register", () => run(project, "node", "--import", "sigilate/register", "hook.js"));

  install(
    ...["rollup", "typescript", "@types/node"].map((tool) => `${tool}@${manifest.devDependencies[tool]}`),
  );
  renders("Rollup", () => {
    npx(project, "rollup", "--config", "--failAfterWarnings");
    return run(project, "node", "dist/main.js");
  });
  step(`${name}: declarations`, () =>
    npx(project, "tsc", "--noEmit", "--strict", "--module", "nodenext", "--types", "node", "typed.ts"),
  );
}

try {
  const [{ filename, files }] = step("npm pack", () =>
    Object.values(
      JSON.parse(run(checkout, "npm", "pack", "--json", "--silent", "--pack-destination", scratch)),
    ),
  );
  const tarball = join(scratch, filename);
  step("contents", () => checkContents(files.map(({ path }) => path)));
  step("publint", () => assert.match(npx(checkout, "publint", "--strict", tarball), /All good/));
  step("are the types wrong", () => npx(checkout, "attw", "--profile", "esm-only", tarball));

  const example = (file) => readFileSync(join(checkout, "examples/product-page", file), "utf8");
  const { interpret } = await import("sigilate");
  const expected = interpret(example("page.sigil"))(JSON.parse(example("data.json")));
  const commit = run(checkout, "git", "rev-parse", "HEAD").trim();
  checkInstall("tarball", tarball, expected);
  checkInstall("git", `git+${pathToFileURL(checkout.replace(/[\\/]$/, ""))}#${commit}`, expected);
} catch (error) {
  console.error(error.message, error.stdout ?? "");
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
