import { TemplateError } from "../../runtime/errors/error.js";
import type { Warning } from "../diagnostics/problem.js";

export const EXIT = { success: 0, faulty: 1, unable: 2 } as const;

const STYLES = { bold: 1, dim: 2, error: 31, warning: 33 };

/** All that a run says about itself. It goes to standard error, so that standard output is only the result. */
export class Report {
  status: number = EXIT.success;
  readonly #counts = { error: 0, warning: 0 };
  /** Many templates can lead to one faulty partial. */
  readonly #said = new Set<string>();

  readonly warn = ({ message }: Pick<Warning, "message">): void => this.#say("warning", message);

  error(thrown: unknown): void {
    if (thrown instanceof TemplateError) {
      for (const { message } of [thrown, ...(thrown.others ?? [])]) this.fail(message);
    } else {
      this.fail(thrown instanceof Error ? thrown.message : String(thrown), EXIT.unable);
    }
  }

  fail(message: string, status: number = EXIT.faulty): void {
    this.status = Math.max(this.status, status);
    this.#say("error", message);
  }

  /** Reports what `step` throws and goes on, so that one run finds every error. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.error(error);
      return undefined;
    }
  }

  note(message: string): void {
    process.stderr.write(`${message}\n`);
  }

  /** A closing line, on a terminal or after a problem: success in a script is silent. */
  summarise(done: string, always = false): void {
    const problems = Object.entries(this.#counts).flatMap(([kind, n]) => (n > 0 ? [count(n, kind)] : []));
    if (problems.length > 0) this.note(`${done}; ${problems.join(", ")}.`);
    else if (always || process.stderr.isTTY) this.note(`${done}.`);
  }

  #say(kind: "error" | "warning", message: string): void {
    const [heading = "", ...lines] = message.split("\n");
    if (this.#said.has(heading)) return;
    this.#said.add(heading);
    this.#counts[kind]++;
    const details = lines.map((line) =>
      line.replace(
        /^( +\d* \|)(?:(\s+)(\^+)$)?/,
        (_, gutter, indent = "", carets) =>
          paint("dim", gutter) + indent + (carets ? paint(kind, carets) : ""),
      ),
    );
    // An error starts with its position, as editors and build tools expect.
    const label = kind === "warning" ? `${paint(kind, "warning:")} ` : "";
    this.note([label + paint("bold", heading), ...details].join("\n"));
  }
}

export const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

function paint(style: keyof typeof STYLES, text: string): string {
  const hasColour = process.stderr.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}
