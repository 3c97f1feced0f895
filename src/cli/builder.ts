import { basename, dirname, isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compilation } from "../compiler/compilation.js";
import { Compiler } from "../compiler/compiler.js";
import type { LinkedFile } from "../compiler/linked-file.js";
import { findModule } from "../node/packages.js";
import { isRelative, shortPath } from "../node/paths.js";
import { writeChanged } from "../node/write.js";
import { declareTypes } from "../types/index.js";
import { accessing } from "./io.js";
import { type OutputFolder, type RootedVariant, specifierOf } from "./output-folder.js";
import { Project } from "./project.js";
import type { Report } from "./report.js";
import type { Settings } from "./settings.js";

/** Writes the modules of templates and of all that they include. A later build writes only what has changed. */
export class Builder {
  readonly #compiler: Compiler;
  #compilation: Compilation | undefined;
  /** What each module of the last build imports, by its stem. Undefined for a module that failed. */
  #imports = new Map<string, RootedVariant[] | undefined>();

  constructor(
    private readonly out: OutputFolder,
    private readonly settings: Settings,
  ) {
    this.#compiler = new Compiler(settings);
  }

  isOutdated(): boolean {
    return this.#compilation?.isOutdated() ?? true;
  }

  /** Makes the next build generate every module. */
  forget(): void {
    this.#imports.clear();
  }

  /** Builds what has changed or failed since the last time, and returns how many modules that made. */
  build(paths: string[], report: Report): number {
    const project = new Project(this.settings, report, this.#compiler);
    const { compilation } = project;
    const outdated = this.#compilation?.outdatedPaths(compilation);
    const before = this.#imports;
    this.#compilation = compilation;
    this.#imports = new Map();
    let made = 0;

    const pending = paths.map((path) => this.out.defaultVariant(path));
    for (const variant of pending) {
      const stem = this.out.stem(variant);
      if (this.#imports.has(stem)) continue;
      const imports = report.attempt(() => {
        // An unchanged file is linked too, so that the compilation notices when it does change.
        const file = project.link(variant.path, variant.root, variant.language);
        const unchanged = outdated?.has(file.path) ? undefined : before.get(stem);
        if (unchanged) return unchanged;
        const written = this.#write(stem, variant, file, project);
        made++;
        return written;
      });
      this.#imports.set(stem, imports);
      for (const imported of imports ?? []) pending.push(imported);
    }
    return made;
  }

  /** Returns the variants that the module imports. */
  #write(stem: string, variant: RootedVariant, file: LinkedFile, project: Project): RootedVariant[] {
    const { functionsModule = "" } = this.settings;
    const from = (target: string) => specifierOf(dirname(stem), target);
    const importModule = (specifier: string) => {
      if (!isRelative(specifier)) {
        // A package's own dependencies may be out of reach from the output.
        const own = project.host.isInPackage(variant.path) && findModule(specifier, variant.path);
        return own ? from(own) : specifier;
      }
      const url = new URL(specifier, pathToFileURL(variant.path));
      return from(fileURLToPath(url)) + url.search + url.hash;
    };
    const imports = new Map<string, RootedVariant>();
    const { code, map } = project.precompile(file, {
      functions: isAbsolute(functionsModule) ? from(functionsModule) : functionsModule,
      importFile: ({ path, language, root }) => {
        const included = { ...this.out.defaultVariant(resolve(path)), language };
        if (root !== undefined) included.root = variant.root;
        const module = `${this.out.stem(included)}.js`;
        imports.set(module, included);
        return from(module);
      },
      importModule,
    });

    const name = `${basename(stem)}.js`;
    const outputs = {
      ".d.ts": declareTypes(file, importModule),
      ".js.map": JSON.stringify({ ...map, file: name, sources: [from(variant.path)] }),
      // The module is written last, so that a watcher which sees it finds the other files ready.
      ".js": `${code}//# sourceMappingURL=${encodeURIComponent(name)}.map\n`,
    };
    for (const [extension, content] of Object.entries(outputs)) {
      accessing("write", shortPath(stem + extension), () => writeChanged(stem + extension, content));
    }
    return [...imports.values()];
  }
}
