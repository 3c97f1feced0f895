import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Compilation } from "../src/compiler/compilation.js";
import { Compiler } from "../src/compiler/compiler.js";
import { isInside } from "../src/compiler/paths.js";
import type { Bundler } from "./bundler.js";
import { type Functions, FunctionsReader } from "./functions.js";
import { handlebarsPaths } from "./handlebars.js";
import { BundlerHost } from "./host.js";
import { withSlashes } from "./ids.js";
import type { PluginOptions } from "./options.js";
import { SuppliedSources } from "./supplied.js";

/** What the modules of one build share. */
export interface Build {
  compilation: Compilation;
  host: BundlerHost;
  functions: Functions | undefined;
  helpers: Functions | undefined;
  /** Set if the bundler needs to hear of each file only once. A watcher needs the whole list of each module. */
  alreadyWatched: Set<string> | undefined;
}

/** Keeps one compiler for the plugin's whole life, and starts a compilation for each build. */
export class Builds {
  readonly supplied = new SuppliedSources();
  /** A dev server has no builds, and must see the files as they are at each request. */
  isDevServer = false;
  readonly #compiler: Compiler;
  readonly #functions = new FunctionsReader();
  /** By `keyOf`, then by the folder from which files are named. */
  readonly #running = new WeakMap<object, Map<string, Build>>();

  constructor(
    private readonly options: PluginOptions,
    private readonly project: string,
  ) {
    this.#compiler = new Compiler(options);
  }

  start(bundler: Pick<Bundler, "meta">): void {
    this.supplied.startBuild();
    if (!this.isDevServer) this.#running.set(keyOf(bundler), new Map());
  }

  end(bundler: Pick<Bundler, "meta">): void {
    this.#running.delete(keyOf(bundler));
  }

  /** The build for a template with this root. Outside a running build, each call gets a new one. */
  async current(bundler: Bundler, root: string): Promise<Build> {
    const { options, project } = this;
    // Names that start with ".." could not be told to lie inside a root above the project.
    const base = isInside(withSlashes(root), withSlashes(project)) ? root : project;
    const running = this.#running.get(keyOf(bundler));
    const read = (path: string | undefined) =>
      path === undefined || running?.has(base) ? undefined : this.#functions.read(bundler, path, project);
    const paths = handlebarsPaths(options);
    const [functions, helpers] = [await read(options.functions), await read(paths.helpers)];
    // Another module may have started the build while this one read the functions.
    const known = running?.get(base);
    if (known) return known;

    const host = new BundlerHost(bundler, this.supplied, base, !!options.untrusted);
    host.searchFolders = paths.partials?.map((path) => {
      const folder = resolve(project, path);
      if (!existsSync(folder)) bundler.error(`Cannot find the folder of partials "${path}".`);
      return host.nameOf(folder);
    });
    const compilation = this.#compiler.start(host, functions?.names, helpers?.names);
    const alreadyWatched = bundler.meta?.watchMode ? undefined : new Set<string>();
    const build = { compilation, host, functions, helpers, alreadyWatched };
    running?.set(base, build);
    return build;
  }
}

/** Tells apart the builds that use one plugin at the same time, since each has a resolver of its own. */
const keyOf = (bundler: Pick<Bundler, "meta"> & { environment?: object }): object =>
  bundler.environment ?? bundler.meta;
