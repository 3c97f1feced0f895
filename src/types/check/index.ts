// Has a project's own TypeScript check the mirrors of its templates.

import type { Span } from "../../diagnostics/problem.js";
import type { Marked } from "../../dialects/mirror.js";
import { type Fault, faultsOf } from "./faults.js";
import { type CheckedFile, hasMirror, MirrorFiles } from "./files.js";
import { Mirrored } from "./mirrored.js";
import type { CheckerHost, TypeScriptProject } from "./program.js";

export type { CheckedFile, Fault };

export interface TypedValue {
  span: Span;
  type: string;
  /** The comment on a member's declaration. */
  description?: string;
}

export interface TypedMember {
  /** After `$` or `$$`, it includes that sigil. */
  name: string;
  type: string;
  isOptional: boolean;
  description?: string;
}

/** Whether a file declares types, or includes a body that does. */
export function usesDeclaredTypes(file: CheckedFile): boolean {
  const { declared, includes } = file.secured;
  return (
    !!declared ||
    includes.some((include) => file.targetOf(include)?.file?.secured.declared?.data.has(include.part))
  );
}

/** TypeScript is not started for a file in which it could find nothing. */
const mayHaveTypes = (file: CheckedFile) => usesDeclaredTypes(file) || file.source.text.includes("$$");

/**
 * Lives as long as its driver. It takes linked files, so it sees the text that the compiler saw, saved or not.
 * A question about one file loads only its mirror and what that imports. Offsets are those of `file.source`.
 *
 * @example
 * const host = new TypeScriptHost();
 * const faults = await new TypeChecker(host).faults(compilation.link(entry));
 * host.close();
 */
export class TypeChecker {
  /** `functions` is the absolute path or the package name of the module that exports the option `functions`. */
  constructor(
    private readonly host: CheckerHost,
    private readonly functions?: string,
  ) {}

  /** Checks many files at once. One that has types, but no TypeScript to check them, gets undefined. */
  async check<File extends CheckedFile>(files: File[]): Promise<Map<File, Fault[] | undefined>> {
    const results = new Map<File, Fault[] | undefined>();
    const projects = new Map<TypeScriptProject, File[]>();
    for (const file of files) {
      const project = await this.#projectOf(file);
      results.set(file, project || !usesDeclaredTypes(file) ? [] : undefined);
      if (project) projects.set(project, [...(projects.get(project) ?? []), file]);
    }
    for (const [project, members] of projects) {
      for (const [file, mirrored] of this.#load(project, members)) results.set(file, faultsOf(mirrored));
    }
    return results;
  }

  async faults(file: CheckedFile): Promise<Fault[] | undefined> {
    return (await this.check([file])).get(file);
  }

  /** Describes the innermost value at an offset, unless nothing is known of it. */
  typeAt(file: CheckedFile, offset: number): Promise<TypedValue | undefined> {
    return this.#ask(file, (mirrored) => {
      const value = innermost(mirrored.mirror.all("value"), offset);
      const type = value && mirrored.typeOf(value);
      if (!value || !type || type.is("Any")) return undefined;
      const { span } = value.mark;
      const read = mirrored.mirror.all("member").find(({ mark }) => mark.span.end === span.end)?.mark;
      const member = read && mirrored.typeOf(read.owner)?.members.find(({ name }) => name === read.name);
      const description = member && mirrored.program.documentationOf(member.symbol);
      return { span, type: type.text, description: description || undefined };
    });
  }

  /**
   * Lists what could stand in place of the member's name at an offset, which may be empty or half typed:
   * after `$user.`, `$` or `$$`. `span` is the text that a choice replaces.
   */
  membersAt(file: CheckedFile, offset: number): Promise<{ span: Span; members: TypedMember[] } | undefined> {
    return this.#ask(file, (mirrored) => {
      const read = innermost(mirrored.mirror.all("member"), offset)?.mark;
      const owner = read && mirrored.typeOf(read.owner);
      if (!read || !owner || owner.isUnchecked) return undefined;
      const members = owner.members.map((member) => ({
        name: (read.sigil ?? "") + member.name,
        type: owner.typeOf(member).text,
        isOptional: member.isOptional,
        description: mirrored.program.documentationOf(member.symbol) || undefined,
      }));
      return { span: read.name || read.sigil ? read.span : { start: offset, end: offset }, members };
    });
  }

  /** A program lasts only until the next is loaded, so nothing may be awaited between loading and asking. */
  async #ask<Answer>(
    file: CheckedFile,
    question: (mirrored: Mirrored) => Answer,
  ): Promise<Answer | undefined> {
    const project = await this.#projectOf(file);
    const mirrored = project && this.#load(project, [file]).get(file);
    return mirrored && question(mirrored);
  }

  async #projectOf(file: CheckedFile): Promise<TypeScriptProject | undefined> {
    return hasMirror(file) && mayHaveTypes(file)
      ? this.host.projectOf(this.host.absolute(file.path))
      : undefined;
  }

  #load<File extends CheckedFile>(project: TypeScriptProject, files: File[]): Map<File, Mirrored> {
    const written = new MirrorFiles(this.host, this.functions);
    const mirrors = files.map((file) => ({ file, ...written.add(file) }));
    const program = project.load(written.roots, written.texts);
    return new Map(
      mirrors.map(({ file, path, mirror }) => [file, new Mirrored(file.source.text, path, mirror, program)]),
    );
  }
}

/** Of the parts whose text holds an offset or ends at it, returns the shortest. Of those, the last is narrowed most. */
function innermost<Part extends Marked>(parts: Part[], offset: number): Part | undefined {
  const length = ({ mark }: Part) => mark.span.end - mark.span.start;
  const holding = parts.filter(({ mark }) => mark.span.start <= offset && offset <= mark.span.end);
  return holding.sort((a, b) => length(b) - length(a)).at(-1);
}
