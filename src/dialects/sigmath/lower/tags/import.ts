import { forbiddenWhenUntrusted } from "../../../../diagnostics/catalogue/general.js";
import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Problem } from "../../../../diagnostics/problem.js";
import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";

/** An import holds for the whole file, so all are declared before anything is lowered. */
export function declareImports(
  imports: StatementOf<"import">[],
  { source, settings, hosts }: Lowering,
): void {
  const declared = new Set<string>();
  for (const { declaration, span, faulty } of imports) {
    if (faulty) continue;
    const refuse = (problem: Problem) => {
      source.report(span, problem);
      source.pinFirstError();
    };
    if (settings.untrusted) refuse(forbiddenWhenUntrusted("#import"));
    for (const { imported, local, isType } of declaration.names) {
      if (declared.has(local)) refuse(givenTwice(`the name ${local}`));
      declared.add(local);
      if (isType) continue;
      hosts.set(local, {
        name: imported,
        module: { specifier: declaration.specifier, span, localName: local },
      });
    }
  }
}

/** Declares the likely names of a faulty import, so that the calls after it are not reported too. */
export function lowerImport(
  { declaration, faulty }: StatementOf<"import">,
  { hosts }: Lowering,
): ir.Statement[] {
  if (faulty) for (const { local } of declaration.names) hosts.set(local, { name: local });
  return [];
}
