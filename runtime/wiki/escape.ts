import { chargeSteps } from "../limits/budget.js";

/** These schemes make a link without `//`. */
export const BARE_SCHEMES = "bitcoin|geo|magnet|mailto|matrix|news|sips?|sms|tel|urn|xmpp";

let markup: RegExp | undefined;

export function numericEntity(character: string): string {
  chargeSteps(2);
  return `&#${character.charCodeAt(0)};`;
}

/** Replaces whatever a wiki would read as markup by entities, so that a page's name prints as it is. */
export function escapeWikitext(text: string): string {
  markup ??= new RegExp(
    `["&'<=>[\\]{|};]|__|(?:[#*: \\t\\n\\r]|-(?=---))(?<![^\\n\\r][^])|:(?://|(?<=\\b(?:${BARE_SCHEMES}):))`,
    "gi",
  );
  return text.replace(markup, (found) => (found === "__" ? "_&#95;" : numericEntity(found) + found.slice(1)));
}

/** Escapes as PHP's `htmlspecialchars` does when it leaves apostrophes alone. */
export function escapeAttribute(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
