import { tripleBraces } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Entry, Expression } from "../../ast.js";
import type { TagReader } from "../reader.js";
import { readString } from "./literals.js";
import { readVariable } from "./variable.js";

/** Reads `{ key: value, "other key": value, $name, ...value }`. */
export function readObject(reader: TagReader): Expression | undefined {
  const start = reader.at;
  if (!reader.eat("{")) return undefined;
  if (reader.text[start - 1] === "{") reader.report({ start, end: start }, tripleBraces());
  const entries = reader.items("}", () => readEntry(reader, ":"));
  return { kind: "object", span: reader.spanFrom(start), entries };
}

/** Reads an entry of an object, whose `separator` is a colon, or an argument of an include. */
export function readEntry(reader: TagReader, separator: ":" | "="): Entry {
  const start = reader.at;
  if (reader.eat("...")) {
    const value = reader.item();
    return { kind: "spread", span: reader.spanFrom(start), value };
  }
  const example = separator === ":" ? "name: $value" : "name = $value";
  const variable = readVariable(reader);
  if (variable) {
    reader.state.count(start);
    if (!reader.done && !reader.sees(",") && !reader.sees("}")) {
      reader.unexpected('","', `Only a variable can stand without a name. Write ${example}.`);
    }
    return { kind: "shorthand", span: variable.span, value: variable };
  }
  const key =
    separator === ":"
      ? (readString(reader) ?? reader.name(`an entry such as ${example}`))
      : reader.name(`an argument such as ${example}`);
  if (!reader.eat(separator)) {
    const isHyphenated = separator === ":" && reader.sees("-");
    reader.unexpected(
      `"${separator}"`,
      isHyphenated ? "Put a key with a hyphen in quotes." : `Write ${example}.`,
    );
  }
  const value = separator === ":" ? reader.item() : reader.expression();
  return { kind: "argument", span: reader.spanFrom(key.span.start), key, value };
}
