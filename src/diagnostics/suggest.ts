import { distance } from "fastest-levenshtein";

/** Longer names get no suggestion, because comparing takes time in the square of the length. */
const MAX_LENGTH = 100;

/** A suggestion compares a name with every known one, so one kind of warning is given only this often. */
export const MAX_SUGGESTIONS = 20;

/** Returns `Did you mean "…"?` with the candidate nearest to a misspelt name, if one is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  // Swapping two letters, the commonest slip, counts as two edits.
  const best = nearest(name, candidates, name.length < 4 ? 1 : Math.max(2, Math.floor(name.length / 3)));
  return best && `Did you mean "${best}"?`;
}

/** Returns the name that a hint from `didYouMean` suggests. */
export function suggestionIn(hint = ""): string | undefined {
  return /^Did you mean "(.+)"\?$/.exec(hint)?.[1];
}

/** Returns the first of the candidates that are the fewest edits away from a name, and at most `allowed`. */
export function nearest(name: string, candidates: Iterable<string>, allowed: number): string | undefined {
  if (name.length > MAX_LENGTH) return undefined;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits <= allowed) {
      best = candidate;
      allowed = edits - 1;
    }
  }
  return best;
}
