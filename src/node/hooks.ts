import { Buffer } from "node:buffer";
import { writeSync } from "node:fs";
import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compilation } from "../compiler/compilation.js";
import { Compiler } from "../compiler/compiler.js";
import { dialectOfFile, type Language } from "../compiler/language.js";
import { precompileFile } from "../compiler/module.js";
import type { Warning } from "../diagnostics/problem.js";
import { DiskHost, readEntry } from "./disk-host.js";
import { isIncludable } from "./walk.js";

/** Modules import the runtime by its URL, so that a template need not lie where "sigilate" can be resolved. */
const RUNTIME = new URL("../../runtime/index.js", import.meta.url).href;

/** The query in which an includer says how a file is to be compiled, whatever its extension. */
const INCLUDED = "sigilate";
type Included = { language?: Language; root?: string };

const reported = new Set<string>();

function onWarning({ message }: Warning): void {
  // Hooks run in a thread, whose console loses what it has not passed on when the program ends.
  if (!reported.has(message)) writeSync(2, `warning: ${message}\n`);
  reported.add(message);
}

const compiler = new Compiler({});
let latest: { host: DiskHost; compilation: Compilation } | undefined;

/** A program's own import sees the files as they are now. Node.js loads their includes straight after. */
function compilationFor(isIncluded: boolean): NonNullable<typeof latest> {
  const known = latest?.host.cwd === process.cwd() ? latest : undefined;
  if (known && isIncluded) return known;
  const host = known?.host ?? new DiskHost({ onWarning });
  latest = { host, compilation: compiler.start(host) };
  return latest;
}

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  const included = new URL(url).searchParams.get(INCLUDED);
  if (included === null && dialectOfFile(path) === undefined) return next(url, context);
  return { format: "module", source: compileModule(path, JSON.parse(included ?? "{}")), shortCircuit: true };
};

function compileModule(path: string, { language, root }: Included): string {
  const { host, compilation } = compilationFor(language !== undefined);
  const file = compilation.link({ ...readEntry(compilation, host.locate(path, root)), language });
  const { code, map } = precompileFile(file, {
    runtime: RUNTIME,
    isTemplate: isIncludable,
    importFile({ path, language, root }) {
      const url = pathToFileURL(path);
      const included: Included = { language, root: root === undefined ? undefined : host.absolute(root) };
      url.searchParams.set(INCLUDED, JSON.stringify(included));
      return url.href;
    },
  });
  file.source.warnings.forEach(onWarning);

  const mapText = JSON.stringify({ ...map, sources: [pathToFileURL(path).href] });
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(mapText).toString("base64")}\n`;
}
