import { functionNotExported, moduleNotLoaded } from "../diagnostics/catalogue/files.js";
import type { Problem, Warning } from "../diagnostics/problem.js";
import type { HostFunction } from "../ir/nodes.js";
import type { LiveOptions } from "../link/live.js";
import { Project, type ProjectOptions } from "../link/project.js";
import type { Unit } from "../link/unit.js";
import { loadedModule, loadModule } from "./modules.js";

export interface Import extends NonNullable<HostFunction["module"]> {
  name: string;
  unit: Unit;
}

type Imported = LiveOptions["imported"];

const importerOf = ({ unit }: Import) => unit.source.filename ?? "";

/** What a template reaches. Compiling is synchronous and loading a module is not, so this comes first. */
export class Survey {
  readonly units: Unit[];
  readonly #project: Project;

  constructor(text: string, options: ProjectOptions) {
    this.#project = new Project(options);
    this.units = [...this.#project.linkAll(this.#project.entry(text))];
  }

  get warnings(): Warning[] {
    return this.units.flatMap(({ source }) => source.warnings);
  }

  get imports(): Import[] {
    return this.units.flatMap((unit) =>
      [...unit.hosts].flatMap(({ name, module }) => (module ? [{ ...module, name, unit }] : [])),
    );
  }

  /** Supplies what `#import` names. It is a promise only if a module must first be loaded. */
  loadImports(): Imported | Promise<Imported> {
    const missing = this.imports.filter((wanted) => !loadedModule(wanted.specifier, importerOf(wanted)));
    return missing.length === 0 ? this.#supply() : this.#load(missing).then(() => this.#supply());
  }

  async #load(imports: Import[]): Promise<void> {
    for (const wanted of imports) {
      await loadModule(wanted.specifier, importerOf(wanted)).catch((cause) =>
        this.#refuse(wanted, moduleNotLoaded(wanted.specifier, cause), { cause }),
      );
    }
  }

  #supply(): Imported {
    for (const wanted of this.imports) {
      const { specifier, name } = wanted;
      const exports = loadedModule(specifier, importerOf(wanted));
      if (typeof exports?.[name] !== "function") {
        this.#refuse(wanted, functionNotExported(name, specifier, functionNames(exports)));
      }
    }
    return (specifier, name, importer = "") => loadedModule(specifier, importer)?.[name];
  }

  #refuse({ unit, span }: Import, problem: Problem, details?: ErrorOptions): never {
    return this.#project.reaching(unit, () => {
      throw Object.assign(unit.source.error(span, problem), details);
    });
  }
}

export function functionNames(functions: Record<string, unknown> = {}): string[] {
  return Object.keys(functions).filter((name) => typeof functions[name] === "function");
}
