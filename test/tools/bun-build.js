// Runs in Bun, and prints the outcome of a build as one line. `Bun.build` cannot watch, so with `repeats`
// the same plugin builds again for each line of input.

import sigilate from "sigilate/bun";

const { instances, repeats, ...settings } = JSON.parse(process.argv[2], (_, value) =>
  value?.pattern ? new RegExp(value.pattern, value.flags) : value,
);
const plugins = instances.map((options) => sigilate(options));

async function build() {
  const { logs } = await Bun.build({
    entrypoints: ["main.js"],
    outdir: "dist",
    naming: "[name].mjs",
    target: "node",
    sourcemap: "linked",
    throw: false,
    plugins,
    ...settings,
  });
  const textsOf = (level) => logs.filter((log) => log.level.startsWith(level)).map((log) => Bun.inspect(log));
  console.log(JSON.stringify({ error: textsOf("error").join("\n") || undefined, warnings: textsOf("warn") }));
}

await build();
if (repeats) for await (const _ of console) await build();
