import { KERNEL } from "./kernel.generated.js";
import * as layout from "./layout.js";
import type { Player } from "./player.js";

const PAGE_SIZE = 65536;

/**
 * Declares what the kernel needs of the host, because TypeScript declares WebAssembly only together with the
 * DOM.
 */
interface Host {
  WebAssembly: {
    Memory: new (size: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
    Module: new (code: Uint8Array) => object;
    Instance: new (
      module: object,
      imports: object,
    ) => { exports: { play(words: number, out: number): number } };
  };
  Buffer: {
    prototype: { ucs2Write?(this: Uint8Array, text: string): void };
    from(base64: string, encoding: "base64"): Uint8Array;
    from(buffer: ArrayBuffer, offset: number): Uint8Array;
  };
}

/** Starts the WebAssembly kernel. The result is undefined where the host cannot run it or forbids that. */
export function loadKernel(): { buffer: ArrayBuffer; play: Player } | undefined {
  const { WebAssembly, Buffer } = globalThis as unknown as Partial<Host>;
  const ucs2Write = Buffer?.prototype.ucs2Write;
  // A polyfill of Buffer lacks this method. Returning early also keeps a browser from reporting a violation
  // of its Content-Security-Policy.
  if (!WebAssembly || !Buffer || !ucs2Write || !isLittleEndian()) return undefined;
  try {
    const pages = layout.MEMORY_SIZE / PAGE_SIZE;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const module = new WebAssembly.Module(Buffer.from(KERNEL, "base64"));
    const kernel = new WebAssembly.Instance(module, { layout, host: { memory } }).exports.play;
    const { buffer } = memory;
    const units = Buffer.from(buffer, layout.STRING);
    return {
      buffer,
      play(_memory, words, text, out) {
        // One native call flattens and copies all the texts, which is what makes a tape fast.
        ucs2Write.call(units, text);
        return kernel(words, out);
      },
    };
  } catch {
    return undefined;
  }
}

/** WebAssembly reads the entries as little-endian words, and typed arrays write the processor's order. */
function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}
