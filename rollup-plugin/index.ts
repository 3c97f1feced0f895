import type { Plugin } from "rollup";
import { checkOptions } from "../src/options.js";
import { Compiler } from "./compiler.js";
import { loadMisencoded } from "./files.js";
import { GENERATED_ID, QUERY, SCRIPT_ID, TEMPLATE_ID, VERBATIM_ID, withoutQuery } from "./ids.js";
import { transformScript } from "./inline/index.js";
import type { PluginOptions } from "./options.js";
import { resolveImport } from "./resolve.js";
import { isRuntimeFile, RUNTIME_SPECIFIERS } from "./runtime.js";
import { type Host, viteHooks } from "./vite.js";

export type { PluginOptions };

/**
 * Compiles imported and inline templates, in Rollup and in Vite.
 *
 * @example
 * export default { input: "main.js", plugins: [sigilate()] };
 */
export default function sigilate(options: PluginOptions = {}): Plugin {
  checkOptions(options, "plugin");
  const host: Host = {
    compiler: new Compiler(options, process.cwd()),
    isVite: false,
    isDevServer: false,
  };

  return {
    name: "sigilate",
    ...viteHooks(host, (project) => new Compiler(options, project)),

    buildStart() {
      host.compiler.supplied.startBuild();
    },

    resolveId: {
      filter: { id: [RUNTIME_SPECIFIERS, options.include ? /\.\w+(?:\?|$)/ : QUERY] },
      handler(specifier, importer) {
        return resolveImport(this, host, specifier, importer);
      },
    },

    load: {
      filter: { id: [GENERATED_ID, TEMPLATE_ID] },
      async handler(id) {
        const load = host.compiler.generated.get(id);
        if (load) return asModule(await load(this));
        const file = withoutQuery(id);
        const isBuilt = host.isVite && !host.isDevServer && !VERBATIM_ID.test(id);
        return isBuilt && host.compiler.selection.isTemplate(file) ? loadMisencoded(file) : null;
      },
    },

    transform: {
      // The option `include` can name any extension.
      filter: {
        id: {
          include: options.include ? /./ : [TEMPLATE_ID, SCRIPT_ID],
          exclude: [VERBATIM_ID, GENERATED_ID],
        },
      },
      async handler(code, id) {
        // Older releases of both bundlers know no filters.
        if (VERBATIM_ID.test(id) || GENERATED_ID.test(id)) return null;
        if (isRuntimeFile(id)) return { moduleSideEffects: false };
        const { compiler } = host;
        const file = withoutQuery(id);
        if (compiler.selection.isTemplate(file))
          return asModule(await compiler.compileFile(this, { id, file }, code));
        return compiler.selection.isScript(file) ? transformScript(this, compiler, { id, file, code }) : null;
      },
    },

    /** Only a watcher tells the cache that an included file has changed. */
    shouldTransformCachedModule({ id, code }) {
      const { selection, dependents } = host.compiler;
      const isOurs = selection.isTemplate(withoutQuery(id)) || code.includes("?sigilate=");
      return isOurs && !(this.meta.watchMode && dependents.has(id)) ? true : null;
    },
  };
}

/** Rolldown goes by the extension unless it is told the type. */
const asModule = <Module>(module: Module) => ({ ...module, moduleSideEffects: false, moduleType: "js" });
