// Turns real templates into cases for MediaWiki. Each wiki is a folder with a `.wiki` file for each template.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "sigilate";

/** This is the wiki that the command for MediaWiki must run. */
export const SITE = {
  name: "Oracle",
  server: "http://localhost",
  scriptPath: "",
  articlePath: "/index.php/$1",
  exists: (title) => title === "Main Page",
};

const VALUES = ["Oslo", "12", "yes", "green tea", "2024-05-17", "3.5"];
const REDIRECT = /^#\w+:?\s*\[\[(?:\w+:)?([^\]|#]+)/;

const transcluded = (text) => text.replace(/<noinclude>.*?(?:<\/noinclude>|$)/gs, "");

function readPages(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".wiki"));
  const read = (file) => [file.slice(0, -5).replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")];
  return new Map(files.sort().map(read));
}

function followRedirect(pages, title) {
  const target = REDIRECT.exec(pages.get(title) ?? "")?.[1].replaceAll("_", " ");
  return pages.get(target ? target[0].toUpperCase() + target.slice(1) : title);
}

function allArguments(title, template) {
  const names = new Set(Array.from(template.matchAll(/\{\{\{([^{}|<]+)[|}]/g), ([, name]) => name.trim()));
  const passed = [...names].filter((name) => name && !/subst/i.test(name));
  return Object.fromEntries(passed.map((name, at) => [name, VALUES[(at + title.length) % VALUES.length]]));
}

/**
 * Returns a case without arguments and one with all of them, or none if the template needs Lua. Rendering them
 * finds the pages that they transclude.
 */
function casesOf(title, template, pages) {
  const partials = {};
  const load = (path) => {
    const text = followRedirect(pages, path.slice(0, -5));
    if (text !== undefined) partials[path.slice(0, -5)] = text;
    return text;
  };
  const cases = [
    { data: {}, page: "Green tea" },
    { data: allArguments(title, template), page: "Help:Tea/Green tea" },
  ].map(({ data, page }) => ({ template, data, partials, context: { wiki: { ...SITE, page } } }));
  try {
    const render = compile(template, { dialect: "wiki", load });
    for (const { data, context } of cases) render(data, context);
  } catch {
    // The comparison meets the same error, and counts it as a difference.
  }
  const usesLua = [template, ...Object.values(partials)].some((text) => /#invoke/i.test(transcluded(text)));
  return usesLua ? [] : cases;
}

/** Lists the templates of the wikis in `root`. */
export function readWikis(root) {
  return readdirSync(root)
    .sort()
    .flatMap((wiki) => {
      const pages = readPages(join(root, wiki));
      return [...pages]
        .filter(([, text]) => !REDIRECT.test(text))
        .map(([title, text]) => ({
          name: `${wiki}/${title}`,
          hasCalls: transcluded(text).includes("{{"),
          cases: () => casesOf(title, text, pages),
        }));
    });
}
