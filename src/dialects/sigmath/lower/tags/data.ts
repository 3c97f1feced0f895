import { misplaced } from "../../../../diagnostics/catalogue/general.js";
import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Source } from "../../../../diagnostics/source.js";
import type { DeclaredTypes } from "../../../../ir/declared.js";
import type { Statement } from "../../ast.js";
import type { Survey } from "../survey.js";

interface Body {
  /** The component's name, or undefined for the file's own body. */
  part?: string;
  nodes: Statement[];
  facts: Survey;
}

/** Collects the `#data` tags of a file and its components. Returns undefined if there are none. */
export function declareData(bodies: Body[], source: Source): DeclaredTypes | undefined {
  const data = new Map<string | undefined, string>();
  for (const { part, nodes, facts } of bodies) {
    const [tag, ...repeated] = facts.data;
    for (const { span } of repeated) source.report(span, givenTwice("#data"));
    if (tag === undefined || tag.faulty) continue;
    if (nodes.includes(tag)) data.set(part, source.text.slice(tag.type.span.start, tag.type.span.end));
    else source.report(tag.span, misplaced("#data", "directly in a file or a component, in no other block"));
  }
  if (data.size === 0) return undefined;

  const tags = bodies.flatMap(({ facts }) => facts.imports).filter(({ faulty }) => !faulty);
  const imports = tags.flatMap(({ declaration: { specifier, names } }) =>
    names.map(({ imported, local }) => ({ specifier, imported, local })),
  );
  return { imports, data };
}
