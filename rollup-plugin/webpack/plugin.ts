import { dirname } from "node:path";
import type { Compiler } from "webpack";
import type { Bundler } from "../bundler.js";
import { digestOf, GENERATED_ID, VERBATIM_ID } from "../ids.js";
import { TemplateModules } from "../modules.js";
import type { PluginOptions } from "../options.js";
import { isRuntimeFile, RUNTIME, RUNTIME_FILE } from "../runtime.js";
import type { Context, Run } from "./loader.js";
import { LOADER, runLoader } from "./run.js";

export function applyPlugin(compiler: Compiler, options: PluginOptions): void {
  const modules = new TemplateModules(options, compiler.context);
  const { selection, builds } = modules;
  // It is a part of each module's request, so no cache serves what was compiled with other options.
  const key = digestOf(
    JSON.stringify(options, (_, value) => (value instanceof RegExp ? String(value) : value)),
  );
  const meta = { watchMode: true };

  const isImported = { resourceQuery: { not: [VERBATIM_ID, GENERATED_ID] }, dependency: { not: ["url"] } };
  const templates = [
    { ...isImported, test: (file: string) => selection.extensions.test(file) && selection.isTemplate(file) },
    // A page that no module imports, such as the template of html-webpack-plugin, is not ours.
    {
      ...isImported,
      test: (file: string) => !selection.extensions.test(file) && selection.isTemplate(file),
      issuer: /./,
    },
  ];
  const scripts = { ...isImported, test: (file: string) => selection.isScript(file) && !isRuntimeFile(file) };
  const { rules } = compiler.options.module;
  // Loaders run from the last rule to the first, and of two settings the later one holds.
  rules.unshift(
    ...[...templates, scripts].map((rule) => ({
      ...rule,
      enforce: "pre" as const,
      use: { loader: LOADER, ident: `sigilate-${key}`, options: { plugin: key } },
    })),
  );
  rules.push(
    ...templates.map((rule) => ({ ...rule, type: "javascript/auto", sideEffects: false })),
    { resourceQuery: GENERATED_ID, sideEffects: false },
    // Without this condition, `#entities` is a CommonJS module, which cannot be dropped.
    { test: isRuntimeFile, resolve: { conditionNames: ["module", "import"] } },
  );

  const { resolve } = compiler.options;
  resolve.alias = Array.isArray(resolve.alias)
    ? [...resolve.alias, { name: RUNTIME, onlyModule: true, alias: RUNTIME_FILE }]
    : { [`${RUNTIME}$`]: RUNTIME_FILE, ...resolve.alias };

  compiler.hooks.thisCompilation.tap("sigilate", () => builds.start({ meta }));
  compiler.hooks.done.tap("sigilate", () => builds.end({ meta }));
  const plugin = { modules, key, meta, resolve: resolverOf(compiler) };
  compiler.hooks.compilation.tap("sigilate", (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap("sigilate", (context) => {
      const run: Run = (...args) => runLoader(plugin, ...args);
      Object.assign(context, { sigilate: { ...(context as Context).sigilate, [key]: run } });
    });
  });
}

function resolverOf(compiler: Compiler): Bundler["resolve"] {
  return (specifier, importer) =>
    new Promise((settle) => {
      const resolver = compiler.resolverFactory.get("normal", { dependencyType: "esm" });
      resolver.resolve({}, dirname(importer), specifier, {}, (_error, path) =>
        // A "#" in a path comes back escaped.
        settle(path ? { id: path.replace(/[\0\u200b]#/g, "#") } : null),
      );
    });
}
