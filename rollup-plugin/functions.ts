// The option `functions`: the compiler has to know the module's exports without running it.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { extractAssignedNames } from "@rollup/pluginutils";
import type { ExportNamedDeclaration, Program } from "estree";
import type { PluginContext } from "rollup";
import { isFile } from "./host.js";
import { withoutQuery } from "./ids.js";
import { isTypeOnly, nameIn, parseScript } from "./syntax.js";

export interface Functions {
  file: string;
  names: string[];
  /** The module, and those whose exports it passes on. */
  sources: string[];
}

export class FunctionsReader {
  /** A dev server asks for every template, and the files seldom change. */
  readonly #parsed = new Map<string, { code: string; program: Program }>();

  async read(bundler: PluginContext, path: string, project: string): Promise<Functions> {
    const plain = resolve(project, path);
    const file = isFile(plain) ? plain : await locate(bundler, path, join(project, "package.json"));
    const names = new Set<string>();
    const sources = new Set([file]);
    for (const source of sources) {
      for (const node of this.#parse(bundler, source).body) {
        if (isTypeOnly(node)) continue;
        if (node.type === "ExportNamedDeclaration") for (const name of namesOf(node)) names.add(name);
        if (node.type === "ExportAllDeclaration" && !node.exported)
          sources.add(await locate(bundler, String(node.source.value), source));
      }
    }
    names.delete("default");
    if (names.size === 0) bundler.error(`The functions module "${path}" has no named exports.`);
    return { file, names: [...names], sources: [...sources] };
  }

  #parse(bundler: PluginContext, file: string): Program {
    const code = readFileSync(file, "utf8");
    const known = this.#parsed.get(file);
    if (known?.code === code) return known.program;
    try {
      const program = parseScript(code, file);
      this.#parsed.set(file, { code, program });
      return program;
    } catch (error) {
      bundler.addWatchFile(file);
      return bundler.error(`Cannot read the exports of ${file}: ${(error as Error).message}`);
    }
  }
}

async function locate(bundler: PluginContext, specifier: string, importer: string): Promise<string> {
  const file = withoutQuery((await bundler.resolve(specifier, importer))?.id ?? "");
  return isFile(file) ? file : bundler.error(`Cannot find the functions module "${specifier}".`);
}

function namesOf({ declaration, specifiers }: ExportNamedDeclaration): string[] {
  if (declaration?.type === "VariableDeclaration")
    return declaration.declarations.flatMap(({ id }) => extractAssignedNames(id));
  if (declaration) return declaration.type === "FunctionDeclaration" ? [declaration.id.name] : [];
  return specifiers.filter((specifier) => !isTypeOnly(specifier)).map(({ exported }) => nameIn(exported));
}
