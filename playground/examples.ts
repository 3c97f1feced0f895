import type { Dialect, State } from "./state.js";

const TEXTS = import.meta.glob<string>(
  ["./examples/*", "../examples/*/*.{sigil,wiki,mv,mvt,cml,terremote}", "../examples/*/data.json"],
  { query: "?raw", import: "default", eager: true },
);

function example(dialect: Dialect, folder: string, names: string[], data = "data.json"): State {
  const text = (name: string) => TEXTS[`${folder}/${name}`] as string;
  const files = names.map((name) => ({ name, source: text(name) })) as State["files"];
  return { dialect, escape: "auto", files, data: text(data) };
}

export const FIRST_EXAMPLE = example("sigmath", "./examples", ["menu.sigil", "base.sigil"], "menu.json");

export const EXAMPLES: Record<string, State> = {
  Menu: FIRST_EXAMPLE,
  Components: example("sigmath", "./examples", ["team.sigil", "team.css"], "team.json"),
  Form: example("sigmath", "./examples", ["form.sigil"], "form.json"),
  "Product page": example("sigmath", "../examples/product-page", ["page.sigil"]),
  Signature: example("sigmath", "../examples/signature", ["signature.xml.sigil"]),
  Order: example("handlebars", "./examples", ["order.hbs"], "order.json"),
  Bridge: example("wiki", "../examples/wiki", ["Bridge.wiki", "Convert.wiki", "Age.wiki"]),
  "Leap year": example("wiki-2006", "./examples", ["leap-year.wiki"], "leap-year.json"),
  Invoice: example("miva", "../examples/miva", ["invoice.mv"]),
  Category: example("mvt", "../examples/mvt", ["category.mvt"]),
  Gradebook: example("cml", "../examples/cml", ["gradebook.cml"]),
  Thermostat: example("terremote", "../examples/terremote", ["status.terremote"]),
};

/** The name of the example that `state` is, if nothing in it has been changed. */
export function exampleOf(state: State): string | undefined {
  const json = JSON.stringify(state);
  return Object.keys(EXAMPLES).find((name) => JSON.stringify(EXAMPLES[name]) === json);
}
