// These are the nodes of `@handlebars/parser`, whose own types do not let `type` tell them apart.

export interface Location {
  start: { line: number; column: number };
  end: { line: number; column: number };
}

export interface Path {
  type: "PathExpression";
  /** Says that the path starts with `@`. */
  data: boolean;
  /** Counts its leading `../`. */
  depth: number;
  parts: string[];
  original: string;
  loc: Location;
}

export interface Literal {
  type: `${"String" | "Number" | "Boolean" | "Null" | "Undefined"}Literal`;
  original: string | number | boolean | null | undefined;
  loc: Location;
}

export interface Arguments {
  params: Operand[];
  hash?: { pairs: { key: string; value: Operand }[] };
  loc: Location;
}

export interface Call extends Arguments {
  path: Path | Literal;
}

export type Operand = Path | Literal | (Call & { type: "SubExpression" });

export interface Program {
  body: Tag[];
  blockParams?: string[];
  /** Says that the program is the rest of an `else` chain. */
  chained?: boolean;
}

export interface Block extends Call {
  type: "BlockStatement" | "DecoratorBlock";
  program?: Program;
  inverse?: Program;
  /** These say on which sides the opening and the closing tag have a `~`. */
  openStrip: unknown;
  closeStrip: unknown;
}

export interface Partial extends Arguments {
  type: "PartialStatement" | "PartialBlockStatement";
  name: Operand;
  program?: Program;
  indent?: string;
}

export type Mustache = Call & { type: "MustacheStatement"; escaped: boolean };

export type Content = { type: "ContentStatement"; value: string; loc: Location };

export type Tag =
  Block | Partial | Mustache | Content | { type: "CommentStatement" | "Decorator"; loc: Location };
