import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { options, positionals, refuse, usage } from "./lib/options.js";

const sections = [
  "render",
  "interpreter",
  "handlebars",
  "compile",
  "memory",
  "build",
  "editor",
  "startup",
  "server",
  "stream",
  "size",
];

function chooseSections() {
  const unknown = positionals.find((name) => name !== "all" && !sections.includes(name));
  if (unknown !== undefined) refuse(`There is no section "${unknown}".`);
  if (positionals.includes("all")) return sections;
  if (positionals.length > 0) return positionals;
  return options.workload || options.engine ? ["render"] : ["render", "interpreter"];
}

if (options.help) {
  console.log(usage);
} else {
  // A process each, so that no section runs on what another left in the heap or in V8's feedback.
  for (const section of chooseSections()) {
    const file = fileURLToPath(new URL(`sections/${section}.js`, import.meta.url));
    // Otherwise V8 would hand a compiler the functions that it generated the round before.
    const uncached = section === "compile" ? ["--no-compilation-cache"] : [];
    const flags = [...process.execArgv, "--expose-gc", ...uncached];
    const { status } = spawnSync(process.execPath, [...flags, file, ...process.argv.slice(2)], {
      stdio: "inherit",
    });
    if (status !== 0) process.exit(status ?? 1);
  }
}
