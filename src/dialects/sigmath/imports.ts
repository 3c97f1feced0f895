import { pastedCharacter } from "../../diagnostics/catalogue/general.js";
import { invalidImport } from "../../diagnostics/catalogue/sigmath.js";
import type { Source } from "../../diagnostics/source.js";
import { load as acorn } from "../../libraries/acorn.js";
import type { PartOf } from "./ast.js";
import type { Tag } from "./tags.js";

const KEYWORD = "import";

/** An `#import` tag is a JavaScript import declaration, of which only the names are used. */
export function readImport(source: Source, { content, span }: Tag): PartOf<"import"> {
  const start = content.start - KEYWORD.length;
  const [declaration, ...rest] = parseModule(source, start, content.end).body;
  if (declaration?.type !== "ImportDeclaration" || rest.length > 0 || declaration.specifiers.length === 0) {
    throw source.error(span, invalidImport("it must be one declaration that names functions"));
  }
  const names = declaration.specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === "ImportDefaultSpecifier") return { imported: "default", local };
    if (specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier") {
      return { imported: specifier.imported.name, local };
    }
    throw source.error(span, invalidImport("each function must be imported by its name"));
  });
  return { kind: "import", specifier: String(declaration.source.value), names, span };
}

function parseModule(source: Source, start: number, end: number) {
  try {
    return acorn().parse(source.text.slice(start, end), { ecmaVersion: 2022, sourceType: "module" });
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    const at = start + pos;
    const cause = message.replace(/ \(\d+:\d+\)$/, "").toLowerCase();
    throw source.error(
      { start: at, end: at },
      pastedCharacter(source.text.charAt(at)) ?? invalidImport(cause),
    );
  }
}
