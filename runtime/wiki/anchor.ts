import { chargeSteps } from "../limits/budget.js";
import { decodeEntities } from "./entities.js";
import { BARE_SCHEMES, escapeAttribute, numericEntity } from "./escape.js";
import { emphasize, withoutElements } from "./plain-text.js";
import { withoutTags } from "./tags.js";
import { wikiTrim } from "./text.js";
import { parseTitle } from "./title.js";
import { encodeSection } from "./urls.js";

const SCHEMES = "ftps?|git|gopher|https?|ircs?|mms|nntp|redis|sftp|ssh|svn|telnet|worldwind";

let patterns: { externalLink: RegExp; schemeColon: RegExp } | undefined;

/** Gives `anchorencode`: the anchor of a heading with this wikitext. */
export function wikiAnchorEncode(heading: string): string {
  patterns ??= {
    // An address without a label is matched all the same, so that the search does not start over inside it.
    externalLink: new RegExp(`\\[(?:(?:${BARE_SCHEMES}):|(?:(?:${SCHEMES}):)?//)[^ ]+(?: ([^[]+)\\])?`, "gi"),
    schemeColon: new RegExp(`:(?<=(?:${BARE_SCHEMES}):)|:(?=//)(?<=(?:${SCHEMES}):)`, "gi"),
  };
  chargeSteps(heading.length);
  const unlinked = withoutTags(heading)
    .replace(/\[\[:?[^[|]+\|([^[]+)\]\]/g, "$1")
    .replace(/\[\[:?([^[]+)\]\]/g, "$1")
    .replace(patterns.externalLink, (link, label?: string) => label ?? link);
  const text = decodeEntities(wikiTrim(withoutElements(emphasize(unlinked)).replace(/[ _]+/g, " ")));
  return escapeAttribute(encodeSection(parseTitle(`#${text}`)?.section ?? text))
    .replaceAll("'", "&#039;")
    .replace(/[[\]{|}]|I(?=SBN)|R(?=FC)|P(?=MID)/g, numericEntity)
    .replace(patterns.schemeColon, numericEntity);
}
