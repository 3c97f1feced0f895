// The programs of Bun, Deno and workerd, from their makers' npm packages.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const INSTALLED = fileURLToPath(new URL("../../node_modules/", import.meta.url));

/** Where npm skips install scripts, a program stays in the package for its platform. */
function find(scope, path, installed) {
  const extension = process.platform === "win32" ? ".exe" : "";
  const places = readdirSync(join(INSTALLED, scope)).map((name) => join(scope, name, path + extension));
  return [...places, installed].map((place) => join(INSTALLED, place)).find(existsSync);
}

export const BUN = find("@oven", "bin/bun", "bun/bin/bun.exe");
export const DENO = find("@deno", "deno", "deno/deno");
export const WORKERD = find("@cloudflare", "bin/workerd", "workerd/bin/workerd");

/** None of them is to use the network. */
export const HOST_ENV = { ...process.env, NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
