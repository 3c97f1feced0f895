// CSV and JSON are followed while rendering, not while compiling as markup is. A CSV field can only be
// quoted once all of it is known, and a field or a string may span conditions, loops and files.

import { chargeBlock, chargeSteps } from "../limits/budget.js";
import { markupText, rawText } from "../values/raw.js";
import { raw, toText } from "../values/text.js";

/**
 * A tracker reads one render's output as a CSV or JSON parser will. Each method returns what is ready to be
 * printed.
 */
export abstract class Tracker {
  /** Holds what each running filter has printed so far, innermost last. */
  readonly filters: Piece[][] = [];

  /** Is true while the output is inside a string or a quoted field. */
  abstract readonly isQuoted: boolean;

  /** Counts the characters that the tracker has taken and not yet returned. */
  abstract readonly held: number;

  /** Takes the template's own text, which may hold quotes and separators. */
  abstract text(text: string): string;

  /** Takes data. `isAlone` says that its own file prints nothing else on the line. */
  abstract data(text: string, isAlone: boolean): string;

  /** Takes what a function of the template has rendered with a tracker of its own. */
  abstract rendered(text: string): string;

  /** Returns the text that the tracker still holds. */
  abstract end(): string;
}

interface Piece {
  kind: "text" | "data" | "alone" | "rendered" | "foreign";
  text: string;
  /**
   * Foreign text is the output of a file in another format. These are its pieces, if that file used the
   * tracker.
   */
  parts?: Piece[];
}

function escapePiece(tracker: Tracker, kind: Piece["kind"], text: string, parts?: Piece[]): string {
  if (kind === "text") return tracker.text(text);
  if (kind === "rendered") return tracker.rendered(text);
  if (kind !== "foreign" || tracker.isQuoted) return tracker.data(text, kind === "alone");
  if (parts === undefined) return tracker.text(text);
  return parts.map((part) => escapePiece(tracker, part.kind, part.text, part.parts)).join("");
}

function track(tracker: Tracker, kind: Piece["kind"], text: string, parts?: Piece[]): string {
  const { filters, held } = tracker;
  if (filters.length > 0) {
    filters.at(-1)?.push({ kind, text, parts });
    return text;
  }
  const ready = escapePiece(tracker, kind, text, parts);
  // Text that waits for the end of its field counts as output already.
  if (tracker.held !== held) chargeBlock(0, tracker.held - held);
  return ready;
}

export function trackText(tracker: Tracker, text: string): string {
  return track(tracker, "text", text);
}

export function trackValue(tracker: Tracker, value: unknown, isAlone = false): string {
  if (typeof value === "object") {
    const rendered = markupText(value);
    if (rendered !== undefined)
      return rawText(value) === undefined
        ? track(tracker, "rendered", toText(value))
        : track(tracker, "text", rendered);
  }
  return track(tracker, isAlone ? "alone" : "data", toText(value));
}

export function endTracker(tracker: Tracker): string {
  chargeBlock(0, -tracker.held);
  return tracker.end();
}

/**
 * Marks a value as the template's own text if `isOwn`. A missing value stays missing, so that `??` still
 * works.
 */
export function verbatim(value: unknown, isOwn: unknown): unknown {
  return isOwn && value != null ? raw(value) : value;
}

/** Maps the data of an include that is about to start to its includer's tracker. */
const offered = /* @__PURE__ */ new WeakMap<object, Tracker>();

/** Lets the file that is included with `data` go on with its includer's tracker. Returns `data`. */
export function offerTracker(tracker: Tracker, data: object): object {
  offered.set(data, tracker);
  return data;
}

/** Returns the includer's tracker, if the includer has this file's format. */
export function takeTracker(data: unknown): Tracker | undefined {
  const tracker = offered.get(data as object);
  offered.delete(data as object);
  return tracker;
}

/** Starts a filter. It must see its text unescaped, so the pieces are only collected until it ends. */
export function startFilter(tracker: Tracker): void {
  tracker.filters.push([]);
}

/** Escapes what a filter made of `text`. If it only cut the ends off or added to them, the pieces keep their kinds. */
export function endFilter(tracker: Tracker, text: string, result: string): string {
  const pieces = tracker.filters.pop() as Piece[];
  chargeSteps(pieces.length);
  return changedPieces(pieces, text, result)
    .map((piece) => track(tracker, piece.kind, piece.text, piece.parts))
    .join("");
}

/** Ends a filter around a file in another format. Within quotes, all that the file has rendered is data. */
export function endForeign(tracker: Tracker, text: string): string {
  const pieces = tracker.filters.pop() as Piece[];
  const length = pieces.reduce((sum, piece) => sum + piece.text.length, 0);
  return track(tracker, "foreign", text, length === text.length ? pieces : undefined);
}

function changedPieces(pieces: Piece[], text: string, result: string): Piece[] {
  const kind = pieces.find((piece) => piece.text !== "")?.kind ?? "text";
  if (result.endsWith(text)) return [{ kind, text: result.slice(0, result.length - text.length) }, ...pieces];

  let start = text.indexOf(result);
  if (start < 0)
    return [{ kind: pieces.every((piece) => piece.kind === "text") ? "text" : "data", text: result }];
  return pieces.map((piece) => {
    const kept = piece.text.slice(Math.max(start, 0), Math.max(start + result.length, 0));
    start -= piece.text.length;
    return kept === piece.text ? piece : { kind: piece.kind, text: kept };
  });
}
