// These words set a property of the page. They print nothing, unless they contradict an earlier call.

import { wikiSame } from "./compare.js";
import { escapeWikitext } from "./escape.js";
import type { Frame } from "./frame.js";
import { emphasize, withoutElements } from "./plain-text.js";
import { currentPage, siteName } from "./site.js";
import { withoutTags } from "./tags.js";
import { parseTitle } from "./title.js";

function setProperty({ state }: Frame, label: string, value: string, option: string): string {
  state.properties ??= new Map();
  const earlier = state.properties.get(label);
  if (earlier === undefined || !/^noreplace$/i.test(option)) state.properties.set(label, value);
  if (earlier === undefined || wikiSame(earlier, value) || /^no(?:error|replace)$/i.test(option)) return "";
  const conflict = `"${escapeWikitext(value)}" overrides earlier ${label.toLowerCase()} "${escapeWikitext(earlier)}"`;
  return `<span class="error"><strong>Warning:</strong> ${label} ${conflict}.</span>`;
}

export function wikiDefaultSort(frame: Frame, _: string, key = "", option = ""): string {
  return key && setProperty(frame, "Default sort key", key, option);
}

/** A wiki ignores a displayed title whose text is not the page's title. */
export function wikiDisplayTitle(frame: Frame, _: string, text = "", option = ""): string {
  const page = currentPage(frame);
  const html = withoutTags(emphasize(text));
  const title = page && parseTitle(withoutElements(html), siteName(frame));
  const isSame = title && !title.section && title.namespace === page.namespace && title.name === page.name;
  return isSame ? setProperty(frame, "Display title", html, option) : "";
}
