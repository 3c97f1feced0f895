// After `npm run build`: npx vite examples/handlebars-vite

import sigilate from "sigilate/vite";

export default {
  plugins: [sigilate({ handlebars: { partials: "partials", helpers: "helpers.js" } })],
};
