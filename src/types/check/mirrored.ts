import type { Span } from "../../diagnostics/problem.js";
import type { Marked } from "../../dialects/mirror.js";
import type { MirrorText } from "./mirror-text.js";
import type { RawType, SyntaxNode, TypeScriptProgram } from "./program.js";
import { TypeView } from "./type-view.js";

/** A template whose mirror TypeScript has loaded. */
export class Mirrored {
  constructor(
    readonly source: string,
    readonly path: string,
    readonly mirror: MirrorText,
    readonly program: TypeScriptProgram,
  ) {}

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  typeOf(part: Marked): TypeView | undefined {
    return this.#wrap(this.program.checker.getTypeAtLocation(this.#nodeOf(part)));
  }

  /** The type that the place of a part asks for. */
  expectedOf(part: Marked): TypeView | undefined {
    return this.#wrap(this.program.checker.getContextualType(this.#nodeOf(part)));
  }

  #nodeOf(part: Marked): SyntaxNode {
    const { start, end } = this.mirror.placeOf(part);
    const holding = (child: SyntaxNode) => (child.pos <= start && end <= child.end ? child : undefined);
    let node = this.program.syntaxOf(this.path);
    for (let child = node.forEachChild(holding); child; child = node.forEachChild(holding)) node = child;
    return node;
  }

  #wrap(raw: RawType | undefined): TypeView | undefined {
    return raw && new TypeView(this.program, raw);
  }
}
