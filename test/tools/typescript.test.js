// The main suite checks templates with the project's own TypeScript. These versions have other interfaces.

import { execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe } from "vitest";
import { testChecking } from "../types/checking.js";

describe.each(["5.9", "6.0", "7.0"])("TypeScript %s", (version) => {
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "sigilate-typescript-"));
    execSync(`npm install --prefix . --ignore-scripts --prefer-offline typescript@${version}`, {
      cwd: folder,
    });
    return () => rmSync(folder, { recursive: true });
  }, 120_000);

  testChecking(() => join(folder, "node_modules/typescript"));
});
