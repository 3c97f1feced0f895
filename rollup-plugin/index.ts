import { randomUUID } from "node:crypto";
import type { Plugin, SourceDescription } from "rollup";
import { checkOptions } from "../src/options.js";
import { usesRolldown } from "./bundler.js";
import { loadMisencoded } from "./host.js";
import { GENERATED_ID, HTML_ID, SCRIPT_ID, VERBATIM_ID, withoutQuery } from "./ids.js";
import { transformScript } from "./inline/index.js";
import { TemplateModules } from "./modules.js";
import type { PluginOptions } from "./options.js";
import { resolveImport } from "./resolve.js";
import { isRuntimeFile, RUNTIME_SPECIFIERS } from "./runtime.js";
import { type PluginState, viteHooks } from "./vite/hooks.js";

export type { PluginOptions };

/**
 * Compiles imported and inline templates, in Rollup, Rolldown and Vite.
 *
 * @example
 * export default { input: "main.js", plugins: [sigilate()] };
 */
export default function sigilate(options: PluginOptions = {}): Plugin {
  checkOptions(options, "plugin");
  const instance = randomUUID();
  const state: PluginState = {
    modules: new TemplateModules(options, process.cwd()),
    isVite: false,
    isDevServer: false,
  };
  const { extensions, pattern } = state.modules.selection;

  return {
    name: "sigilate",
    ...viteHooks(state, (project) => new TemplateModules(options, project)),

    buildStart() {
      state.modules.builds.start(this);
    },

    buildEnd() {
      state.modules.builds.end(this);
    },

    resolveId: {
      filter: { id: [RUNTIME_SPECIFIERS, options.include ? pattern : /[?#%]/] },
      handler(specifier, importer) {
        return resolveImport(this, state, specifier, importer);
      },
    },

    load: {
      filter: { id: [GENERATED_ID, extensions] },
      async handler(id) {
        const generated = state.modules.generated.get(id);
        if (generated) return asModule(await state.modules.load(this, id, generated));
        const file = withoutQuery(id);
        const isBuilt = usesRolldown(this) && !state.isDevServer && !VERBATIM_ID.test(id);
        return isBuilt && state.modules.selection.isTemplate(file) ? loadMisencoded(file) : null;
      },
    },

    transform: {
      // The option `include` can name any extension.
      filter: {
        id: {
          include: options.include ? /./ : [extensions, SCRIPT_ID],
          exclude: [VERBATIM_ID, GENERATED_ID],
        },
      },
      async handler(code, id) {
        // Older releases of both bundlers know no filters.
        if (VERBATIM_ID.test(id) || GENERATED_ID.test(id)) return null;
        if (isRuntimeFile(id)) return { moduleSideEffects: false };
        const { modules } = state;
        const file = withoutQuery(id);
        if (modules.selection.isScript(file)) return transformScript(this, modules, { id, file, code });
        // An imported HTML file has got a generated id, so this one is a page that Vite itself builds.
        if (!modules.selection.isTemplate(file) || (state.isVite && HTML_ID.test(id))) return null;
        // What another instance of the plugin has compiled is no longer a template.
        if ((this.getModuleInfo?.(id)?.meta.sigilate ?? instance) !== instance) return null;
        return {
          ...asModule(await modules.transform(this, { id, file }, code)),
          meta: { sigilate: instance },
        };
      },
    },

    /** Only a watcher tells the cache that an included file has changed. */
    shouldTransformCachedModule({ id, code }) {
      const { selection, watched } = state.modules;
      const isOurs = selection.isTemplate(withoutQuery(id)) || code.includes("?sigilate=");
      return isOurs && !(this.meta.watchMode && watched.has(id)) ? true : null;
    },
  };
}

/** Rolldown goes by the extension unless it is told the type. */
const asModule = (module: SourceDescription) => ({
  map: { mappings: "" as const },
  ...module,
  moduleSideEffects: false,
  moduleType: "js",
});
