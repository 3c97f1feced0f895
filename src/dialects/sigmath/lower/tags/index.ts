import { assignedLoop } from "../../../../diagnostics/catalogue/sigmath.js";
import { effect, output, text } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Statement, StatementOf } from "../../ast.js";
import { checkForeignTags } from "../habits.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";
import { lowerAwait } from "./await.js";
import { lowerCapture } from "./capture.js";
import { lowerEach } from "./each.js";
import { lowerIf } from "./if.js";
import { lowerImport } from "./import.js";
import { lowerInclude } from "./include.js";
import { lowerLayout } from "./layout.js";
import { lowerSlot } from "./slot.js";

export type LowerStatement<Node = Statement> = (
  node: Node,
  lowering: Lowering,
) => ir.Statement | ir.Statement[];

const nothing = () => [];

const lowerText: LowerStatement<StatementOf<"text">> = ({ printed }, { source }) =>
  printed.start < printed.end ? text(source.text.slice(printed.start, printed.end), printed) : [];

const bodies: LowerStatement<StatementOf<"fill" | "invalid">> = ({ branches }, lowering) =>
  branches.flatMap(({ body }) => lowering.body(body));

export const STATEMENTS: { [Kind in Statement["kind"]]: LowerStatement<StatementOf<Kind>> } = {
  text(node, lowering) {
    checkForeignTags(node.printed, lowering.source);
    return lowerText(node, lowering);
  },
  print: (tag, lowering) => output(lowering.inTag(tag, tag.value), errorSpan(tag.value)),
  assign(tag, lowering) {
    const { name, span } = tag.target;
    if (lowering.variables.loopOf(name)) lowering.source.report(span, assignedLoop(name));
    return effect(lowering.variables.assign(name, lowering.inTag(tag, tag.value)), errorSpan(tag.value));
  },
  if: lowerIf,
  each: lowerEach,
  await: lowerAwait,
  include: lowerInclude,
  layout: lowerLayout,
  slot: lowerSlot,
  import: lowerImport,
  capture: lowerCapture,
  embed: ({ path, faulty, span }) =>
    faulty || path.kind === "missing" ? [] : { kind: "text", text: "", embeds: path.value, span },
  // These three are declared before anything is lowered.
  data: nothing,
  define: nothing,
  use: nothing,
  verbatim: ({ branches }, lowering) =>
    branches[0].body.flatMap((node) => (node.kind === "text" ? lowerText(node, lowering) : [])),
  fill: bodies,
  invalid: bodies,
  comment: nothing,
  close: nothing,
  skipped: nothing,
};
