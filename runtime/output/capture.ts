// Gives a filter the text of a part of a stream, and passes that part's waits on.

import { resume, type Steps } from "./stream.js";
import { createTape } from "./tape.js";
import { type Outcome, settle } from "./waiting.js";

/** What an escaper may treat differently once it sees what follows: `</nos`, `]` or half a surrogate pair. */
const UNDECIDED_END = /(?:<\/?[a-z]{0,8}|\]\s*|[\ud800-\udbff]|)$/i;

/** The text of `steps` as one value. */
export function collect(steps: Steps): Steps<string> {
  return capture(steps);
}

/** Prints the text of `render()` through an escaper, a piece at a time, so that a wait holds nothing up. */
export function* escapeSteps(render: () => Steps, escaper: (text: string) => string): Steps {
  yield escaper(yield* capture(render(), escaper));
}

/** Returns the text that it has not yielded. Without an escaper it yields none. */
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
      const end = escaper ? text.search(UNDECIDED_END) : 0;
      if (escaper && end > 0) yield escaper(text.slice(0, end));
      text = text.slice(end);
      outcome = typeof value === "object" ? ((yield settle(value)) as Outcome) : undefined;
    }
  } finally {
    steps.return();
  }
}
