// The encodings of the WHATWG Encoding Standard. Node's own decoder lacks some and departs from others,
// so a library reads all but UTF-8 and UTF-16. It is loaded when a file first needs it.

import { createRequire } from "node:module";

function legacyDecoder(): typeof TextDecoder {
  const require = createRequire(import.meta.url);
  try {
    return require("@exodus/bytes/encoding.js").TextDecoder;
  } catch (error) {
    // Node before 20.19 cannot require an ES module, and a bundle may have left the library behind.
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_REQUIRE_ESM" || code === "MODULE_NOT_FOUND") return TextDecoder;
    throw error;
  }
}

function nameBy(Decoder: typeof TextDecoder, label: string): string | undefined {
  try {
    return new Decoder(label).encoding;
  } catch {
    return undefined;
  }
}

export const isUtf8Label = (label: string) => nameBy(TextDecoder, label) === "utf-8";

/** The standard's name for the encoding that a label means, if that can be decoded. */
export function encodingNamed(label: string): string | undefined {
  return isUtf8Label(label) ? "utf-8" : nameBy(legacyDecoder(), label);
}

/** With `fatal`, invalid bytes throw. Otherwise they become U+FFFD. */
export function decoderOf(encoding: string, fatal = false): InstanceType<typeof TextDecoder> {
  const Decoder = encoding.startsWith("utf-") ? TextDecoder : legacyDecoder();
  return new Decoder(encoding, { fatal });
}

export function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = decoderOf(encoding, fatal);
  // Unless it streams, Node 20's own decoder takes a shortcut that reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
