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
import { withInlineMap } from "./inline-map.js";
import { isIncludable } from "./walk.js";

/** Modules import the runtime by its URL, so that a template need not lie where "sigilate" can be resolved. */
const RUNTIME = new URL("../../runtime/index.js", import.meta.url).href;

/** The query in which an includer says how a file is to be compiled, whatever its extension. */
const INCLUDED = "sigilate";
type Included = { language?: Language; root?: string };

// Deno refuses a package's URL that holds an encoded comma or slash.
const encode = (included: Included) => Buffer.from(JSON.stringify(included)).toString("base64url");
const decode = (query: string): Included => JSON.parse(Buffer.from(query, "base64url").toString());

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

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  const included = new URL(url).searchParams.get(INCLUDED);
  if (included === null && dialectOfFile(path) === undefined) return next(url, context);
  return {
    format: "module",
    source: compileModule(path, included ? decode(included) : {}),
    shortCircuit: true,
  };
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
      url.searchParams.set(INCLUDED, encode(included));
      return url.href;
    },
  });
  file.source.warnings.forEach(onWarning);

  return withInlineMap(code, { ...map, sources: [pathToFileURL(path).href] });
}
