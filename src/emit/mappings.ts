// This file encodes the `mappings` of a source map one segment at a time, so that no list of segments is
// kept.

/** A segment maps a position in the generated code to one in the template. All four numbers count from 0. */
export interface Segment {
  line: number;
  column: number;
  sourceLine: number;
  sourceColumn: number;
}

const START: Segment = { line: 0, column: 0, sourceLine: 0, sourceColumn: 0 };

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Writes a number as a Base64 variable-length quantity. The lowest bit is the sign. */
function vlq(value: number): string {
  let text = "";
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) text += DIGITS[(rest & 31) | 32];
  return text + DIGITS[rest];
}

/** Encodes `segment` as its difference from the segment before it, with the separators between the two. */
export function encodeSegment(segment: Segment, previous: Segment = START): string {
  const lines = segment.line - previous.line;
  const separator = lines > 0 ? ";".repeat(lines) : previous === START ? "" : ",";
  const column = vlq(lines > 0 ? segment.column : segment.column - previous.column);
  const sourceLine = vlq(segment.sourceLine - previous.sourceLine);
  // There is one source, so its index never changes and is always written as "A".
  return `${separator}${column}A${sourceLine}${vlq(segment.sourceColumn - previous.sourceColumn)}`;
}
