import { compile } from "sigilate";
import { createHandlebars } from "../engines/handlebars.js";
import { createContestant, measure } from "../lib/measure.js";
import { pace } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { infobox } from "../samples/infobox.js";
import { folderOf, readSources } from "../workloads/index.js";

const sizes = [1, 10, 100];
const compilers = [
  { extension: ".sigil", compile },
  { extension: ".hbs", compile: createHandlebars().compile },
];
const noProducts = { title: "", user: null, products: [] };

function prepare(size, { extension, compile }) {
  const source = readSources(folderOf("products"), extension).page.repeat(size);
  // One empty render forces whatever is lazy.
  const render = (data) => compile(source)(data);
  return createContestant({ render, inputs: [noProducts] });
}

const groups = sizes.map((size) => compilers.map((compiler) => prepare(size, compiler)));
const infoboxes = [13_300, 133_000].map((length) => {
  const { source, options } = infobox(length);
  const render = (data) => compile(source, options)(data);
  return { length: source.length, contestant: createContestant({ render, inputs: [{}] }) };
});
// A compiler is much more code than a template, and takes longer to get hot.
const medians = await measure([...groups, infoboxes.map(({ contestant }) => contestant)], {
  ...pace,
  warmUp: pace.warmUp * 8,
  slice: pace.slice * 4,
});
const times = groups.map((group) => group.map((contestant) => medians.get(contestant) / 1000));

publish("compile", [
  table(
    [
      "copies of the page",
      "Sigilate, ms",
      "Handlebars, ms",
      "speed against Handlebars",
      "time against one copy",
    ],
    times.map(([ours, theirs], index) => [
      String(sizes[index]),
      figure(ours),
      figure(theirs),
      ratio(theirs / ours),
      ratio(ours / times[0][0]),
    ]),
  ),
  table(
    ["wiki infobox, KB", "Sigilate, ms", "time against Handlebars' 100 copies"],
    infoboxes.map(({ length, contestant }) => {
      const time = medians.get(contestant) / 1000;
      return [figure(length / 1000), figure(time), ratio(time / times.at(-1)[1])];
    }),
  ),
]);
