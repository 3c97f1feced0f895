import { Buffer } from "node:buffer";
import { applyEdits, type Edit } from "../diagnostics/edit.js";
import type { DecodedFile } from "./decode.js";
import { decode, decoderOf } from "./encodings.js";

/**
 * Applies edits of ASCII text to a file's bytes. All other bytes are copied, so the file keeps its encoding and its
 * byte order mark. Returns undefined if the encoding does not allow an edit at that place.
 */
export function editBytes(
  bytes: Uint8Array,
  { text, encoding }: DecodedFile,
  edits: Edit[],
): Buffer | undefined {
  const byteOffsetOf = byteOffsets(bytes, encoding);
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const edit of edits) {
    pieces.push(bytes.subarray(copied, byteOffsetOf(edit.span.start)), encodeAscii(edit.text, encoding));
    copied = byteOffsetOf(edit.span.end);
  }
  const edited = Buffer.concat([...pieces, bytes.subarray(copied)]);
  return decode(edited, encoding) === applyEdits(text, edits) ? edited : undefined;
}

/** Returns a function from an offset in the text to one in the bytes. The offsets must come in rising order. */
function byteOffsets(bytes: Uint8Array, encoding: string): (offset: number) => number {
  const decoder = decoderOf(encoding);
  let read = 0;
  let decoded = 0;
  return (offset) => {
    while (decoded < offset && read < bytes.length) {
      // A character takes at least as many bytes as code units, so this cannot read past the offset.
      const end = read + Math.ceil((offset - decoded) / 2);
      decoded += decoder.decode(bytes.subarray(read, end), { stream: true }).length;
      read = end;
    }
    return read;
  };
}

function encodeAscii(text: string, encoding: string): Buffer {
  if (!encoding.startsWith("utf-16")) return Buffer.from(text);
  const units = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? units.swap16() : units;
}
