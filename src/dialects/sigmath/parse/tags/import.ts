import { pastedCharacter } from "../../../../diagnostics/catalogue/general.js";
import { invalidImport } from "../../../../diagnostics/catalogue/sigmath.js";
import { load as acorn } from "../../../../libraries/acorn.js";
import type { ImportDeclaration, ImportedName, Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

type Imports = Pick<ImportDeclaration, "specifier" | "names">;

/** These find TypeScript's `type` before the whole clause and before one name, but not a function of that name. */
const TYPE_CLAUSE = /(?<=^import\s{1,200})type(?=\s*[{*]|\s+(?!from\s*["'])[\p{ID_Start}$_])/u;
const TYPE_NAME = /(?<=[{,]\s{0,200})type(?=\s+(?!as\s)[\p{ID_Start}$_][^{}"']{0,1000}[,}])/gu;

/** Reads `{{#import { name } from "specifier"}}`, which is an import declaration of JavaScript or TypeScript. */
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
  const start = reader.token.content.start - reader.token.name.length;
  const text = reader.text.slice(start);
  // The parser knows only JavaScript. Spaces in place of each `type` keep its offsets right.
  const script = text.replace(TYPE_CLAUSE, "    ").replace(TYPE_NAME, "    ");
  const [declaration, ...rest] = parseModule(script, start, reader)?.body ?? [];
  if (declaration?.type !== "ImportDeclaration" || rest.length > 0 || declaration.specifiers.length === 0) {
    return fail("it must be one declaration that names functions or types");
  }
  const names: ImportedName[] = [];
  const isTypeClause = TYPE_CLAUSE.test(text);
  let end = 0;
  for (const specifier of declaration.specifiers) {
    const isType = isTypeClause || text.slice(end, specifier.start) !== script.slice(end, specifier.start);
    const add = (imported: string) => names.push({ imported, local: specifier.local.name, isType });
    if (specifier.type === "ImportDefaultSpecifier") add("default");
    else if (specifier.type === "ImportNamespaceSpecifier" && isType) add("*");
    else if (specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier")
      add(specifier.imported.name);
    else return fail("each function must be imported by its name");
    end = specifier.end;
  }
  return { specifier: String(declaration.source.value), names };
}

function parseModule(script: string, start: number, reader: TagReader) {
  try {
    return acorn().parse(script, { ecmaVersion: 2022, sourceType: "module" });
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
  return {
    specifier: "",
    names: head.split(/[\s{},]+/).map((name) => ({ imported: name, local: name, isType: false })),
  };
}
