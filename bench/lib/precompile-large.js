// Precompiles one shape of large template, and prints what that took as JSON. Run it with `--expose-gc`.

import { GCProfiler } from "node:v8";
import { precompile } from "sigilate";
import { optionsOf, SHAPES } from "../samples/large.js";

const [name, count, mode] = process.argv.slice(2);
const shape = SHAPES[name];
const source = shape.source(Number(count));

function precompileAll() {
  try {
    const { code, map, types } = precompile(source, optionsOf(shape, mode === "untrusted"));
    // V8 joins strings lazily, so the results are read as a bundler would read them.
    const [codeBytes] = [code, map.mappings, types].map((text) => Buffer.byteLength(text));
    globalThis.gc();
    return { codeBytes };
  } catch (error) {
    if (error.code !== "size-limit") throw error;
    return { refusal: error.reason };
  }
}

const profiler = new GCProfiler();
profiler.start();
const result = precompileAll();
const collections = profiler.stop().statistics.filter(({ gcType }) => gcType === "MarkSweepCompact");
const heapBytes = Math.max(0, ...collections.map(({ afterGC }) => afterGC.heapStatistics.usedHeapSize));
const processBytes = process.resourceUsage().maxRSS * 1024;
console.log(JSON.stringify({ ...result, sourceBytes: Buffer.byteLength(source), heapBytes, processBytes }));
