// The library is newer than Handlebars 4.7, and removes other white space in a chain of `else if` tags. This
// file has it treat a chain as that release does.

import * as library from "@handlebars/parser";
import type { Block, Content, Program } from "./ast.js";

/** The library's types leave this visitor out. */
interface Library {
  WhitespaceControl: new (options: {
    ignoreStandalone?: boolean;
  }) => { accept(program: Program): void; BlockStatement(block: Block): unknown };
}

const nextInChain = (block: Block | undefined) =>
  block?.inverse?.chained ? (block.inverse.body[0] as Block) : undefined;

/** Applies `~`, and removes the lines of tags that stand alone. */
export function removeWhiteSpace(program: Program, ignoreStandalone: boolean | undefined): void {
  const visitor = new (library as unknown as Library).WhitespaceControl({ ignoreStandalone });
  const visitBlock = visitor.BlockStatement.bind(visitor);
  const kept = new Map<Content, string>();

  visitor.BlockStatement = (block) => {
    // From the second `else if` on, a branch ends with the `~` of its own tag, and not of the closing one.
    const second = nextInChain(nextInChain(block));
    if (second) second.closeStrip = second.openStrip;
    const result = visitBlock(block);
    // The closing tag, which is dealt with after this, keeps its indentation even if it stands alone.
    for (let link = nextInChain(block); link; link = nextInChain(link)) {
      for (const last of [link.program?.body.at(-1), link.inverse?.body.at(-1)])
        if (last?.type === "ContentStatement") kept.set(last, last.value);
    }
    return result;
  };
  visitor.accept(program);
  for (const [content, value] of kept) content.value = value;
}
