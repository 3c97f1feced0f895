/** Tells `parseInfix` how to read a language's operands and operators. */
export interface InfixGrammar<Operator, Operand> {
  operand(): Operand;
  /** Consumes the next binary operator, if one follows. */
  operator(): Operator | undefined;
  /** A higher level binds tighter. Equal levels go from left to right. */
  level(operator: Operator): number;
  combine(operator: Operator, left: Operand, right: Operand): Operand;
}

/** Parses operands joined by binary operators. It does not recurse, so a chain may be of any length. */
export function parseInfix<Operator, Operand>(grammar: InfixGrammar<Operator, Operand>): Operand {
  const waiting: { left: Operand; operator: Operator; level: number }[] = [];
  let operand = grammar.operand();
  for (;;) {
    const operator = grammar.operator();
    const level = operator === undefined ? -Infinity : grammar.level(operator);
    for (let top = waiting.at(-1); top !== undefined && top.level >= level; top = waiting.at(-1)) {
      operand = grammar.combine(top.operator, top.left, operand);
      waiting.pop();
    }
    if (operator === undefined) return operand;
    waiting.push({ left: operand, operator, level });
    operand = grammar.operand();
  }
}
