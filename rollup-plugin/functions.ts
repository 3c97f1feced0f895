// The compiler has to know the exports of a module of functions or of helpers without running it.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Program } from "estree";
import { isFile } from "../src/node/paths.js";
import { parseScript } from "../src/node/script.js";
import type { Bundler } from "./bundler.js";
import { exportsOf } from "./exported.js";
import { withoutQuery } from "./ids.js";

export interface Functions {
  file: string;
  names: string[];
  /** The module, and those that were read to learn what it exports. */
  sources: string[];
}

export class FunctionsReader {
  /** A dev server asks for every template, and the files seldom change. */
  readonly #parsed = new Map<string, { code: string; program: Program }>();

  async read(bundler: Bundler, path: string, project: string): Promise<Functions> {
    const plain = resolve(project, path);
    const file = isFile(plain) ? plain : await locate(bundler, path, join(project, "package.json"));
    const sources = new Set<string>();
    const exported = await exportsOf(file, {
      parse: (source) => {
        sources.add(source);
        return this.#parse(bundler, source);
      },
      locate: (specifier, importer) => locate(bundler, specifier, importer),
    });
    if (exported.size === 0) bundler.error(`The functions module "${path}" has no named exports.`);
    const names = [...exported].flatMap(([name, mayBeFunction]) => (mayBeFunction ? [name] : []));
    return { file, names, sources: [...sources] };
  }

  #parse(bundler: Bundler, file: string): Program {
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

async function locate(bundler: Bundler, specifier: string, importer: string): Promise<string> {
  const file = withoutQuery((await bundler.resolve(specifier, importer))?.id ?? "");
  return isFile(file) ? file : bundler.error(`Cannot find the functions module "${specifier}".`);
}
