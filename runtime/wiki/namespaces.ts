// These are the English namespaces. An even number holds subjects, and the next odd number their talk pages.

export const MEDIA = -2;
export const SPECIAL = -1;
export const MAIN = 0;
export const TALK = 1;
export const FILE = 6;
export const TEMPLATE = 10;
const CATEGORY = 14;

/** The first of these has the number `MEDIA`. */
const NAMES = [
  "Media",
  "Special",
  "",
  "Talk",
  "User",
  "User talk",
  "Project",
  "Project talk",
  "File",
  "File talk",
  "MediaWiki",
  "MediaWiki talk",
  "Template",
  "Template talk",
  "Help",
  "Help talk",
  "Category",
  "Category talk",
];

let numbers: Map<string, number> | undefined;

export const isUserNamespace = (namespace: number): boolean => namespace === 2 || namespace === 3;

export const isProjectNamespace = (namespace: number): boolean => namespace === 4 || namespace === 5;

export function hasSubpages(namespace: number): boolean {
  return namespace > MAIN && namespace !== FILE && namespace !== CATEGORY;
}

/** Returns the name that every wiki understands, or nothing if no namespace has this number. */
export function canonicalName(namespace: number): string {
  return NAMES[namespace - MEDIA] ?? "";
}

/** Returns the name that a site prints. The project's namespaces are named after the site, so they need its name. */
export function namespaceName(namespace: number, site: string | undefined): string | undefined {
  if (!isProjectNamespace(namespace)) return canonicalName(namespace);
  return site ? site.replaceAll("_", " ") + (namespace === 5 ? " talk" : "") : undefined;
}

/** Finds a namespace by any of its names, written with spaces and in any case. */
export function namespaceNumber(written: string, site?: string): number | undefined {
  numbers ??= new Map(NAMES.map((name, index) => [name.toLowerCase(), index + MEDIA]))
    .set("image", FILE)
    .set("image talk", FILE + 1);
  const name = written.toLowerCase();
  return numbers.get(name) ?? [4, 5].find((project) => namespaceName(project, site)?.toLowerCase() === name);
}
