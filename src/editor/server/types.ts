import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { LinkedFile } from "../../compiler/linked-file.js";
import type { Completions, Declaration } from "../../dialects/shared/editor/results.js";
import { withSlashes } from "../../node/paths.js";
import { TypeScriptHost } from "../../node/typescript/index.js";
import { TypeChecker } from "../../types/check/index.js";
import type { Diagnostic, Hover, Snapshot } from "../index.js";
import type { WorkspaceOptions } from "../workspace.js";

/** A hover repeats an expression before its type only if it is this short. */
const MAX_EXPRESSION_LENGTH = 60;

/** What the project's TypeScript knows of the templates. Without it, every answer is empty. */
export class Types {
  readonly host = new TypeScriptHost();
  readonly #checker: TypeChecker | undefined;
  #hasSaidMissing = false;

  constructor(
    private readonly connection: Connection,
    { untrusted, functionsModule }: WorkspaceOptions,
  ) {
    // A type can import any file, and a message could show what that holds.
    if (!untrusted)
      this.#checker = new TypeChecker(this.host, functionsModule && withSlashes(functionsModule));
  }

  async diagnose(snapshot: Snapshot): Promise<Diagnostic[]> {
    const diagnostics = await this.#ask(snapshot, async (checker, file) => {
      const faults = await checker.faults(file);
      if (faults === undefined) this.#sayMissing();
      return faults?.map(({ span, problem, isWarning }): Diagnostic => {
        const { code, reason, hint, message } = file.source.error(span, problem);
        return { severity: isWarning ? "warning" : "error", span, code, reason, hint, message };
      });
    });
    return diagnostics ?? [];
  }

  async hover(snapshot: Snapshot, offset: number): Promise<Hover | undefined> {
    const value = await this.#ask(snapshot, (checker, file) => checker.typeAt(file, offset));
    if (value === undefined) return undefined;
    const { span, type, description } = value;
    const expression = snapshot.text.slice(span.start, span.end);
    const signature = expression.length > MAX_EXPRESSION_LENGTH ? type : `${expression}: ${type}`;
    return { span, signature, description };
  }

  /** Improves a list of completions with the members of declared types. */
  async complete({ workspace, dialect }: Snapshot, found: Completions): Promise<Completions> {
    if (found.typed === undefined) return found;
    const { path, text, offset, merge } = found.typed;
    const answer = await this.#ask(workspace.open(path, text, dialect), (checker, file) =>
      checker.membersAt(file, offset),
    );
    const members = answer?.members.map(
      ({ name, type, isOptional, description }): Declaration => ({
        name,
        kind: "member",
        signature: `${name}${isOptional ? "?" : ""}: ${type}`,
        description,
      }),
    );
    return members?.length ? { span: found.span, items: merge(members) } : found;
  }

  /** A failure of TypeScript must not take the other answers with it. */
  async #ask<Answer>(
    { draft: { file }, path }: Snapshot,
    question: (checker: TypeChecker, file: LinkedFile) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    try {
      return this.#checker && file && (await question(this.#checker, file));
    } catch (error) {
      this.connection.console.error(`TypeScript failed on ${path}: ${(error as Error)?.stack}`);
      // The next question starts it afresh.
      this.host.close();
      return undefined;
    }
  }

  #sayMissing(): void {
    if (this.#hasSaidMissing) return;
    this.#hasSaidMissing = true;
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Info,
      message:
        'Declared types are not checked, because TypeScript 5.9 or later is not installed. Run "npm install --save-dev typescript".',
    });
  }
}
