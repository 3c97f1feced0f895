// This file names the words and functions that read the page or the site.

import type { Frame } from "./frame.js";
import { wikiNamespace, wikiPageWord } from "./page-names.js";
import { wikiDefaultSort, wikiDisplayTitle } from "./page-properties.js";
import { wikiSiteWord } from "./site.js";
import { wikiAbsolutePath, wikiTitleParts } from "./subpages.js";
import { wikiUrl } from "./urls.js";

/** It gets its own name and at most three trimmed arguments. It returns undefined if it has no answer. */
export type SiteFunction = (frame: Frame, name: string, ...args: string[]) => string | undefined;

type Table = ReadonlyMap<string, SiteFunction>;

const rows = (names: string, run: SiteFunction, suffixes = [""]) =>
  names.split(" ").flatMap((name) => suffixes.map((suffix) => [name + suffix, run] as const));

function createTables(): { words: Table; functions: Table } {
  const pageWords = [
    ...rows("PAGENAME FULLPAGENAME BASEPAGENAME SUBPAGENAME ROOTPAGENAME", wikiPageWord, ["", "E"]),
    ...rows("TALKPAGENAME SUBJECTPAGENAME ARTICLEPAGENAME", wikiPageWord, ["", "E"]),
    ...rows("NAMESPACE TALKSPACE SUBJECTSPACE ARTICLESPACE", wikiPageWord, ["", "E"]),
    ...rows("NAMESPACENUMBER", wikiPageWord),
  ];
  return {
    words: new Map([
      ...pageWords,
      ...rows("SITENAME server servername scriptpath stylepath articlepath", wikiSiteWord),
    ]),
    functions: new Map([
      ...pageWords,
      ...rows("ns", wikiNamespace, ["", "e"]),
      ...rows("localurl fullurl canonicalurl", wikiUrl, ["", "e"]),
      ...rows("#titleparts", wikiTitleParts),
      ...rows("#rel2abs", wikiAbsolutePath),
      ...rows("DEFAULTSORT DEFAULTSORTKEY DEFAULTCATEGORYSORT", wikiDefaultSort),
      ...rows("DISPLAYTITLE", wikiDisplayTitle),
    ]),
  };
}

let tables: ReturnType<typeof createTables> | undefined;

/** Words stand alone, and functions before a colon. A name in lower case may be written in any case. */
export function siteTable(kind: "words" | "functions"): Table {
  tables ??= createTables();
  return tables[kind];
}

export function findSiteFunction(kind: "words" | "functions", written: string) {
  const table = siteTable(kind);
  const name = table.has(written) ? written : written.toLowerCase();
  const run = table.get(name);
  return run && { name, run };
}
