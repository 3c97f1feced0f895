/** One call can safely be given this many arguments. */
const CHUNK = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary);
}

/** Converts the result of `atob`, which has one character for each byte, to bytes. */
export function bytesOf(binary: string): Uint8Array {
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}
