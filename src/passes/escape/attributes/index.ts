// Replaces each call of `attrs` with the statements that print its attributes. They are escaped afterwards,
// like any that the template wrote.

import { attrsAsValue } from "../../../diagnostics/catalogue/escaping.js";
import type { Source } from "../../../diagnostics/source.js";
import { assign, call, concat, effect, literal, read, variable } from "../../../ir/build.js";
import { attributeMarkup } from "../../../ir/common.js";
import type { Expression, NodeOf, Statement } from "../../../ir/nodes.js";
import { rewrite } from "../../../ir/walk.js";
import type { Escape } from "../../../options.js";
import { applyEdits, type Edit } from "./edits.js";
import { Expansion, keyOf, partsOf } from "./expansion.js";
import { type Call, findTags, type Mark, type Tag } from "./tags.js";

const callsAttrs = (node: Expression): node is NodeOf<"call"> =>
  node.kind === "call" && node.callee === attributeMarkup;

/** `schemes` are the URL schemes that the option adds, joined by commas. */
export function expandAttributes(original: Statement[], mode: Escape, source: Source, schemes: string) {
  if (mode !== "html" && mode !== "xml") {
    return rewrite(original, {
      expression: (node) =>
        callsAttrs(node) ? call(node.callee, node.args.with(0, literal(schemes)), node.span) : node,
    });
  }
  const { body, tags } = findTags(original, source, mode === "xml");
  const edits = [...tags].flatMap((tag) => editsFor(tag, source));
  return rewrite(applyEdits(body, edits), {
    expression(node) {
      if (callsAttrs(node) && node.span) throw source.error(node.span, attrsAsValue);
      return node;
    },
  });
}

/** Checks whether a render that reaches `other` always reaches `mark` too. */
function accompanies(mark: Mark, other: Mark): boolean {
  return mark.parents.every((parent, index) => parent === other.parents[index]);
}

/** Checks whether a call can print an attribute of this name. */
function mayPrint({ objects, state }: Call, name: string): boolean {
  const holds = (object: Expression) =>
    object.kind !== "record" || object.entries.some(([key]) => keyOf(key, state) === name);
  return objects.flatMap(partsOf).some(holds);
}

function editsFor({ starts, written, calls, ends, repeatsCall }: Tag, source: Source): Edit[] {
  const [first] = calls as [Call];
  const edits: Edit[] = [];
  const set = (at: Mark, change: Expression) =>
    edits.push({ at, statements: [effect(change, at.node.span)] });

  // An attribute under a condition wins only if it is printed, which the render notes in a list.
  const always = written.filter((mark) => calls.every((call) => accompanies(mark, call)));
  const sometimes = written.filter(
    (mark) => !always.includes(mark) && calls.some((call) => mayPrint(call, mark.name)),
  );
  const noted = variable("written");
  if (sometimes.length > 0) for (const start of starts) set(start, assign(noted, literal(" ")));
  for (const mark of sometimes) set(mark, assign(noted, concat([read(noted), literal(`${mark.name} `)])));
  const names = {
    always: new Set(always.map(({ name }) => name)),
    sometimes: new Set(sometimes.map(({ name }) => name)),
    noted,
  };
  const expand = ({ node, state }: Call, objects: Expression[]) =>
    new Expansion(state, names, source, node.span).statements(objects);

  if (!repeatsCall && !(ends.length > 0 && sometimes.some(({ isAfterCall }) => isAfterCall))) {
    for (const at of calls) edits.push({ at, statements: expand(at, at.objects), printsAttributes: true });
    return edits;
  }

  // What the calls print depends on what follows them, so it is printed at the end of the tag.
  const objects = calls.flatMap((at) => {
    const statements: Statement[] = [];
    edits.push({ at, statements, printsAttributes: true });
    const isCertain = ends.every((end) => accompanies(at, end));
    const hold = (value: Expression): Expression => {
      if (isCertain && value.kind === "literal") return value;
      if (isCertain && value.kind === "record")
        return { ...value, entries: value.entries.map(([key, entry]) => [key, hold(entry)]) };
      const held = variable("held");
      if (!isCertain) for (const start of starts) set(start, assign(held, literal(undefined)));
      statements.push(effect(assign(held, value), at.node.span));
      return read(held);
    };
    return at.objects.flatMap(partsOf).map(hold);
  });
  for (const at of ends) edits.push({ at, statements: expand(first, objects), printsAttributes: true });
  return edits;
}
