import { unclosed } from "../../diagnostics/catalogue/general.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import { Scanner } from "../shared/scanner.js";

/** Text keeps its backslashes, because their meaning depends on where it stands. */
export interface Text {
  kind: "text";
  written: string;
  span: Span;
}

export interface Call {
  kind: "call";
  name: string;
  args: Part[][];
  span: Span;
}

export type Part = Text | Call | { kind: "variable"; name: Part[]; span: Span };

const ORDINARY = /[^\\${},]+/y;
const OPENING = /\$(?:[A-Za-z_]\w*)?\{/y;

/** `takesList` tells whether commas separate a function's arguments or are plain text. */
export function parse(source: Source, takesList: (name: string) => boolean): Part[] {
  const scanner = new Scanner(source);

  /** Reads up to one of `stops` that is outside any pair of braces in the text. */
  function parts(stops: string): Part[] {
    const found: Part[] = [];
    let start = scanner.at;
    let braces = 0;
    const endText = () => {
      const written = scanner.text.slice(start, scanner.at);
      if (written) found.push({ kind: "text", written, span: scanner.spanFrom(start) });
    };
    for (scanner.match(ORDINARY); !scanner.done; scanner.match(ORDINARY)) {
      const character = scanner.text.charAt(scanner.at);
      if (braces === 0 && stops.includes(character)) break;
      const opening = scanner.peek(OPENING);
      if (opening !== undefined) {
        endText();
        found.push(tag(opening));
        start = scanner.at;
        continue;
      }
      if (character === "{") braces++;
      else if (character === "}") braces--;
      scanner.at = Math.min(scanner.at + (character === "\\" ? 2 : 1), scanner.text.length);
    }
    endText();
    return found;
  }

  function tag(opening: string): Part {
    const start = scanner.at;
    scanner.at += opening.length;
    const head = scanner.spanFrom(start);
    const name = opening.slice(1, -1);
    const stops = name && takesList(name) ? ",}" : "}";
    const args: Part[][] = [];
    do args.push(source.nested(head, () => parts(stops)));
    while (scanner.eat(","));
    if (!scanner.eat("}")) {
      throw source.error(head, unclosed(`"${opening}"`, '"}"', "Write \\$ or \\{ for the character itself."));
    }
    const span = scanner.spanFrom(start);
    return name ? { kind: "call", name, args, span } : { kind: "variable", name: args.flat(), span };
  }

  return parts("");
}
