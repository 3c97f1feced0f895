// Every template may call these: see `functions` in rollup.config.js. Their `this` is the render context.

import { plurals, texts } from "./messages.js";

/**
 * @param {keyof typeof texts} key
 * @returns {string}
 */
export function t(key) {
  return texts[key][this.shared.language];
}

/**
 * @param {keyof typeof plurals} key
 * @returns {Record<string, string>}
 */
export function forms(key) {
  return plurals[key][this.shared.language];
}
