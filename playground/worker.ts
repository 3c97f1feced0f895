// Compiles and renders away from the page. It interprets, so nothing that a link holds ever runs as code.

import { markedWidth } from "../src/diagnostics/frame.js";
import { interpret, precompile, TemplateError, type Warning } from "../src/index.js";
import { completionsAt, problemsOf } from "./assist.js";
import { failure, type Problem, type Result } from "./result.js";
import type { Job, State } from "./state.js";

const LIMITS = { steps: 5_000_000, output: 500_000, depth: 100 };
const MAX_PROBLEMS = 20;
const MAX_MESSAGE_LENGTH = 2000;

addEventListener("message", async ({ data: job }: MessageEvent<Job>) =>
  postMessage(job.cursor ? { problems: [], completions: completionsAt(job, job.cursor) } : await run(job)),
);
postMessage("ready");

async function run(state: State): Promise<Result> {
  const { dialect, escape: mode, files, data } = state;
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
  const problems = distinct([...problemsOf(state), ...result.problems])
    .sort((a, b) => Number(a.severity === "warning") - Number(b.severity === "warning"))
    .slice(0, MAX_PROBLEMS)
    .map((problem) => ({ ...problem, message: problem.message.slice(0, MAX_MESSAGE_LENGTH) }));
  return { ...result, problems };
}

/** Compiling finds again most of what the editor's checks have found. */
function distinct(problems: Problem[]): Problem[] {
  const headings = new Set<string | undefined>();
  return problems.filter(({ message }) => {
    const [heading] = message.split("\n", 1);
    return !headings.has(heading) && headings.add(heading);
  });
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
  const place = {
    filename,
    line,
    column,
    width: markedWidth(frame),
    reason: hint ? `${reason}\n${hint}` : reason,
  };
  return { severity, message, place: line ? place : undefined };
}
