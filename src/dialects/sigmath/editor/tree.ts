import type { Span } from "../../../diagnostics/problem.js";
import type { Document } from "../../shared/editor/document.js";
import type { Location } from "../../shared/editor/results.js";
import { touches } from "../../shared/editor/spans.js";
import type {
  Branch,
  Entry,
  Expression,
  ImportDeclaration,
  Node,
  Statement,
  Tag,
  Template,
  TypeText,
  UsedName,
} from "../ast.js";
import { parse } from "../parse/index.js";
import { childrenOf, isTag, walk } from "../walk.js";

export type AnyNode =
  Template | Statement | Branch | Tag<"open"> | Expression | Entry | UsedName | ImportDeclaration | TypeText;
export type NodeOf<Kind extends AnyNode["kind"]> = Extract<AnyNode, { kind: Kind }>;

/** What has data, variables and slots of its own: a file without its components, or one component. */
export type Unit = Template | NodeOf<"define">;

export interface Cursor {
  tree: Tree;
  offset: number;
  /** The nodes around the offset, from the template inwards. */
  path: AnyNode[];
  node: AnyNode;
  /** Undefined in the template's own text. */
  tag: (AnyNode & Tag) | undefined;
  unit: Unit;
  /** The innermost node of a kind in `path`. */
  parent<Kind extends AnyNode["kind"]>(kind: Kind): NodeOf<Kind> | undefined;
}

/** One question may need the tree several times. */
const roots = new WeakMap<Document, Template>();

/** The syntax tree of a document, with the searches that an editor needs. */
export class Tree {
  readonly root: Template;

  constructor(
    readonly document: Document,
    readonly text = document.text,
  ) {
    if (text !== document.text) this.root = parse(text);
    else {
      this.root = roots.get(document) ?? parse(text);
      roots.set(document, this.root);
    }
  }

  /** Every node of a kind, in source order. With `unit`, only those that belong to it. */
  all<Kind extends AnyNode["kind"]>(kind: Kind, unit?: Unit): NodeOf<Kind>[] {
    const found: NodeOf<Kind>[] = [];
    walk(
      unit ?? this.root,
      (node) => node.kind === kind && found.push(node as NodeOf<Kind>),
      (node) => (unit && node !== unit && node.kind === "define" ? [] : childrenOf(node)),
    );
    return found;
  }

  /** At the edge between two nodes, the cursor is on the later one. */
  cursorAt(offset: number): Cursor {
    const path: AnyNode[] = [];
    for (let node: Node | undefined = this.root; node; ) {
      path.push(node as AnyNode);
      node = childrenOf(node).findLast(({ span }) => touches(span, offset));
    }
    const parent: Cursor["parent"] = (kind) =>
      path.findLast((node): node is NodeOf<typeof kind> => node.kind === kind);
    const [node, tag] = [path.at(-1) as AnyNode, path.findLast(isTag)];
    return { tree: this, offset, path, node, tag, unit: parent("define") ?? this.root, parent };
  }

  locate(span: Span): Location {
    return { path: this.document.path, text: this.text, span };
  }

  /** The text of a span on one line. */
  quote({ start, end }: Span): string {
    return this.text.slice(start, end).replace(/\s+/g, " ");
  }
}
