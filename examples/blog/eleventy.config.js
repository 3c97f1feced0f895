import sigilate from "sigilate/eleventy";
import { feedLink, minutesToRead } from "./functions.js";

export default function (config) {
  config.addPlugin(sigilate, { strict: true, context: { locale: "en-GB" } });
  config.addFilter("minutesToRead", minutesToRead);
  config.addShortcode("feedLink", feedLink);
}
