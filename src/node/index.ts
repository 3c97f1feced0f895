export { type EngineOptions, type ViewEngine, viewEngine } from "./express.js";
export { loadFont } from "./font.js";
export { createLoader, type LoaderOptions } from "./loader.js";
export { renderFile } from "./render-file.js";
export { send } from "./send.js";
export { createViews, type FileOptions, type Views } from "./views.js";
