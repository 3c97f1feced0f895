import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import { call, literal } from "../../../ir/build.js";
import { raw, required } from "../../../ir/common.js";
import type * as ir from "../../../ir/nodes.js";
import type { Settings } from "../../dialect.js";
import type { Expression, Node, Statement, Tag } from "../ast.js";
import { asCondition } from "./conversions.js";
import { EXPRESSIONS, type LowerExpression } from "./expressions/index.js";
import { errorSpan } from "./spans.js";
import type { Survey } from "./survey.js";
import { type LowerStatement, STATEMENTS } from "./tags/index.js";
import { Variables } from "./variables.js";

const isUnclosedTag = (node: Node | Tag | undefined) => !!node && "closed" in node && !node.closed;

/** The names that hold in a file and in all its components. */
export interface FileScope {
  /** The host's functions and the imported ones, by the names that the template calls. */
  hosts: Map<string, ir.HostFunction>;
  /** The defined and used components by their names here. One whose `#use` is faulty has no target. */
  components: Map<string, { path: string; part: string } | undefined>;
}

/** The state of lowering one template or component. The files in tags/ and expressions/ lower their children through it. */
export class Lowering {
  readonly variables: Variables;
  readonly hosts: FileScope["hosts"];
  readonly components: FileScope["components"];
  /** In the format of `date`, a backslash makes a letter literal, so it deserves no warning. */
  inDateFormat = false;

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    facts: Survey,
    file: FileScope,
  ) {
    this.variables = new Variables(source, facts);
    this.hosts = file.hosts;
    this.components = file.components;
  }

  body(nodes: Statement[]): ir.Statement[] {
    const body: ir.Statement[] = [];
    for (const node of nodes) {
      if (isUnclosedTag("branches" in node ? node.branches[0]?.tag : node)) {
        // The tag has taken in markup, so the escaping pass cannot know where it is. A `return` stops it here.
        this.source.structureIsGuessed = true;
        body.push({ kind: "return", span: node.span });
      }
      const lowered = (STATEMENTS[node.kind] as LowerStatement)(node, this);
      if (!Array.isArray(lowered)) body.push(lowered);
      else for (const statement of lowered) body.push(statement);
    }
    return body;
  }

  /** `mayBeMissing` turns `strict` off, for a condition or the left side of `??`. */
  expression(node: Expression, mayBeMissing = false): ir.Expression {
    return (EXPRESSIONS[node.kind] as LowerExpression)(node, this, mayBeMissing);
  }

  condition(node: Expression): ir.Expression {
    return asCondition(this.expression(node, true), errorSpan(node));
  }

  /** Lowers an expression of a tag. After a syntax fault it is only the parser's guess, and is not checked. */
  inTag(tag: Tag, node: Expression, as: "expression" | "condition" = "expression"): ir.Expression {
    return tag.faulty ? this.placeholder : this[as](node);
  }

  /** Stands in for a faulty expression. It is raw, so that the escaping pass finds no second fault in it. */
  get placeholder(): ir.Expression {
    return call(raw, [literal("")]);
  }

  /** Under `strict`, makes a missing value an error that quotes `name`, or else the span's text. */
  required(value: ir.Expression, span: Span, mayBeMissing: boolean, name?: string): ir.Expression {
    if (!this.settings.strict || mayBeMissing) return value;
    const quoted = name ?? this.source.text.slice(span.start, span.end);
    return call(required, [value, literal(quoted.slice(0, 60))], span);
  }
}
