import { parse } from "parse5";

function outline(node, lines) {
  const attributes = node.attrs?.map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort() ?? [];
  const content = JSON.stringify(node.value ?? node.data ?? node.name ?? "");
  lines.push([node.nodeName, ...attributes, content, node.childNodes?.length ?? 0].join(" "));
  for (const child of node.childNodes ?? []) outline(child, lines);
  return lines;
}

/**
 * Svelte marks its blocks for hydration with comments such as `<!--[-->`. Marko 6 marks an element with spread
 * attributes, and adds a script. Neither can be told not to.
 */
const HYDRATION = /<!--(?:\[[!\d-]*|\]|M_\*\d+ \w+|)-->|<script>.*M\._\.w\(\)<\/script>/gs;

/** A line for each node of UTF-8 HTML. It forgets how attributes were ordered, quoted and escaped. */
export const readDocument = (bytes) =>
  outline(parse(new TextDecoder().decode(bytes).replace(HYDRATION, "")), []);

export function assertSameDocument(actual, expected, who) {
  const index = expected.findIndex((line, at) => line !== actual[at]);
  if (index >= 0) {
    throw new Error(
      `${who} wrote another document:\n  expected ${expected[index]}\n  received ${actual[index]}`,
    );
  }
}
