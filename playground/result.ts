import type { Completions } from "../src/dialects/shared/editor/results.js";
import type { Fix } from "../src/editor/fixes.js";

export interface Problem {
  severity: "error" | "warning";
  /** The whole text, with the place and the line. */
  message: string;
  place?: Place;
  fix?: Fix;
}

export interface Place {
  filename: string | undefined;
  line: number;
  column: number;
  width: number;
  /** What to say at the place itself. */
  reason: string;
}

/** What an error stood in the way of is left out. */
export interface Result {
  output?: string;
  code?: string;
  types?: string;
  size?: { bytes: number; gzipped: number };
  problems: Problem[];
  /** The answer to a job with a cursor, which has no other results. */
  completions?: Completions;
}

export const failure = (message: string): Problem => ({ severity: "error", message });
