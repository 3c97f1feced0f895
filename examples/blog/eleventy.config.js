import sigilate from "sigilate/eleventy";

const WORDS_PER_MINUTE = 200;

export default function (config) {
  config.addPlugin(sigilate, { strict: true, context: { locale: "en-GB" } });
  config.addFilter("minutesToRead", (html) => Math.ceil(html.split(/\s+/).length / WORDS_PER_MINUTE));
  config.addShortcode(
    "feedLink",
    () => '<link rel="alternate" type="application/atom+xml" href="/feed.xml">',
  );
}
