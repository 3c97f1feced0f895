// Runs the code of the manual, so that what is documented is what is tested.

import { readFileSync } from "node:fs";

/** The JavaScript examples of one section of a page. */
export function scriptsUnder(page, heading) {
  const sections = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8").split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  return Array.from(section.matchAll(/```js\n(.*?)```/gs), ([, code]) => code);
}

/** Runs a script with the variables of `scope` in place of its imports. */
export function run(script, scope) {
  return new Function(...Object.keys(scope), script.replace(/^import .*/gm, ""))(...Object.values(scope));
}
