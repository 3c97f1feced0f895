// The hooks that only Vite calls. Its types are not imported, since users of Rollup do not have them.

import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { isInside } from "../../src/compiler/paths.js";
import { usesRolldown } from "../bundler.js";
import { withSlashes } from "../ids.js";
import type { TemplateModules } from "../modules.js";
import { RUNTIME } from "../runtime.js";
import { leaveTemplatesOut } from "./optimiser.js";
import { packagesImportingTemplates } from "./packages.js";

interface ModuleNode {
  /** Undefined until the module has been transformed without an error. */
  isSelfAccepting?: boolean;
}

interface Environment {
  moduleGraph: { getModuleById(id: string): ModuleNode | undefined };
  hot: { send(message: { type: "full-reload" }): void };
}

export interface PluginState {
  modules: TemplateModules;
  isVite: boolean;
  isDevServer: boolean;
}

export function viteHooks(state: PluginState, modulesFor: (project: string) => TemplateModules): object {
  let { project } = state.modules;
  return {
    // Inline templates must be seen before TypeScript is stripped, for their positions to be the file's.
    enforce: "pre",

    config({ root = "" }: { root?: string }) {
      project = resolve(root);
      // Vite does not look into templates for dependencies, and would reload the page on meeting this one.
      return isInstalled(project) ? { optimizeDeps: { include: [RUNTIME] } } : undefined;
    },

    configEnvironment(
      this: { meta?: object } | undefined,
      name: string,
      { consumer }: { consumer?: string },
    ) {
      const { extensions } = state.modules.selection;
      const optimizeDeps = leaveTemplatesOut(extensions, usesRolldown(this));
      if (consumer === "client" || name === "client") return { optimizeDeps };
      // A server leaves packages to Node.js, which cannot import a template.
      return { optimizeDeps, resolve: { noExternal: packagesImportingTemplates(project, extensions) } };
    },

    configResolved({ root, command }: { root: string; command: string }) {
      state.isVite = true;
      state.isDevServer = command === "serve";
      // A build resolves the config again for each environment, perhaps while another is under way.
      if (state.modules.project !== resolve(root)) state.modules = modulesFor(resolve(root));
      state.modules.builds.isDevServer = state.isDevServer;
    },

    configureServer({ watcher }: { watcher: { add(path: string): void } }) {
      const { watched } = state.modules;
      watched.watch = (file) => {
        if (!isInside(withSlashes(project), file)) watcher.add(file);
      };
    },

    hotUpdate(
      this: { environment: Environment },
      { type, file, modules }: { type: string; file: string; modules: ModuleNode[] },
    ) {
      const { moduleGraph, hot } = this.environment;
      const ids = state.modules.watched.dependentsOf(file, type !== "update");
      const dependents = ids.flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      if (dependents.length === 0) return undefined;
      // Vite sends no update for a module that has never worked, which would leave the overlay up.
      if (dependents.some((module) => module.isSelfAccepting === undefined))
        hot.send({ type: "full-reload" });
      return [...new Set([...modules, ...dependents])];
    },
  };
}

/** A linked package is served from its sources, and one that the project cannot find by the plugin. */
function isInstalled(project: string): boolean {
  try {
    return /[\\/]node_modules[\\/]/.test(createRequire(join(project, "package.json")).resolve(RUNTIME));
  } catch {
    return false;
  }
}
