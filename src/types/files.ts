// Joins the shapes of files that include each other. Each file is inferred once, however many include it.

import type { DeclaredTypes } from "../ir/declared.js";
import type { NodeOf } from "../ir/nodes.js";
import { type FileBody, inferFile, type Passed } from "./infer.js";
import type { Shape } from "./shape.js";
import { addShortcuts } from "./shortcuts.js";

/** What inference needs of a linked file. */
export interface TypedFile {
  readonly secured: FileBody & {
    parts: ReadonlyMap<string, FileBody>;
    /** Whether its names match the data's keys in any case. */
    ignoresCase: boolean;
    declared: DeclaredTypes | undefined;
  };
  /** Whether it is compiled with the option `strict`. */
  readonly isStrict: boolean;
  targetOf(include: NodeOf<"include">): { file?: TypedFile } | undefined;
  /** This file and all that it reaches by constant names, without entering those that are `known`. */
  reach(known: { has(file: TypedFile): boolean }): TypedFile[];
}

/** A file's shape depends only on the files that it reaches, so it holds for every includer. */
const shapes = new WeakMap<TypedFile, Shapes>();

/** The shapes of the data of a file's components by name, and under undefined that of its own data. */
type Shapes = Map<string | undefined, Shape>;

/** The shapes of a file's data, with links to the arguments of the files that it includes. */
export function inferData(entry: TypedFile): Shapes {
  const inferred = entry.reach(shapes).flatMap((file) =>
    [[undefined, file.secured] as const, ...file.secured.parts].map(([part, body]) => {
      const isRecursive = (include: NodeOf<"include">) =>
        file.targetOf(include)?.file === file && include.part === part;
      return { file, part, ...inferFile(body, isRecursive) };
    }),
  );
  for (const { file, part, data } of inferred)
    shapes.set(file, (shapes.get(file) ?? new Map()).set(part, data));

  /** For each argument, the shapes in its includers' data that are required if it is. */
  const sources = new Map<Shape, Shape[]>();
  const passedOn = new Set<Shape>();
  for (const { file, passed } of inferred) {
    const dataOf = (include: NodeOf<"include">) => {
      const included = file.targetOf(include)?.file;
      return included && shapes.get(included)?.get(include.part);
    };
    const named = passed.flatMap((value) => expandSpread(value, dataOf(value.include)));
    for (const { include, name, within, shape, inCase, needed } of named) {
      const data = dataOf(include);
      const whole = name === undefined ? data : data?.members.get(name);
      const argument = whole && within ? within(whole) : whole;
      if (argument === undefined) continue;
      shape.passedAs.push({ argument, inCase });
      passedOn.add(shape);
      const known = sources.get(argument) ?? [];
      known.push(...needed);
      sources.set(argument, known);
    }
  }

  const required = new Set([...sources.keys()].filter((argument) => argument.required));
  for (const shape of required) {
    shape.required = true;
    for (const source of sources.get(shape) ?? []) required.add(source);
  }
  addShortcuts(passedOn);
  return shapes.get(entry) as Shapes;
}

/** A spread value passes one of its members for each argument that the included file's `data` has. */
function expandSpread(passed: Passed, data: Shape | undefined): Passed[] {
  const { spread, shape, needed } = passed;
  if (!spread) return [passed];
  if (!data || shape.isTooDeep) return [];
  return [...data.members]
    .filter(([name, argument]) => argument.used && !spread.replaced.has(name))
    .map(([name]) => {
      const member = shape.member(name);
      member.use();
      const isOnlySource = spread.optional?.has(name) === false && !passed.inCase;
      return { ...passed, name, shape: member, needed: isOnlySource ? [member, ...needed] : [] };
    });
}
