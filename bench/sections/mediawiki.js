// The wiki templates against MediaWiki, which the command in the arguments runs: see docs/dialects/wiki.md.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { compile } from "sigilate";
import { createContestant, measure } from "../lib/measure.js";
import { options, pace, positionals } from "../lib/options.js";
import { figure, publish, table } from "../lib/publish.js";
import { median } from "../lib/statistics.js";
import { templates } from "../templates.js";

const [program, ...args] = positionals;
if (program === undefined) {
  console.error("Usage: node bench/sections/mediawiki.js [--quick | --write] <command that runs MediaWiki>");
  process.exit(2);
}

const EXPANSIONS = options.quick ? 100 : 500;
const RUNS = options.quick ? 1 : 5;

const wiki = {
  page: "Help:Tea/Green tea",
  name: "Oracle",
  server: "http://localhost",
  scriptPath: "",
  articlePath: "/index.php/$1",
  exists: (title) => title === "Main Page",
};
const context = { now: new Date("2024-05-17T12:00:00Z"), wiki };
/** The other sections leave this template out, because they render without a wiki. */
const notice = {
  name: "wiki page notice",
  file: "examples/wiki/Notice.wiki",
  data: "examples/wiki/notice.json",
};
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** MediaWiki's output, its microseconds, and those of an empty template that is given the same arguments. */
function expand(source, data) {
  const pair = [source, ""].map((template) =>
    JSON.stringify({ template, data, context: { wiki }, now: "20240517120000" }),
  );
  const input = `${pair.join("\n")}\n`.repeat(RUNS);
  const printed = execFileSync(program, [...args, "--bench", `${EXPANSIONS}`], { input, encoding: "utf8" });
  const answers = printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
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
]);
