import type { Edit } from "../diagnostics/edit.js";
import type { Span } from "../diagnostics/problem.js";
import { nearest, suggestionIn } from "../diagnostics/suggest.js";
import { EDITOR_SUPPORT } from "../dialects/editors.js";
import type { Diagnostic } from "./diagnostics.js";
import type { Snapshot } from "./snapshot.js";

export interface Fix {
  title: string;
  edits: Edit[];
}

/** What a suggestion has around the name itself, as in `#each` or `<MvIF>`. */
const MARKS = /^[#$@%</]+|>$/g;

/** A name may be made of several words, as in `mvt:foreach` or `side-bar`. */
const NAME_PATTERNS = [/[\p{L}\p{M}\p{N}_]+(?:[-:.][\p{L}\p{M}\p{N}_]+)+/gu, /[\p{L}\p{M}\p{N}_]+/gu];

/** Turns a diagnostic's "did you mean" into the edits that accept it. */
export function fixOf(snapshot: Snapshot, { span, reason, hint }: Diagnostic): Fix | undefined {
  const suggestion = suggestionIn(hint);
  if (suggestion === undefined) return undefined;
  const name = suggestion.replace(MARKS, "");
  const misspelt = findMisspelt(snapshot.text, span, name, reason);
  if (misspelt === undefined) return undefined;
  const others = EDITOR_SUPPORT[snapshot.dialect]?.repetitionsOf?.(snapshot, misspelt) ?? [];
  return {
    title: `Change to "${suggestion}"`,
    edits: [misspelt, ...others].map((span) => ({ span, text: name })),
  };
}

/** A diagnostic may underline a whole tag. The misspelt name is one that the reason quotes, and the nearest of those. */
function findMisspelt(text: string, { start, end }: Span, name: string, reason: string): Span | undefined {
  const matches = NAME_PATTERNS.flatMap((pattern) => [...text.slice(start, end).matchAll(pattern)]);
  const words = matches
    .map(([word]) => word)
    .filter((word) => word !== name && reason.toLowerCase().includes(word.toLowerCase()));
  const word = nearest(name, words, Infinity);
  const match = matches.find(([candidate]) => candidate === word);
  return match && { start: start + match.index, end: start + match.index + match[0].length };
}
