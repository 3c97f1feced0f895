// node --import sigilate/register app.js
// bun --preload sigilate/register app.js

import module from "node:module";

// Bun and Deno both accept `module.register`, and then ignore it.
const { Bun, Deno } = globalThis as { Bun?: { plugin(plugin: object): unknown }; Deno?: object };

/** Both can require an ES module. With a top-level `await`, Node.js could no longer require this one. */
const requireModule = module.createRequire(import.meta.url);

if (Bun) {
  Bun.plugin(requireModule("../../rollup-plugin/bun/index.js").default({ handlebars: true }));
} else if (Deno) {
  const { registerHooks } = module as { registerHooks?(hooks: object): void };
  if (registerHooks === undefined) {
    throw new Error(
      'This release of Deno cannot import templates. Upgrade it, or run "sigilate build" and import the modules that it writes.',
    );
  }
  registerHooks({ load: requireModule("./hooks.js").load });
} else {
  module.register("./hooks.js", import.meta.url);
}
