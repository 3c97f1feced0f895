import { fileURLToPath } from "node:url";
import sigilate from "sigilate/rollup";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  input: [here("main.js"), here("app.js")],
  output: { dir: here("dist"), sourcemap: true },
  external: [/^node:/, "sigilate/node"],
  plugins: [sigilate({ functions: here("functions.js") })],
};
