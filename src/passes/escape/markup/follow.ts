// The passes that run before escaping need to know roughly where in the markup each statement stands. They
// follow one state through the branches. Nothing unsafe can come of a wrong guess, since escaping runs after them.

import { mapList } from "../../../ir/lists.js";
import type { Statement } from "../../../ir/nodes.js";
import { type Mapper, mapChildren } from "../../../ir/walk.js";
import { readChoice } from "../choice.js";
import { afterRaw, afterValue } from "../placement.js";
import { isInName, Refusal, type State } from "../state.js";
import { advance, type OnStep } from "./index.js";

export interface Cursor {
  state: State;
}

export interface Follower<At extends Cursor> {
  /** Makes the cursor for the start of a file or a fragment. */
  start(): At;
  /** Replaces a text or an output, and moves the cursor past a text. `parents` are the blocks around it. */
  visit(node: Statement, cursor: At, parents: readonly Parent[]): Statement;
  /** Adds what is known at the end of another branch to `cursor`. */
  join(cursor: At, other: At, before: At): void;
}

/** Stands for one block of a statement of this kind. It is told apart by identity. */
export interface Parent {
  kind: Statement["kind"];
}

export function followMarkup<At extends Cursor>(body: Statement[], follower: Follower<At>): Statement[] {
  const expression: Mapper["expression"] = (node) => {
    if (node.kind !== "fragment") return mapChildren(node, { expression, block: (nodes) => nodes });
    return node.markup && !node.inPlace ? { ...node, body: followMarkup(node.body, follower) } : node;
  };

  const block = (nodes: Statement[], cursor: At, parents: readonly Parent[]): Statement[] =>
    mapList(nodes, (written) => {
      const original = isInName(cursor.state) ? withChoiceRead(written, cursor.state) : written;
      const before = { ...cursor };
      let isFirst = true;
      const node = mapChildren(original, {
        expression,
        block(branch) {
          const end = { ...before };
          const followed = block(branch, end, [...parents, { kind: original.kind }]);
          if (isFirst) Object.assign(cursor, end);
          else follower.join(cursor, end, before);
          isFirst &&= branch.length === 0;
          return followed;
        },
      });
      if (node.kind !== "text" && node.kind !== "output") return node;
      const visited = follower.visit(node, cursor, parents);
      if (visited.kind === "output")
        cursor.state = isInName(cursor.state)
          ? (afterRaw(cursor.state)[0] as State)
          : afterValue(cursor.state);
      return visited;
    });

  return block(body, follower.start(), []);
}

/** `{{ if($on, "checked") }}` is the template's own text, as it is to escaping. */
function withChoiceRead(node: Statement, state: State): Statement {
  const pending = [node];
  readChoice(pending, [state]);
  return pending[0] as Statement;
}

/** Moves the cursor past a text. If the markup is faulty, it is left to escaping to say so. */
export function moveOver(cursor: Cursor, text: string, onStep?: OnStep): void {
  try {
    cursor.state = advance(cursor.state, text, onStep).state;
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
  }
}
