// Each piece of output costs about the same however short it is. Copying the text around a condition
// into its branches joins it with theirs, so every way through prints fewer pieces.

import { text } from "../../ir/build.js";
import type { NodeOf, Statement } from "../../ir/nodes.js";
import { mayWait } from "../../ir/waiting.js";
import { withBranch, withBranches } from "../../ir/walk.js";

/** With longer texts or more branches, the copies would cost more code than they are worth. */
const MAX_COPIED_LENGTH = 120;
const MAX_BRANCHES = 3;

type Text = NodeOf<"text">;

/** Joins neighbouring texts, also across the edges of conditions. The blocks within `body` are done already. */
export function joinTexts(body: Statement[]): Statement[] {
  if (body.length < 2) return body;
  const joined: Statement[] = [];
  for (const node of joinNeighbours(body)) {
    const last = joined.at(-1);
    if (isShort(last) && isSmallIf(node) && bodiesOf(node).every(startsWithText)) {
      joined[joined.length - 1] = mapBodies(node, (branch) => [last, ...branch]);
    } else if (isSmallIf(last) && isShort(node) && bodiesOf(last).every(endsWithText)) {
      joined[joined.length - 1] = mapBodies(last, (branch) => [...branch, node]);
    } else {
      joined.push(node);
    }
  }
  return joined;
}

function joinNeighbours(body: Statement[]): Statement[] {
  const joined: Statement[] = [];
  for (const node of body) {
    const last = joined.at(-1);
    if (last?.kind === "text" && node.kind === "text")
      joined[joined.length - 1] = text(last.text + node.text, last.span);
    else if (isShort(last) && canPrecedeText(node)) joined.splice(-1, 0, node);
    else joined.push(node);
  }
  return joined;
}

/** A temporary may be set before the text that precedes it, unless a stream might wait there with the text unsent. */
function canPrecedeText(node: Statement): boolean {
  return (
    node.kind === "effect" &&
    node.value.kind === "assign" &&
    !!node.value.variable.isTemporary &&
    !mayWait(node)
  );
}

function isShort(node: Statement | undefined): node is Text {
  return node?.kind === "text" && node.text.length <= MAX_COPIED_LENGTH;
}

function isSmallIf(node: Statement | undefined): node is NodeOf<"if"> {
  return node?.kind === "if" && node.branches.length <= MAX_BRANCHES;
}

const startsWithText = (body: Statement[]) => body.length === 0 || body[0]?.kind === "text";
const endsWithText = (body: Statement[]) => body.at(-1)?.kind === "text";

function bodiesOf({ branches, otherwise }: NodeOf<"if">): Statement[][] {
  return [...branches.map(({ body }) => body), otherwise];
}

function mapBodies(node: NodeOf<"if">, change: (body: Statement[]) => Statement[]): Statement {
  const branches = node.branches.map((branch) => withBranch(branch, branch.test, change(branch.body)));
  return withBranches(node, branches, change(node.otherwise));
}
