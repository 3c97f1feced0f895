import { assign, binary, call, effect, literal, read, record, variable } from "../../../ir/build.js";
import { runtimeFunction } from "../../../ir/functions.js";
import type { Expression, NodeOf, Statement } from "../../../ir/nodes.js";

const lookAhead = runtimeFunction("lookAhead", "any", { pure: false, takes: ["result"], cheap: true });
const isLastItem = runtimeFunction("isLastItem", "boolean", { pure: false, cheap: true });

/** Lowers the `@loop` of an `#each`. The loop counts and looks ahead only if its body asks for that. */
export class LoopState {
  readonly #number = variable("number");
  readonly #items = variable("items");
  #counts = false;
  #looksAhead = false;

  /** Returns undefined for a name that is not a member. */
  member(name: string): Expression | undefined {
    const number = read(this.#number);
    this.#counts = true;
    if (name === "number") return number;
    if (name === "first") return binary("===", number, literal(1));
    if (name !== "last") return undefined;
    this.#looksAhead = true;
    return call(isLastItem, [read(this.#items), number]);
  }

  asObject(): Expression {
    return record(["first", "last", "number"].map((name) => [name, this.member(name) as Expression]));
  }

  /** Adds to a lowered loop what its body needs. */
  track(loop: NodeOf<"each">): Statement[] {
    if (!this.#counts) return [loop];
    const { items, body, span } = loop;
    const count = (value: Expression) => effect(assign(this.#number, value), span);
    return [
      count(literal(0)),
      {
        ...loop,
        items: this.#looksAhead ? assign(this.#items, call(lookAhead, [items], span)) : items,
        body: [count(binary("+", read(this.#number), literal(1))), ...body],
      },
    ];
  }
}
