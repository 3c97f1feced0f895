import { autocompletion, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Completions, NameKind } from "../src/dialects/shared/editor/results.js";
import { Runner } from "./runner.js";
import type { Job } from "./state.js";

/** CodeMirror's icons. */
const TYPES: Partial<Record<NameKind, string>> = {
  tag: "keyword",
  member: "property",
  argument: "property",
  slot: "property",
  component: "class",
  file: "text",
  folder: "namespace",
};

/** The end of a text after which a name is being typed. A space or a bracket only opens the list on request. */
const STARTED = /[\p{L}\p{N}_#$@%./:]$/u;

let answer: ((completions?: Completions) => void) | undefined;

/** It has a worker of its own, so that a slow render does not hold up the list. */
const runner = new Runner(({ completions }) => answer?.(completions));

/** Completes names in a template's tags. `jobAt` describes the files and a cursor in this one. */
export function completion(jobAt: (offset: number) => Job): Extension {
  return autocompletion({
    override: [
      async ({ pos, explicit, state }) => {
        if (!explicit && !STARTED.test(state.sliceDoc(Math.max(0, pos - 2), pos))) return null;
        answer?.();
        const found = await new Promise<Completions | undefined>((resolve) => {
          answer = resolve;
          runner.run(jobAt(pos));
        });
        return found ? toResult(found) : null;
      },
    ],
  });
}

function toResult({ span, items }: Completions): CompletionResult {
  const options = items.map(({ name, kind, signature, description }) => ({
    label: name,
    type: TYPES[kind] ?? kind,
    info: [signature, description?.replaceAll("`", "")].filter(Boolean).join("\n\n") || undefined,
  }));
  return { from: span.start, options };
}
