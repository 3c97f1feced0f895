// The load generators. Each loads a URL for about a second, and throws if a request fails.

import { execFile, spawnSync } from "node:child_process";
import { promisify } from "node:util";
import autocannon from "autocannon";

const CONNECTIONS = 16;

async function loadWithWrk(url) {
  const { stdout } = await promisify(execFile)("wrk", ["-t1", `-c${CONNECTIONS}`, "-d1s", url]);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`);
}

async function loadWithAutocannon(url) {
  const { errors, non2xx } = await autocannon({ url, connections: CONNECTIONS, duration: 1, sampleInt: 100 });
  if (errors + non2xx > 0) throw new Error(`${errors + non2xx} requests failed.`);
}

export const hasWrk = spawnSync("wrk", ["--version"]).error === undefined;

export const clients = { ...(hasWrk && { wrk: loadWithWrk }), autocannon: loadWithAutocannon };
