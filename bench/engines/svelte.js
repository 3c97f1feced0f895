import { compile } from "svelte/compiler";
import { render } from "svelte/server";
import { readSources } from "../workloads/index.js";

/** A component's server module as a `data:` URL, from which only whole URLs can be imported. */
function moduleOf(name, sources) {
  const { code } = compile(sources[name], { generate: "server", name, runes: true, dev: false }).js;
  const linked = code.replace(/ from ["'](.+?)["'];$/gm, (_, specifier) => {
    const [, component] = /^\.\/(.+)\.svelte$/.exec(specifier) ?? [];
    return ` from "${component ? moduleOf(component, sources) : import.meta.resolve(specifier)}";`;
  });
  return `data:text/javascript;base64,${Buffer.from(linked).toString("base64")}`;
}

export async function load(folder) {
  const sources = readSources(folder, ".svelte");
  const { default: page } = await import(moduleOf("page", sources));
  // A component cannot write the doctype. SvelteKit, too, puts it before what is rendered.
  const start = Object.values(sources).some((source) => source.includes("<html")) ? "<!DOCTYPE html>" : "";
  return (props) => start + render(page, { props }).body;
}
