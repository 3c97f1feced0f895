import { Buffer } from "node:buffer";

const COMMENT = "//# sourceMappingURL=data:application/json;base64,";

/** `map` is a source map or its JSON. */
export function withInlineMap(code: string, map: object | string): string {
  const json = typeof map === "string" ? map : JSON.stringify(map);
  return `${code}${code.endsWith("\n") ? "" : "\n"}${COMMENT}${Buffer.from(json).toString("base64")}\n`;
}

/** The reverse of `withInlineMap`, if the text ends in such a map. */
export function splitInlineMap(text: string): { code: string; map: string } | undefined {
  const start = text.lastIndexOf(`\n${COMMENT}`) + 1;
  const encoded = text.slice(start + COMMENT.length).trimEnd();
  if (start === 0 || /\s/.test(encoded)) return undefined;
  return { code: text.slice(0, start), map: Buffer.from(encoded, "base64").toString() };
}
