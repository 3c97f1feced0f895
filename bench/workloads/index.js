import { readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { card, comments, createInputs, forms, products, table } from "../data/index.js";
import { scripts } from "../data/text.js";

const folders = [
  { name: "card", shape: card, count: 64 },
  { name: "products", shape: products, count: 8 },
  { name: "components", shape: products, count: 8 },
  { name: "forms", shape: forms, count: 8 },
  { name: "table", shape: table, count: 4 },
  { name: "comments", shape: comments, count: 8 },
];

export const folderOf = (name) => fileURLToPath(new URL(name, import.meta.url));

export const workloads = folders.flatMap(({ name, shape, count }) =>
  Object.keys(scripts).map((script) => ({
    name: `${name}/${script}`,
    folder: folderOf(name),
    createInputs: () => createInputs(shape, script, count),
  })),
);

/**
 * A folder's templates in one language, by name without the extension; `page` is the entry.
 * Pug and Marko drop line breaks and indentation, so it is dropped here for the others: all write one document.
 */
export function readSources(folder, extension) {
  return Object.fromEntries(
    readdirSync(folder)
      .filter((file) => extname(file) === extension)
      .map((file) => [
        basename(file, extension),
        readFileSync(join(folder, file), "utf8").replace(/\r?\n\s*/g, ""),
      ]),
  );
}
