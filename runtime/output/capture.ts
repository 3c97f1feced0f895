// Gives a filter the text of a part of a stream, and passes that part's waits on.

import { resume, type Steps } from "./stream.js";
import { createTape } from "./tape.js";
import { type Outcome, settle } from "./waiting.js";

/**
 * Matches an end that an escaper may treat differently once it sees what follows: `</nos`, `]` or half a
 * surrogate pair.
 */
const PARTIAL_END = /(?:<\/?[a-z]{0,8}|\]\s*|[\ud800-\udbff]|)$/i;

/** Returns all the text of `steps` as one value. */
export function collect(steps: Steps): Steps<string> {
  return capture(steps);
}

/** Prints the text of `render()` through an escaper, a piece at a time, so that a wait holds nothing up. */
export function* escapeSteps(render: () => Steps, escaper: (text: string) => string): Steps {
  yield escaper(yield* capture(render(), escaper));
}

/** Yields escaped pieces of the text, and returns the rest. Without an escaper, it returns all the text. */
function* capture(steps: Steps, escaper?: (text: string) => string): Steps<string> {
  const tape = createTape("");
  let text = "";
  let outcome: Outcome | undefined;
  try {
    for (;;) {
      const { done, value } = resume(steps, tape, outcome);
      text += tape.captured;
      tape.captured = "";
      if (done) return text;
      const end = escaper ? text.search(PARTIAL_END) : 0;
      if (escaper && end > 0) yield escaper(text.slice(0, end));
      text = text.slice(end);
      outcome = typeof value === "object" ? ((yield settle(value)) as Outcome) : undefined;
    }
  } finally {
    steps.return();
  }
}
