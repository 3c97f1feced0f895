export const CLOSING: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/**
 * Finds the first `}}` from `start` that stands outside brackets. Returns undefined if the brackets or quotes
 * before it do not match. The search ends at the next tag's `{{`, so a file of faulty tags takes linear time.
 */
export function closeOutsideBrackets(text: string, start: number): number | undefined {
  const expected: string[] = [];
  for (let at = start; at < text.length; at++) {
    const character = text[at] as string;
    switch (character) {
      case '"':
      case "'": {
        const end = text.indexOf(character, at + 1);
        if (end < 0 || (expected.length === 0 && text.slice(at, end).includes("}}"))) return undefined;
        at = end;
        break;
      }
      case "(":
      case "[":
      case "{":
        if (text.startsWith("{{", at)) return undefined;
        expected.push(CLOSING[character] as string);
        break;
      case ")":
      case "]":
      case "}":
        if (expected.length === 0 && text.startsWith("}}", at)) return at;
        if (expected.pop() !== character) return undefined;
    }
  }
  return undefined;
}
