/** A design system as docs/packages.md describes it, installed in a project. */
export const ACME = Object.fromEntries(
  Object.entries({
    "package.json": JSON.stringify({
      name: "@acme/ui",
      version: "1.0.0",
      type: "module",
      exports: {
        ".": "./index.js",
        "./badge.sigil": { require: "./wrong.sigil", import: "./src/badge.sigil" },
        "./layouts/*": "./src/layouts/*",
      },
      imports: { "#icons/*": "./src/icons/*" },
    }),
    "index.js": 'export { default as badge } from "./src/badge.sigil";',
    "wrong.sigil": "wrong",
    "src/badge.sigil": '{{#import { loud } from "./text.js"}}<b>{{> "./dot.html"}}{{ loud($label) }}</b>',
    "src/dot.html": '{{> "#icons/dot.sigil"}}',
    "src/icons/dot.sigil": "·",
    "src/layouts/page.sigil": "<main>{{#slot /}}</main>",
    "src/text.js": "export const loud = (text) => text.toUpperCase();",
  }).map(([name, text]) => [`node_modules/@acme/ui/${name}`, text]),
);

export const ACME_PAGE = {
  source: '{{#layout "@acme/ui/layouts/page.sigil"}}{{> "@acme/ui/badge.sigil" label = "a&b"}}{{/layout}}',
  output: "<main><b>·A&amp;B</b></main>",
};
