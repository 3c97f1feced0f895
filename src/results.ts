// What the public functions return. Users' compilers read this file, so it imports nothing internal.

import type { RenderContext } from "../runtime/values/context.js";
import type { Warning } from "./diagnostics/problem.js";

/** `Uint8Array<ArrayBuffer>`, which `Response` and `Blob` ask for, in words that TypeScript before 5.7 also reads. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

/** A template's `bytes`. Given itself as `borrower`, it may return memory that the next render overwrites. */
export type Lender<Data = unknown> = (data?: Data, context?: RenderContext, borrower?: unknown) => Bytes;

/** A compiled template, or one of its components. Call it for a string. */
export interface Part<Data = unknown> {
  (data?: Data, context?: RenderContext): string;
  /** The same as UTF-8, written without building the string. It is compiled on first use. */
  bytes(data?: Data, context?: RenderContext): Bytes;
  /** The same as UTF-8, rendered as fast as it is read. Only this form can wait for promises. */
  stream(data?: Data, context?: RenderContext): ReadableStream<Bytes>;
}

/** A compiled template. Call it for a string. */
export interface Template<Data = unknown> extends Part<Data> {
  /** The components that it defines with `#define`, by name. */
  readonly parts: Readonly<Record<string, Part>>;
}

/** An interpreted template. It and its components render only strings. */
export interface Interpreted<Data = unknown> {
  (data?: Data, context?: RenderContext): string;
  readonly parts: Readonly<Record<string, (data?: unknown, context?: RenderContext) => string>>;
}

export interface Precompiled {
  /** An ES module. It exports the template as `default`, `bytes` and `stream`, and any components as `parts`. */
  code: string;
  map: SourceMap;
  /** The module's TypeScript declarations. */
  types: string;
  /** The files that it includes or embeds, as `load` would be asked for them. */
  dependencies: string[];
  warnings: Warning[];
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}
