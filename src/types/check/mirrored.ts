import type { Span } from "../../diagnostics/problem.js";
import type { Marked } from "../../dialects/mirror.js";
import type { Layout } from "./layout.js";
import type { Program, RawType, SyntaxNode } from "./program.js";
import { Type } from "./type.js";

/** A template whose mirror TypeScript has loaded. */
export class Mirrored {
  constructor(
    readonly source: string,
    readonly path: string,
    readonly layout: Layout,
    readonly program: Program,
  ) {}

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  typeOf(part: Marked): Type | undefined {
    return this.#wrap(this.program.checker.getTypeAtLocation(this.#nodeOf(part)));
  }

  /** The type that the place of a part asks for. */
  expectedOf(part: Marked): Type | undefined {
    return this.#wrap(this.program.checker.getContextualType(this.#nodeOf(part)));
  }

  #nodeOf(part: Marked): SyntaxNode {
    const { start, end } = this.layout.placeOf(part);
    const holding = (child: SyntaxNode) => (child.pos <= start && end <= child.end ? child : undefined);
    let node = this.program.syntaxOf(this.path);
    for (let child = node.forEachChild(holding); child; child = node.forEachChild(holding)) node = child;
    return node;
  }

  #wrap(raw: RawType | undefined): Type | undefined {
    return raw && new Type(this.program, raw);
  }
}
