import { errorMarkup } from "../text.js";

/** Each error has today's message and, if it existed then, that of 2006. `$` stands for the token. */
const MESSAGES = {
  word: ['Expression error: Unrecognized word "$".', 'Expression error: unrecognised word "$"'],
  punctuation: [
    'Expression error: Unrecognized punctuation character "$".',
    'Expression error: unrecognised punctuation character "$"',
  ],
  number: ["Expression error: Unexpected number.", "Expression error: unexpected number"],
  operator: ["Expression error: Unexpected $ operator.", "Expression error: unexpected $ operator"],
  operand: ["Expression error: Missing operand for $.", "Expression error: Missing operand for $"],
  closing: ["Expression error: Unexpected closing bracket.", "Expression error: unexpected closing bracket"],
  unclosed: ["Expression error: Unclosed bracket.", "Expression error: unclosed bracket"],
  stack: ["Expression error: Stack exhausted.", "Expression error: stack exhausted"],
  division: ["Division by zero.", "Division by zero"],
  domain: ["Invalid argument for $: < -1 or > 1."],
  logarithm: ["Invalid argument for ln: <= 0."],
  root: ["In sqrt: Result is not a number."],
} as const;

/**
 * Says why an expression has no value. It is only ever printed, so it does not extend `Error`, whose stack
 * trace costs time.
 */
export class ExpressionError {
  constructor(
    readonly kind: keyof typeof MESSAGES,
    readonly token = "",
  ) {}

  message(in2006?: boolean): string {
    const [today, then = today] = MESSAGES[this.kind];
    return (in2006 ? then : today).replace("$", () => this.token);
  }

  print(in2006?: boolean): string {
    return in2006 ? this.message(true) : errorMarkup(this.message());
  }
}

export function raise(kind: ExpressionError["kind"], token?: string): never {
  throw new ExpressionError(kind, token);
}

export function catchExpressionError<Result>(step: () => Result): Result | ExpressionError {
  try {
    return step();
  } catch (thrown) {
    if (thrown instanceof ExpressionError) return thrown;
    throw thrown;
  }
}
