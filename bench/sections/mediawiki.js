// The wiki templates against MediaWiki, which the command in the arguments runs: see docs/dialects/wiki.md.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { compile } from "sigilate";
import { createContestant, measure } from "../lib/measure.js";
import { options, pace, positionals } from "../lib/options.js";
import { figure, publish, table } from "../lib/publish.js";
import { geometricMean, median } from "../lib/statistics.js";
import { readWikis, SITE } from "../lib/wiki-folders.js";
import { templates } from "../templates.js";

const [program, ...args] = positionals;
if (program === undefined) {
  console.error(
    "Usage: node bench/sections/mediawiki.js [--quick | --write] [--wikis folder] <command that runs MediaWiki>",
  );
  process.exit(2);
}

const EXPANSIONS = options.quick ? 100 : 500;
const RUNS = options.quick ? 1 : 5;

/** Every so many of the real templates are timed, which keeps the section short. */
const SAMPLING = 8;

const wiki = { ...SITE, page: "Help:Tea/Green tea" };
const context = { now: new Date("2024-05-17T12:00:00Z"), wiki };
/** The other sections leave this template out, because they render without a wiki. */
const notice = {
  name: "wiki page notice",
  file: "examples/wiki/Notice.wiki",
  data: "examples/wiki/notice.json",
};
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** MediaWiki expands each case, and then an empty template that is given the same arguments. */
function askMediaWiki(cases, expansions) {
  const input = cases
    .flatMap((item) => [item, { ...item, template: "", partials: {} }])
    .map((item) => `${JSON.stringify({ context: { wiki }, ...item, now: "20240517120000" })}\n`)
    .join("");
  const settings = { input, encoding: "utf8", maxBuffer: 2 ** 30 };
  const printed = execFileSync(program, [...args, "--bench", `${expansions}`], settings);
  return printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** MediaWiki's output, its microseconds, and those of the empty template. */
function expand(source, data) {
  const answers = askMediaWiki(Array(RUNS).fill({ template: source, data }), EXPANSIONS);
  const time = (template) =>
    median(answers.filter((answer) => answer.template === template).map(({ us }) => us));
  return { output: answers[0].output, total: time(source), fixed: time("") };
}

function prepare({ name, file, data }) {
  const [source, input] = [read(file), JSON.parse(read(data))];
  const render = compile(source, { dialect: "wiki" });
  const { output, total, fixed } = expand(source, input);
  if (render(input, context) !== output)
    throw new Error(`${name}: MediaWiki prints ${JSON.stringify(output)}.`);
  return { name, total, fixed, contestant: createContestant({ render, inputs: [input], context }) };
}

/** Times real templates with all their arguments, and leaves out those whose output differs. */
async function realTemplates(root) {
  const cases = readWikis(root)
    .filter(({ hasCalls }) => hasCalls)
    .filter((_, index) => index % SAMPLING === 0)
    .flatMap((template) => template.cases().slice(1));
  const answers = askMediaWiki(cases, 4);
  const timed = cases.flatMap(({ template, data, partials }, index) => {
    const [answer, empty] = answers.slice(2 * index);
    const render = compile(template, { dialect: "wiki", load: (path) => partials[path.slice(0, -5)] });
    if (render(data, context) !== answer.output) return [];
    // Noise can make a tiny template seem faster than an empty one.
    const time = Math.max(1, answer.us - empty.us);
    return { time, contestant: createContestant({ render, inputs: [data], context }) };
  });
  const medians = await measure([timed.map(({ contestant }) => contestant)], {
    warmUp: 40,
    slice: 6,
    rounds: 5,
  });
  const gains = timed.map(({ time, contestant }) => time / medians.get(contestant));
  return table(
    ["real templates", "geometric mean of the gains", "least gain", "gains under 100×"],
    [
      [
        `${gains.length}`,
        `${Math.round(geometricMean(gains))}×`,
        `${Math.round(Math.min(...gains))}×`,
        `${gains.filter((gain) => gain < 100).length}`,
      ],
    ],
  );
}

const rows = [...templates.filter(({ file }) => file.endsWith(".wiki")), notice].map(prepare);
const medians = await measure([rows.map(({ contestant }) => contestant)], pace);

publish("mediawiki", [
  table(
    ["template", "MediaWiki, µs", "less its fixed cost, µs", "compiled, µs", "gain"],
    rows.map(({ name, total, fixed, contestant }) => {
      const compiled = medians.get(contestant);
      return [
        name,
        ...[total, total - fixed, compiled].map(figure),
        `${Math.round((total - fixed) / compiled)}×`,
      ];
    }),
  ),
  ...(options.wikis ? [await realTemplates(options.wikis)] : []),
]);
