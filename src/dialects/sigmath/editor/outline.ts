import type { Span } from "../../../diagnostics/problem.js";
import type { Document } from "../../shared/editor/document.js";
import type { NameKind, OutlineItem } from "../../shared/editor/results.js";
import type { Statement, Tag } from "../ast.js";
import { Tree } from "./tree.js";

const MAX_NAME_LENGTH = 60;

export function outline(document: Document): OutlineItem[] {
  const tree = new Tree(document);
  const contentOf = ({ span }: Tag) => tree.quote(span).replace(/^\{\{~? ?| ?\/? ?~?\}\}$/g, "");

  function itemsOf(node: Statement): OutlineItem[] {
    const children = "branches" in node ? node.branches.flatMap(({ body }) => body.flatMap(itemsOf)) : [];
    const item = (kind: NameKind, head: Span, name = tree.quote(head)): OutlineItem[] => {
      const short = name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name;
      // A name that is yet to be typed has no item.
      return name.trim() ? [{ name: short, kind, span: node.span, head, children }] : children;
    };
    const block = (kind: NameKind, tag: Tag) => item(kind, tag.span, contentOf(tag));
    switch (node.kind) {
      case "define":
        return item("component", node.branches[0].tag.part.span);
      case "assign":
        return item("variable", node.target.span);
      case "capture":
        return item("variable", node.branches[0].tag.target.span);
      case "include":
        return item("file", node.path.span, `> ${tree.quote(node.path.span)}`);
      case "layout": {
        const { span } = node.branches[0].tag.path;
        return item("file", span, `#layout ${tree.quote(span)}`);
      }
      case "data":
        return item("type", node.span, "#data");
      case "import":
      case "use":
      case "embed":
        return block("file", node);
      case "slot":
      case "fill":
        return block("slot", node.branches[0].tag);
      case "if":
      case "each":
      case "await":
        return block("tag", node.branches[0].tag);
      default:
        return children;
    }
  }
  return tree.root.body.flatMap(itemsOf);
}
