import { GENERATOR, generate, type Options, type State } from "astring";
import type { Source } from "../diagnostics/source.js";
import type { SourceMap } from "../results.js";
import type { ES } from "./estree.js";
import { encodeSegment, type Segment } from "./mappings.js";
import { TextBuffer } from "./text-buffer.js";

/** A mapped node is an identifier or a literal that the source map ties to an offset in the template. */
export type Mapped = (ES.Identifier | ES.Literal) & { offset?: number };

/** This node stands for statements that are already text, inside a syntax tree that is not yet printed. */
interface PrintedStatements {
  type: "PrintedStatements";
  printout: Printout;
}

/** Prints a syntax tree, and holds the code and its source map. */
export class Printout {
  readonly code = new TextBuffer();
  #line = 0;
  /** The current line starts at this offset in the code. */
  #lineStart = 0;
  /** The first segment is encoded last, since it depends on what is printed before this code. */
  #first: Segment | undefined;
  #last: Segment | undefined;
  readonly #laterSegments = new TextBuffer();

  constructor(
    private readonly source: Source,
    body: ES.Program["body"],
    indent: string,
  ) {
    const options = { output: this, generator: PRINTER, indent };
    generate({ type: "Program", sourceType: "module", body } as ES.Program, options as unknown as Options);
  }

  write(token: string): void {
    this.code.write(token);
    if (token.charCodeAt(token.length - 1) !== 10) return;
    this.#line++;
    this.#lineStart = this.code.length;
  }

  /** Maps the next token to `offset` in the template. */
  map(offset: number): void {
    const { line, column } = this.source.position(offset);
    const last = this.#last;
    if (last?.line === this.#line && last.sourceLine === line - 1 && last.sourceColumn === column - 1) return;
    this.#addSegment({
      line: this.#line,
      column: this.code.length - this.#lineStart,
      sourceLine: line - 1,
      sourceColumn: column - 1,
    });
  }

  /** Adds code that was printed earlier. It starts on a line of its own, so that its columns stay right. */
  append(other: Printout): void {
    if (this.code.length > this.#lineStart) this.write("\n");
    if (other.#first && other.#last) {
      this.#addSegment({ ...other.#first, line: this.#line + other.#first.line });
      this.#laterSegments.append(other.#laterSegments);
      this.#last = { ...other.#last, line: this.#line + other.#last.line };
    }
    this.code.append(other.code);
    this.#line += other.#line;
    this.#lineStart = this.code.length;
  }

  /** Wraps the printed code as one statement of a larger tree. */
  toStatement(): ES.Statement {
    this.code.flush();
    this.#laterSegments.flush();
    const node: PrintedStatements = { type: "PrintedStatements", printout: this };
    return node as unknown as ES.Statement;
  }

  sourceMap(): SourceMap {
    const { filename = "template", text } = this.source;
    const mappings = this.#first ? encodeSegment(this.#first) + this.#laterSegments.toString() : "";
    return { version: 3, sources: [filename], sourcesContent: [text], names: [], mappings };
  }

  #addSegment(segment: Segment): void {
    if (this.#last) this.#laterSegments.write(encodeSegment(segment, this.#last));
    else this.#first = segment;
    this.#last = segment;
  }
}

const printoutOf = (state: State) => state.output as unknown as Printout;

const SLICE_LENGTH = 65_536;

/** Escaping a very long string all at once would hold two more copies of it. */
function writeInSlices(text: string, state: State): void {
  state.write('"');
  for (let from = 0; from < text.length; from += SLICE_LENGTH) {
    state.write(JSON.stringify(text.slice(from, from + SLICE_LENGTH)).slice(1, -1));
  }
  state.write('"');
}

const MAX_SIMPLE_LENGTH = 1000;

/** Returns the code of a name or a short literal that is not in the source map. */
function simpleToken(node: ES.Node): string | undefined {
  if ((node as Mapped).offset !== undefined) return undefined;
  if (node.type === "Identifier") return node.name;
  if (node.type !== "Literal") return undefined;
  const { value } = node;
  return typeof value === "string" && value.length > MAX_SIMPLE_LENGTH ? undefined : JSON.stringify(value);
}

type Printers = Record<ES.Node["type"], (node: ES.Node, state: State) => void>;

const PRINTER = {
  ...GENERATOR,
  Identifier(node: Mapped & ES.Identifier, state: State) {
    if (node.offset !== undefined) printoutOf(state).map(node.offset);
    state.write(node.name);
  },
  Literal(node: Mapped & ES.SimpleLiteral, state: State) {
    if (node.offset !== undefined) printoutOf(state).map(node.offset);
    const { value } = node;
    if (typeof value === "string" && value.length > SLICE_LENGTH) writeInSlices(value, state);
    else state.write(JSON.stringify(value));
  },
  /** Most of the code is calls on names and short literals, and each token that is written has a cost. */
  CallExpression(node: ES.SimpleCallExpression, state: State) {
    const callee = simpleToken(node.callee);
    if (callee === undefined || node.optional)
      return GENERATOR.CallExpression.call(this, node as never, state);
    const printout = printoutOf(state);
    let pending = `${callee}(`;
    for (let index = 0; index < node.arguments.length; index++) {
      const argument = node.arguments[index] as ES.Expression;
      const token = simpleToken(argument);
      pending += index > 0 ? `, ${token ?? ""}` : (token ?? "");
      if (token !== undefined) continue;
      printout.write(pending);
      pending = "";
      (this as unknown as Printers)[argument.type](argument, state);
    }
    printout.write(`${pending})`);
  },
  PureCall({ call }: { call: ES.SimpleCallExpression }, state: State) {
    state.write("/* @__PURE__ */ ");
    GENERATOR.CallExpression.call(this, call as never, state);
  },
  PrintedStatements(node: PrintedStatements, state: State) {
    printoutOf(state).append(node.printout);
  },
};
