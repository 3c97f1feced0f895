// These functions reduce a heading or a displayed title to its text.

import { chargeSteps } from "../limits/budget.js";

/** Turns the runs of apostrophes that mark italic and bold text into tags. */
export function emphasize(line: string): string {
  // Text and runs alternate. Of four apostrophes, or more than five, the first ones are text.
  const parts = line.split(/('{5}|'{2,3})(?!')/);
  chargeSteps(parts.length);
  const runsWithout = (length: number) => parts.filter((run, at) => at % 2 && run.length !== length).length;
  if (runsWithout(2) % 2 && runsWithout(3) % 2) {
    // One bold run is then an apostrophe and an italic run: at best one after a single letter, as in l'''eau''.
    const after = (end: RegExp) =>
      parts.findIndex((run, at) => at % 2 && run.length === 3 && end.test(parts[at - 1] as string));
    const at = [/ [!-~]$/, /(?<! )$/, /$/].map(after).find((found) => found > 0);
    if (at) parts.splice(at - 1, 2, `${parts[at - 1]}'`, "''");
  }
  let open = "";
  const toggle = (name: string): string => {
    const isOpen = open.includes(name);
    open = isOpen ? open.replace(name, "") : name + open;
    return isOpen ? `</${name}>` : `<${name}>`;
  };
  const toggleAll = (names: string): string => [...names].map(toggle).join("");
  const both = (): string => (open.startsWith("b") ? "bi" : "ib");
  const html = parts.map((run, at) =>
    at % 2 ? toggleAll(run.length === 2 ? "i" : run.length === 3 ? "b" : both()) : run,
  );
  return html.join("") + toggleAll(open);
}

/** A `<` that is never closed stays. It is matched all the same, so that the search does not start over. */
export function withoutElements(html: string): string {
  return html.replace(/<[^>]*>?/g, (tag) => (tag.endsWith(">") ? "" : tag));
}
