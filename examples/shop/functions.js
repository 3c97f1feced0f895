// Every template may call these: see `functions` in rollup.config.js. Their `this` is the render context.

import { plurals, texts } from "./messages.js";

export function t(key) {
  return texts[key][this.shared.language];
}

export function forms(key) {
  return plurals[key][this.shared.language];
}
