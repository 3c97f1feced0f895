import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { publish, table } from "../lib/publish.js";
import { SHAPES } from "../samples/large.js";

const runner = fileURLToPath(new URL("../lib/precompile-large.js", import.meta.url));
const megabytes = (bytes, digits = 0) => (bytes / 1e6).toFixed(digits);

/** A process that runs out of memory ends the benchmark with an error. */
function row(name, count, mode) {
  const args = ["--max-old-space-size=512", "--expose-gc", runner, name, String(count), mode];
  const { sourceBytes, codeBytes, refusal, heapBytes, processBytes } = JSON.parse(
    execFileSync(process.execPath, args),
  );
  return [
    name,
    mode,
    count.toLocaleString("en"),
    megabytes(sourceBytes, 1),
    refusal ? "refused" : megabytes(codeBytes),
    megabytes(heapBytes),
    megabytes(processBytes),
  ];
}

const rows = Object.entries(SHAPES).flatMap(([name, { most, mostUntrusted }]) => [
  row(name, most, "trusted"),
  ...(mostUntrusted ? [row(name, mostUntrusted, "untrusted")] : []),
  row(name, most, "untrusted"),
]);
publish("memory", [
  table(["shape", "mode", "count", "source, MB", "code, MB", "heap, MB", "process, MB"], rows),
]);
