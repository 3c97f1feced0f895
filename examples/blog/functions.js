// `sigilate check . --functions ./functions.js` learns from this file what the templates may call.

const WORDS_PER_MINUTE = 200;

/** @param {string} html */
export const minutesToRead = (html) => Math.ceil(html.split(/\s+/).length / WORDS_PER_MINUTE);

export const feedLink = () => '<link rel="alternate" type="application/atom+xml" href="/feed.xml">';

/**
 * Only describes Eleventy's own filter, which is the one that runs.
 *
 * @param {string} text
 */
export const slugify = (text) => text;
