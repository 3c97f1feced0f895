// The option `trim` drops the indentation of lines, and the last line end of a file when it is included.

import type { Source } from "../../diagnostics/source.js";
import { depth, text, when } from "../../ir/build.js";
import type { NodeOf, Statement } from "../../ir/nodes.js";
import { type Cursor, followMarkup, moveOver } from "./markup/follow.js";
import { initialState, isInName } from "./state.js";

const KEEPS_SPACE = /^(\/?)(?:pre|listing|xmp|textarea|script|style)$/;

interface Position extends Cursor {
  /** Counts the open elements whose spaces matter. */
  open: number;
  /** The last text has ended in a space or a line end. */
  isAfterSpace: boolean;
}

export function withoutIndentation(body: Statement[], source: Source, xml: boolean): Statement[] {
  return followMarkup<Position>(body, {
    start: () => ({ state: initialState(xml), open: 0, isAfterSpace: true }),
    visit: (node, at) => (node.kind === "text" ? unindent(node, at, source) : node),
    // A branch that opens or closes an element counts, so that `{{#if $a}}</pre>{{/if}}` ends what a like block began.
    join(at, { open }, before) {
      if (open !== before.open && (at.open === before.open || open > at.open)) at.open = open;
    },
  });
}

function unindent(node: NodeOf<"text">, at: Position, source: Source): Statement {
  const startsLine = /^[\n\r]?$/.test(source.text.charAt(node.span.start - 1));
  const lines = node.text.split(/(?<=[\n\r])(?=[ \t])/).map((line, index) => {
    // After `~`, the indentation may be all that separates two attributes.
    const isIndented = index > 0 || (startsLine && (at.isAfterSpace || !isInName(at.state)));
    const kept =
      isIndented && at.open === 0 && at.state.mode !== "value" ? line.replace(/^[ \t]+/, "") : line;
    moveOver(at, kept, ({ endedTag, isSelfClosing }, state) => {
      const [name, slash] = KEEPS_SPACE.exec(endedTag ?? "") ?? [];
      const isEmpty = isSelfClosing && (state.xml || state.foreign.length > 0);
      if (name && !isEmpty) at.open = Math.max(0, at.open + (slash ? -1 : 1));
    });
    if (kept) at.isAfterSpace = /\s/.test(kept.slice(-1));
    return kept;
  });
  return { ...node, text: lines.join("") };
}

/** One compiled file serves both as an entry and as an include, so the render decides. */
export function withOptionalLineEnd(body: Statement[]): Statement[] {
  const index = body.findLastIndex(({ kind }) => kind !== "effect");
  const last = body[index];
  const lineEnd = last?.kind === "text" && /\r?\n$|\r$/.exec(last.text.slice(-2))?.[0];
  if (!lineEnd) return body;
  const { span } = last;
  const rest = { ...last, text: last.text.slice(0, -lineEnd.length) };
  return body.toSpliced(index, 1, rest, when(depth, [], [text(lineEnd, span)], span));
}
