const SPECIAL = /[&<>"'`=]/g;

// Calling these directly spares V8 a lookup for each kind of string that it meets.
const slice = "".slice;
const charCodeAt = "".charCodeAt;

function referenceTo(code: number): string {
  if (code < 40) return code === 38 ? "&amp;" : code === 34 ? "&quot;" : "&#x27;";
  if (code === 60) return "&lt;";
  return code === 62 ? "&gt;" : code === 61 ? "&#x3D;" : "&#x60;";
}

/** Escapes the seven characters that can matter in text or in an attribute, for a place that is not known. */
export function escapeFully(text: string): string {
  let escaped = "";
  let from = 0;
  // A failure in an earlier call may have left the pattern in the middle of a text.
  SPECIAL.lastIndex = 0;
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    escaped += slice.call(text, from, at) + referenceTo(charCodeAt.call(text, at));
    from = at + 1;
  }
  return from ? escaped + slice.call(text, from) : text;
}
