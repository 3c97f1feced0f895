// Compiles and renders away from the page. It interprets, so nothing that a link holds ever runs as code.

import { interpret, precompile, TemplateError, type Warning } from "../src/index.js";
import { failure, type Problem, type Result } from "./result.js";
import type { State } from "./state.js";

const LIMITS = { steps: 5_000_000, output: 500_000, depth: 100 };
const MAX_PROBLEMS = 20;
const MAX_MESSAGE_LENGTH = 2000;

addEventListener("message", async ({ data }: MessageEvent<State>) => postMessage(await run(data)));
postMessage("ready");

async function run({ dialect, escape: mode, files, data }: State): Promise<Result> {
  const [{ name, source }] = files;
  const options = {
    dialect,
    escape: mode === "auto" ? undefined : mode,
    filename: name,
    load: (path: string) => files.find((file) => file.name === path)?.source,
  };
  const result: Result = { problems: [] };
  try {
    const { code, types, warnings } = precompile(source, {
      ...options,
      list: () => files.map((file) => file.name),
    });
    Object.assign(result, { code, types, size: await sizeOf(code) });
    result.problems = warnings.map((warning) => describe("warning", warning));
    const values = parseData(data);
    result.output = interpret(source, { ...options, limits: LIMITS })(values, { shared: sharedIn(values) });
  } catch (error) {
    const errors =
      error instanceof TemplateError
        ? [error, ...(error.others ?? [])].map((one) => describe("error", one))
        : [failure((error as Error).message)];
    result.problems.unshift(...errors);
  }
  return { ...result, problems: result.problems.slice(0, MAX_PROBLEMS) };
}

function parseData(text: string): unknown {
  try {
    return text.trim() === "" ? {} : JSON.parse(text);
  } catch (error) {
    throw new Error(`The data is not JSON: ${(error as Error).message}`);
  }
}

/** The data pane holds the shared data too, under keys such as "$$site". */
function sharedIn(data: unknown): object {
  const entries = Object.entries(data ?? {}).filter(([key]) => key.startsWith("$$"));
  return Object.fromEntries(entries.map(([key, value]) => [key.slice(2), value]));
}

async function sizeOf(code: string): Promise<Result["size"]> {
  const blob = new Blob([code]);
  const gzipped = await new Response(blob.stream().pipeThrough(new CompressionStream("gzip"))).blob();
  return { bytes: blob.size, gzipped: gzipped.size };
}

function describe(severity: Problem["severity"], problem: TemplateError | Warning): Problem {
  const { message, filename, line, column, frame, reason, hint } = problem;
  const width = /\^+$/.exec(frame ?? "")?.[0].length ?? 1;
  const place = { filename, line, column, width, reason: hint ? `${reason}\n${hint}` : reason };
  return { severity, message: message.slice(0, MAX_MESSAGE_LENGTH), place: line ? place : undefined };
}
