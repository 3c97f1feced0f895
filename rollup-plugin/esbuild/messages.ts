import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import type { PartialMessage } from "esbuild";
import type { RollupLog } from "rollup";
import { isFile } from "../../src/node/paths.js";
import { textOf } from "../logs.js";

/** A log as esbuild takes it. It draws the frame itself, from the line's text and a column in bytes. */
export function toMessage(log: RollupLog | string): PartialMessage {
  if (typeof log === "string" || !log.loc?.file) return { text: textOf(log) };
  const { file, line, column } = log.loc;
  const lines = isFile(file)
    ? readFileSync(file, "utf8")
        .replace(/^\ufeff/, "")
        .split(/\r\n?|\n/)
    : [];
  const lineText = lines[line - 1] ?? "";
  // A file in another encoding has no such line, but the compiler's own frame shows it.
  const isReadable = lineText !== "" && !/[\0\ufffd]/.test(lineText);
  const frames = log.frame?.split("\n\n").slice(isReadable ? 1 : 0) ?? [];
  return {
    id: log.code,
    text: [log.message, ...frames].join("\n\n"),
    location: isReadable
      ? { file, line, column: Buffer.byteLength(lineText.slice(0, column)), lineText }
      : { file, line, column },
  };
}
