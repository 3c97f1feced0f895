// The parts of Eleventy 3 that the plugin uses. Eleventy publishes no types for them.

// biome-ignore lint/suspicious/noExplicitAny: any function will do, whatever it takes
export type Callable = (...args: any[]) => unknown;

type Functions = Record<string, Callable>;

/** A page's data, once Eleventy has merged the global data, that of its folders, and the front matter. */
export interface PageData {
  page?: { inputPath?: string; rawInput?: string };
  eleventy?: object;
  eleventyComputed?: unknown;
  layout?: unknown;
  content?: unknown;
}

export type Render = (data: PageData) => Promise<string>;

/** `this` in an extension's `compile`. */
export interface Engine {
  addDependencies(inputPath: string, dependencies: string[]): void;
}

export interface Extension {
  compile(this: Engine, text: string, inputPath: string): Render;
  compileOptions: { permalink(permalink: unknown, inputPath: string): unknown };
}

export interface EleventyConfig {
  directories: { input: string; includes: string };
  /** `functions` holds all the others too. */
  javascript: Record<"functions" | "filters" | "shortcodes" | "pairedShortcodes", Functions>;
  versionCheck(range: string): void;
  on(event: string, listener: () => void): void;
  addTemplateFormats(extension: string): void;
  addExtension(extension: string, definition: Extension): void;
}
