import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Compilation } from "../compiler/compilation.js";
import { Compiler } from "../compiler/compiler.js";
import type { Language } from "../compiler/language.js";
import type { LinkedFile } from "../compiler/linked-file.js";
import { type ModuleOptions, precompileFile, type TemplateModule } from "../compiler/module.js";
import { functionNames } from "../compiler/renderable.js";
import { moduleNotFound } from "../diagnostics/catalogue/files.js";
import { DiskHost, readEntry } from "../node/disk-host.js";
import { importsOf } from "../node/imports.js";
import { isRelative } from "../node/paths.js";
import { isIncludable } from "../node/walk.js";
import { accessing } from "./io.js";
import type { Report } from "./report.js";
import type { Settings } from "./settings.js";

/** The templates on disk as one run of a command sees them. Their warnings go to its report. */
export class Project {
  readonly host: DiskHost;
  readonly compilation: Compilation;
  readonly #reported = new Set<LinkedFile>();

  constructor(
    settings: Settings,
    private readonly report: Report,
    compiler = new Compiler(settings),
  ) {
    this.host = new DiskHost({ ...settings, onWarning: report.warn });
    this.compilation = compiler.start(this.host, functionNames(settings.functions));
  }

  /** Takes absolute paths. */
  link(path: string, root?: string, language?: Language): LinkedFile {
    return this.compilation.link({ ...this.#read(path, root), language });
  }

  /** Returns what can be made of a file that `link` refuses, unless the parser had to guess at its blocks. */
  draft(path: string): LinkedFile | undefined {
    const entry = this.#read(path);
    const { file } = this.compilation.linker(entry).linkDraft(entry);
    return file?.source.structureIsGuessed ? undefined : file;
  }

  #read(path: string, root?: string) {
    const location = this.host.locate(path, root);
    return accessing("read", location.filename, () => readEntry(this.compilation, location));
  }

  /** Generates a file's module, and reports the warnings of all that it reaches. */
  precompile(entry: LinkedFile, options?: ModuleOptions): TemplateModule {
    for (const file of entry.reach(this.#reported)) {
      this.#reported.add(file);
      // This is only a warning, because the module may be generated later, or found by a bundler's rules.
      for (const { specifier, span, importer } of importsOf(file)) {
        if (isRelative(specifier) && !moduleExists(specifier, importer))
          file.source.warn(span, moduleNotFound(specifier));
      }
      file.source.warnings.forEach(this.report.warn);
    }
    const module = precompileFile(entry, { functions: "", isTemplate: isIncludable, ...options });
    entry.source.warnings.forEach(this.report.warn);
    return module;
  }
}

/** TypeScript names a module by the JavaScript file that it will become. */
function moduleExists(specifier: string, importer: string): boolean {
  const sources = ["ts", "tsx"].map((extension) => specifier.replace(/(?<=\.[cm]?)js$/, extension));
  return [specifier, ...sources].some((name) => existsSync(new URL(name, pathToFileURL(importer))));
}
