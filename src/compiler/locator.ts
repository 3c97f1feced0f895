import type { TemplateError } from "../../runtime/errors/error.js";
import { normalizePath } from "../../runtime/strings/path.js";
import {
  fileNotFound,
  fileNotRead,
  fileNotResolved,
  outsideRoot,
} from "../diagnostics/catalogue/includes.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Source } from "../diagnostics/source.js";
import type { Compilation } from "./compilation.js";
import { folderOf, isAbsolute, isInside, joinPath } from "./paths.js";
import type { ParsedFile } from "./stages.js";

/** Stops a step that needs the host's answers about embedded files. The step is run again once they are known. */
export class Unresolved extends Error {
  constructor(readonly answers: unknown[]) {
    super("A host that resolves with promises needs linkAsync.");
  }
}

export async function whenResolved<Result>(step: () => Result): Promise<Result> {
  for (;;) {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Unresolved)) throw error;
      await Promise.all(error.answers);
    }
  }
}

/** Finds the files that a template names by a constant, and reads those that it embeds. */
export class Locator {
  constructor(
    private readonly compilation: Compilation,
    private readonly root: string,
  ) {}

  /** Returns the text of each embedded file by its name, and adds its path to `paths`. */
  readEmbeds({ embeds, source }: ParsedFile, paths: string[]): Map<string, string> {
    const { compilation } = this;
    const answers = embeds.map(({ embeds: name }) => compilation.resolve(name, source.filename));
    if (answers.some((answer) => answer instanceof Promise)) throw new Unresolved(answers);

    const texts = new Map<string, string>();
    for (const { embeds: name, span } of embeds) {
      if (texts.has(name)) continue;
      const path = this.find(name, source);
      if (!this.isAllowed(path)) throw source.error(span, outsideRoot(name));
      let text: string | undefined;
      try {
        text = compilation.read(path, this.root);
      } catch (cause) {
        throw unreadable(cause, name, span, source);
      }
      if (text === undefined) throw source.error(span, this.notFound(name, path, source));
      texts.set(name, text.replace(/^\ufeff/, ""));
      paths.push(path);
    }
    return texts;
  }

  /** Reads embedded files without waiting for the host. One that only the host can find counts as empty. */
  peekEmbeds({ embeds, source }: ParsedFile): Map<string, string> {
    const textOf = (name: string) => {
      const path = joinPath(folderOf(source.filename), name);
      if (!this.isAllowed(path)) return "";
      this.compilation.dependencies.add(normalizePath(source.filename ?? ""), path);
      return this.compilation.read(path, this.root) ?? "";
    };
    return new Map(embeds.map(({ embeds: name }) => [name, textOf(name)]));
  }

  isAllowed(path: string, fromRoot?: boolean): boolean {
    return !(this.compilation.compiler.options.untrusted || fromRoot) || isInside(this.root, path);
  }

  /** Returns the path that a constant name means, and notes that the file of `source` depends on it. */
  find(name: string, { filename }: Source, fromRoot?: boolean): string {
    const plain =
      isAbsolute(name) && !fromRoot
        ? normalizePath(name)
        : joinPath(fromRoot ? this.root : folderOf(filename), name);
    const answer = fromRoot ? undefined : this.compilation.resolve(name, filename);
    if (answer instanceof Promise) throw new Unresolved([answer]);
    const path = typeof answer === "string" ? answer : plain;
    // A file that appears at the plain path may win over the one that the host has found.
    for (const candidate of [plain, path]) {
      if (this.isAllowed(candidate, fromRoot))
        this.compilation.dependencies.add(normalizePath(filename ?? ""), candidate);
    }
    return path;
  }

  /** The host may know why a name leads nowhere, as when a package does not export the file. */
  notFound(name: string, path: string, { filename }: Source, fromRoot?: boolean): Problem {
    const { compilation } = this;
    const answer = fromRoot ? undefined : compilation.resolve(name, filename);
    return typeof answer === "object" && "failure" in answer
      ? fileNotResolved(name, answer.failure)
      : fileNotFound(name, path, !!compilation.host.read && !compilation.host.isEmpty);
  }
}

export function unreadable(cause: unknown, name: string, span: Span, source: Source): TemplateError {
  const isOutside = (cause as { code?: unknown } | null)?.code === "outside-root";
  return Object.assign(source.error(span, isOutside ? outsideRoot(name) : fileNotRead(name, cause)), {
    cause,
  });
}
