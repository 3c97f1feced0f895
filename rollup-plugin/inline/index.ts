// Each inline template becomes a module of its own, with a source map into the script that imports it.

import type { Program } from "estree";
import MagicString from "magic-string";
import type { SourceDescription } from "rollup";
import { languageOf } from "../../src/compiler/language.js";
import { isTypeOnly, nameIn, parseScript } from "../../src/node/script.js";
import type { Bundler } from "../bundler.js";
import { generatedId } from "../ids.js";
import type { TemplateModules } from "../modules.js";
import { RUNTIME } from "../runtime.js";
import { type Findings, findInline, type Site } from "./find.js";
import { InlineSource } from "./source.js";

const IMPORTS_PACKAGE = /\bfrom\s*["']sigilate["']/;

/** What the package only passes on from the runtime. */
const RUNTIME_EXPORTS = new Set(["raw", "TemplateError"]);

export interface Script {
  id: string;
  file: string;
  code: string;
}

export async function transformScript(
  bundler: Bundler,
  modules: TemplateModules,
  script: Script,
): Promise<SourceDescription | null> {
  const { code } = script;
  const program = IMPORTS_PACKAGE.test(code) ? parse(bundler, script) : undefined;
  if (program === undefined) return null;

  const { sites, imports } = findInline(program);
  const edited = new MagicString(code);
  let prefix = "sigil_";
  while (code.includes(prefix)) prefix += "_";

  for (const declaration of imports) narrowImport(edited, declaration);
  for (const [index, site] of sites.entries()) {
    const id = await compileSite(bundler, modules, script, site);
    edited.overwrite(site.node.start, site.node.end, `${prefix}${index}`);
    edited.appendLeft(imports[0]?.node.start ?? 0, `import ${prefix}${index} from ${JSON.stringify(id)};`);
  }
  if (!edited.hasChanged()) return null;
  const map = edited.generateMap({ hires: "boundary", source: script.file, includeContent: true });
  return { code: edited.toString(), map: map.toString() };
}

function parse(bundler: Bundler, { code, file }: Script): Program | undefined {
  try {
    return parseScript(code, file);
  } catch (error) {
    // A later plugin may know this syntax, and the templates still work, only with the compiler.
    if (/\bsigil\b/.test(code)) bundler.warn(`Cannot look for inline templates: ${(error as Error).message}`);
    return undefined;
  }
}

/** Returns the id of a module whose default export takes the template's place. */
async function compileSite(
  bundler: Bundler,
  modules: TemplateModules,
  script: Script,
  site: Site,
): Promise<string> {
  const { id, file } = script;
  // An inline template has the language of a template without a name.
  const request = { id, file, language: languageOf(undefined, {}) };
  const read = (name: string) => new InlineSource(script.code, name, site.node.quasi);
  const { code, map, hasParts } = await modules.compile(bundler, request, read);
  // An id follows the content, so that no cache serves a template from before an edit.
  const define = (kind: string, module: SourceDescription) => {
    const generated = generatedId(file, kind, code + map.mappings);
    modules.generated.set(generated, { file, module });
    return bundler.specifierOfGenerated?.(generated) ?? generated;
  };

  const plain = define("inline", { code, map: { ...map, sources: [file], sourcesContent: [script.code] } });
  if (site.isOnlyCalled) return plain;
  const forms = hasParts ? "{ bytes, stream, parts }" : "{ bytes, stream }";
  const whole = `import render, ${forms} from ${JSON.stringify(plain)};
export default /* @__PURE__ */ Object.assign(render, ${forms});`;
  return define("inline-forms", { code: whole });
}

/** Keeps the compiler out of the bundle unless something of it is still used. */
function narrowImport(edited: MagicString, { node, kept }: Findings["imports"][number]): void {
  const values = kept.filter((specifier) => !isTypeOnly(specifier));
  const isNamed = kept.every(({ type }) => type === "ImportSpecifier");
  const needsRuntimeOnly = values.every(
    (specifier) => specifier.type === "ImportSpecifier" && RUNTIME_EXPORTS.has(nameIn(specifier.imported)),
  );
  if (!isNamed || (kept.length === node.specifiers.length && !needsRuntimeOnly)) return;

  const names = kept.map(({ start, end }) => edited.original.slice(start, end)).join(", ");
  const from = needsRuntimeOnly ? RUNTIME : "sigilate";
  edited.update(node.start, node.end, kept.length > 0 ? `import { ${names} } from "${from}";` : ";");
}
