// Says what the name of an attribute means in HTML. Both the compiler and `attrs` ask, with names in lower case.

/** `hidden` is listed although it has values, because any unknown value hides the element. */
const BOOLEAN =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|compact|controls|declare|defer|disabled|disablepictureinpicture|disableremoteplayback|formnovalidate|hidden|inert|ismap|itemscope|multiple|muted|nohref|nomodule|noresize|noshade|novalidate|nowrap|playsinline|readonly|required|reversed|selected|shadowroot(?:clonable|delegatesfocus|serializable)|webkitdirectory)$/;

const HOLDS_URL =
  /^(?:href|src|action|formaction|cite|longdesc|usemap|manifest|ping|codebase|lowsrc|dynsrc|xlink:href|xml:base)$/;

const IMAGE_ELEMENT = /^(?:img|image|source|input|feimage|v:fill|v:image|v:imagedata)$/;

export function isBooleanAttribute(element: string, name: string): boolean {
  // On other elements, these names hold a number or a text.
  if (name === "alpha") return element === "input";
  if (name === "default") return element === "track";
  if (name === "loop") return element !== "marquee";
  return name === "open" ? element !== "mfenced" : BOOLEAN.test(name);
}

/** Browsers keep adding events, so any such name counts, except the words that custom elements use. */
export function isEventHandler(name: string): boolean {
  return /^on(?!(?:ce|ly|line)$)[a-z]+$/.test(name);
}

/** Checks for an attribute whose value is the word "true" or "false", and not its presence. */
export function spellsBooleans(name: string): boolean {
  return /^(?:aria-|data-|(?:contenteditable|draggable|spellcheck)$)/.test(name);
}

/** Says whether an attribute holds a URL, the URL of an image, a list of images, or none of these. */
export function urlKindOf(element: string, name: string): "url" | "image" | "srcset" | undefined {
  if (name === "srcset" || name === "imagesrcset") return "srcset";
  if (name === "poster" || name === "background") return "image";
  if (!HOLDS_URL.test(name) && (element !== "object" || name !== "data")) return undefined;
  return IMAGE_ELEMENT.test(element) && /src$|href$/.test(name) ? "image" : "url";
}
