import { Tracker } from "./tracker.js";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cs}]/u;

class JsonTracker extends Tracker {
  isQuoted = false;
  readonly held = 0;
  #afterBackslash = false;

  text(text: string): string {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.#afterBackslash) this.#afterBackslash = false;
      else if (code === QUOTE) this.isQuoted = !this.isQuoted;
      else if (code === BACKSLASH) this.#afterBackslash = this.isQuoted;
    }
    return text;
  }

  data(text: string): string {
    if (!this.isQuoted) return this.text(text);
    const content = NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
    if (!this.#afterBackslash || content === "") return content;
    this.#afterBackslash = false;
    // The template's backslash must not cancel the one that starts an escape.
    return content.startsWith("\\") ? `\\${content}` : content;
  }

  rendered(text: string): string {
    return this.data(text);
  }

  end(): string {
    return "";
  }
}

/** Returns the includer's tracker, or a new one for JSON. */
export function jsonTracker(includer?: Tracker): Tracker {
  return includer ?? new JsonTracker();
}
