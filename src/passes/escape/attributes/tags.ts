// Finds the start tags that call `attrs`, and the attributes that those tags write out.

import * as refusals from "../../../diagnostics/catalogue/escaping.js";
import type { Source } from "../../../diagnostics/source.js";
import { text } from "../../../ir/build.js";
import { attributeMarkup } from "../../../ir/common.js";
import type { Expression, NodeOf, Statement } from "../../../ir/nodes.js";
import { type Cursor, followMarkup, moveOver, type Parent } from "../markup/follow.js";
import { describe, initialState, type State } from "../state.js";

/** Points at an offset in a text. `parents` are the blocks around that text. */
export interface Mark {
  node: NodeOf<"text">;
  offset: number;
  parents: readonly Parent[];
}

/** A call's `node` is an empty text that holds its place. */
export interface Call extends Mark {
  objects: Expression[];
  state: State;
}

export interface Written extends Mark {
  name: string;
  isAfterCall: boolean;
}

/** A tag has several starts or ends if they stand in the branches of a condition. */
export interface Tag {
  starts: Mark[];
  written: Written[];
  calls: Call[];
  ends: Mark[];
  /** One render can reach more than one of the calls. */
  repeatsCall: boolean;
}

interface Position extends Cursor {
  tag?: Tag;
  isAfterCall: boolean;
}

/** Returns the tags, and a copy of the body that holds the texts which they point at. */
export function findTags(original: Statement[], source: Source, xml: boolean) {
  const tags = new Set<Tag>();
  const body = followMarkup<Position>(original, {
    start: () => ({ state: initialState(xml), isAfterCall: false }),

    visit(node, at, parents) {
      if (node.kind === "text") return readText({ ...node }, at, parents);
      const { value, span } = node as NodeOf<"output">;
      if (value.kind !== "call" || value.callee !== attributeMarkup) return node;
      const standIn = readText(text(" ", span) as NodeOf<"text">, at, parents);
      const { tag, state } = at;
      if (!tag || !isBetweenAttributes(state))
        throw source.error(span, refusals.misplacedAttrs(placeOf(state)));
      const outside = tag.starts[0]?.parents ?? [];
      if (parents.some((parent) => parent.kind === "each" && !outside.includes(parent)))
        throw source.error(span, refusals.attrsInLoop);
      const placeholder = { ...standIn, text: "" };
      tag.calls.push({ node: placeholder, offset: 0, parents, objects: value.args.slice(1), state });
      tag.repeatsCall ||= at.isAfterCall;
      at.isAfterCall = true;
      tags.add(tag);
      return placeholder;
    },

    join(at, other, before) {
      at.isAfterCall ||= other.isAfterCall;
      const [tag, same] = [at.tag, other.tag];
      if (!tag || !same || same === tag || same === before.tag) return;
      // Each branch has begun a tag, and the text after them continues both.
      tag.starts.push(...same.starts);
      tag.written.push(...same.written);
      tag.calls.push(...same.calls);
      tag.repeatsCall ||= same.repeatsCall;
      if (tags.delete(same)) tags.add(tag);
    },
  });
  return { body, tags };
}

function isBetweenAttributes({ mode, tag, conditional }: State): boolean {
  return (mode === "beforeName" || mode === "afterName") && !tag.startsWith("/") && conditional === undefined;
}

function placeOf(state: State): string {
  if (state.mode === "beforeValue") return "as an attribute's value";
  return state.tag.startsWith("/") ? "in an end tag" : describe(state);
}

function readText(node: NodeOf<"text">, at: Position, parents: readonly Parent[]) {
  const mark = (offset: number) => ({ node, offset: Math.max(0, offset), parents });
  moveOver(at, node.text, ({ mode, start, end, endedTag }, state) => {
    // If `raw` has begun the tag's name, the tag is first seen in the rest of it.
    if ((mode === "text" && state.mode === "tagName") || (mode === "tagName" && !at.tag)) {
      at.tag = {
        starts: [mark(mode === "text" ? end - 1 : start)],
        written: [],
        calls: [],
        ends: [],
        repeatsCall: false,
      };
      at.isAfterCall = false;
    } else if (endedTag !== undefined) {
      at.tag?.ends.push(mark(start));
      at.tag = undefined;
    } else if (mode === "name" && end > start) {
      // The state has the name in lower case, but in XML the case matters.
      const name = state.xml ? node.text.slice(start, end) : state.attribute;
      at.tag?.written.push({ ...mark(start), name, isAfterCall: at.isAfterCall });
    }
  });
  return node;
}
