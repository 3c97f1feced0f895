import { Compiler } from "../../compiler/compiler.js";
import { checkOptions } from "../../options.js";
import { Build } from "./build.js";
import type { EleventyConfig, PageData } from "./config.js";
import type { EleventyOptions } from "./options.js";

export type { EleventyOptions };

const EXTENSION = "sigil";

/**
 * Makes `.sigil` files pages and layouts in Eleventy 3.
 *
 * @example
 * export default function (config) {
 *   config.addPlugin(sigilate, { context: { zone: "Europe/Berlin" } });
 * }
 */
export default function sigilate(eleventyConfig: object, options: EleventyOptions = {}): void {
  const config = eleventyConfig as EleventyConfig;
  checkOptions(options, "eleventy");
  config.versionCheck(">=3");

  const compiler = new Compiler(options);
  // Eleventy keeps what `compile` returns from one build to the next, so each render asks the current build.
  let latest: Build | undefined;
  const build = () => (latest ??= new Build(compiler, config, options));
  config.on("eleventy.before", () => {
    latest = undefined;
  });

  config.addTemplateFormats(EXTENSION);
  config.addExtension(EXTENSION, {
    compile(text, inputPath) {
      return (data) => build().render({ text, inputPath, isValue: isComputed(text, data) }, data, this);
    },
    compileOptions: {
      permalink: (text, inputPath) =>
        typeof text === "string"
          ? (data: PageData) => build().render({ text, inputPath, isValue: true }, data)
          : text,
    },
  });
}

/** Eleventy compiles the texts of `eleventyComputed` as it does a page, and does not say which is which. */
function isComputed(text: string, { page, eleventyComputed }: PageData): boolean {
  const holds = (value: unknown): boolean =>
    value === text || (typeof value === "object" && value !== null && Object.values(value).some(holds));
  return text !== page?.rawInput && holds(eleventyComputed);
}
