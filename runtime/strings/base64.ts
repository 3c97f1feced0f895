/** How many arguments one call can safely be given. */
const CHUNK = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary);
}

/** The bytes in what `atob` returns, which has a character for each. */
export function bytesOf(binary: string): Uint8Array {
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}
