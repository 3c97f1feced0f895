import { pastedCharacter } from "../../../../diagnostics/catalogue/general.js";
import { invalidImport } from "../../../../diagnostics/catalogue/sigmath.js";
import { load as acorn } from "../../../../libraries/acorn.js";
import type { ImportDeclaration, ImportedName, Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

type Imports = Pick<ImportDeclaration, "specifier" | "names">;

/** Reads `{{#import { name } from "specifier"}}`, which is a JavaScript import declaration. */
export function readImport(parser: Parser, token: TagToken): Statement {
  return parser.tag("import", token, (reader) => {
    const span = reader.advance(reader.text.length);
    const imports =
      (!reader.faulty && readImports(reader)) || guessImports(reader.text.slice(span.start, span.end));
    return { declaration: { kind: "declaration" as const, span, ...imports } };
  });
}

function readImports(reader: TagReader): Imports | undefined {
  const fail = (cause: string) => void reader.report(reader.token.span, invalidImport(cause));
  const [declaration, ...rest] = parseModule(reader)?.body ?? [];
  if (declaration?.type !== "ImportDeclaration" || rest.length > 0 || declaration.specifiers.length === 0) {
    return fail("it must be one declaration that names functions");
  }
  const names: ImportedName[] = [];
  for (const specifier of declaration.specifiers) {
    const local = specifier.local.name;
    if (specifier.type === "ImportDefaultSpecifier") names.push({ imported: "default", local });
    else if (specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier") {
      names.push({ imported: specifier.imported.name, local });
    } else return fail("each function must be imported by its name");
  }
  return { specifier: String(declaration.source.value), names };
}

function parseModule(reader: TagReader) {
  const start = reader.token.content.start - reader.token.name.length;
  try {
    return acorn().parse(reader.text.slice(start), { ecmaVersion: 2022, sourceType: "module" });
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    const at = start + pos;
    const cause = message.replace(/ \(\d+:\d+\)$/, "").toLowerCase();
    reader.report({ start: at, end: at }, pastedCharacter(reader.text.charAt(at)) ?? invalidImport(cause));
    return undefined;
  }
}

/** Takes each word before `from` for a function, so that a faulty import does not make its calls faulty too. */
function guessImports(text: string): Imports {
  const [head = ""] = text.slice(0, 1000).split(/\bfrom\b/);
  return { specifier: "", names: head.split(/[\s{},]+/).map((name) => ({ imported: name, local: name })) };
}
