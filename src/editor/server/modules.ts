import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
import { isAbsolute } from "../../compiler/paths.js";
import type { Declaration } from "../../dialects/shared/editor/results.js";
import { isFile, isRelative, withSlashes } from "../../node/paths.js";
import { type ModuleExports, readExports } from "./exports.js";

/** Finds the JavaScript and TypeScript modules that templates import. It reads them, and never runs them. */
export class Modules {
  readonly #parsed = new Map<string, { text: string; exports: ModuleExports }>();

  constructor(private readonly unsaved: ReadonlyMap<string, string>) {}

  isMissing(specifier: string, importer: string): boolean {
    return isRelative(specifier) && this.#find(specifier, importer) === undefined;
  }

  /** `visited` ends a circle of modules that export each other's names. */
  exportsOf(specifier: string, importer: string, visited: string[] = []): Declaration[] {
    const path = this.#find(specifier, importer);
    if (path === undefined || visited.includes(path)) return [];
    const { own, forwarded } = this.#read(path);
    const others = forwarded.flatMap(({ specifier: from, names }) => {
      const offered = this.exportsOf(from, path, [...visited, path]);
      if (names === undefined) return offered.filter(({ name }) => name !== "default");
      return names.map(
        ({ exported, imported }): Declaration => ({
          kind: "function",
          ...offered.find(({ name }) => name === imported),
          name: exported,
        }),
      );
    });
    return [...own, ...others];
  }

  #find(specifier: string, importer: string): string | undefined {
    try {
      const url = isAbsolute(specifier)
        ? pathToFileURL(specifier)
        : resolve(specifier, pathToFileURL(importer).href);
      const path = withSlashes(fileURLToPath(url));
      // A bundler also finds a TypeScript source by the name of its output, or by a name without an extension.
      const candidates = [
        path,
        path.replace(/js(x?)$/, "ts$1"),
        `${path}.ts`,
        `${path}.js`,
        path.replace(/js$/, "d.ts"),
      ];
      return candidates.find((one) => this.unsaved.has(one) || isFile(one));
    } catch {
      // The specifier names no package, or one that is built in.
      return undefined;
    }
  }

  #read(path: string): ModuleExports {
    const known = this.#parsed.get(path);
    try {
      const text = this.unsaved.get(path) ?? readFileSync(path, "utf8");
      if (known?.text === text) return known.exports;
      const exports = readExports(path, text);
      this.#parsed.set(path, { text, exports });
      return exports;
    } catch {
      // A module that is being edited keeps the exports that it had when it last parsed.
      return known?.exports ?? { own: [], forwarded: [] };
    }
  }
}
