// Renders random or real templates, compiled and interpreted, and compares them with a real MediaWiki.

import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { compile, interpret } from "sigilate";
import { readWikis } from "../bench/lib/wiki-folders.js";
import { templates } from "../test/generators/wiki.js";
import { exists, pageCalls } from "../test/support/wiki-pages.js";

const USAGE = `Usage: node scripts/compare-wiki.js [--pages | --wikis folder] [--count 20000] [--seed n] <command> [its arguments]

The command reads JSON Lines of {template, data, partials, context, now}, and writes each line back with
the "output" of MediaWiki or an "error". Disagreements are printed as JSON Lines, the shortest first.
With --pages, the templates call the words that read the page and the site.
With --wikis, they are real ones: the folder has a folder of .wiki files for each wiki.`;

const BATCH_SIZE = 1000;
const RETRIES = 3;

function refuse(reason) {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    pages: { type: "boolean" },
    wikis: { type: "string" },
    count: { type: "string", default: "20000" },
    seed: { type: "string", default: `${Date.now() % 2 ** 31}` },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length === 0) refuse("The command that runs MediaWiki is missing.");
    if (!/^[1-9]\d*$/.test(values.count) || !/^\d+$/.test(values.seed))
      refuse("--count and --seed take whole numbers.");
    return {
      pages: values.pages,
      wikis: values.wikis,
      count: Number(values.count),
      seed: Number(values.seed),
      command: positionals,
    };
  } catch (error) {
    return refuse(error.message);
  }
}

function toCase({ source, data, options }) {
  const pages = Object.entries(options.partials).map(([file, text]) => [file.replace(/\.wiki$/, ""), text]);
  return { template: source, data, partials: Object.fromEntries(pages) };
}

function askMediaWiki([program, ...args], cases, now) {
  const timestamp = now
    .toISOString()
    .replace(/\D|\.\d+/g, "")
    .slice(0, 14);
  const input = cases.map((item) => `${JSON.stringify({ ...item, now: timestamp })}\n`).join("");
  const lines = execFileSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 30 })
    .trim()
    .split("\n");
  if (lines.length !== cases.length)
    throw new Error(`${program} answered ${lines.length} of ${cases.length} cases.`);
  return lines.map((line) => JSON.parse(line));
}

function attempt(build, { template, data, partials, context }, now) {
  try {
    const load = (path) => partials?.[path.replace(/\.wiki$/, "")];
    return build(template, { dialect: "wiki", load })(data, { now, wiki: { ...context?.wiki, exists } });
  } catch (error) {
    return `thrown: ${error.message}`;
  }
}

function compare(command, cases) {
  const now = new Date();
  const answers = askMediaWiki(command, cases, now);
  return cases.map((item, index) => ({
    item,
    expected: answers[index].output,
    compiled: attempt(compile, item, now),
    interpreted: attempt(interpret, item, now),
  }));
}

const isAnswered = ({ expected }) => expected !== undefined;

/** A marker that leaks into the output has a number that MediaWiki counts over its whole process. */
const unnumbered = (text) => text.replace(/[\dA-F]{8}(?=-QINU)/gi, "");

const disagrees = ({ expected, compiled, interpreted }) =>
  [compiled, interpreted].some((text) => unnumbered(text) !== unnumbered(expected));

const { pages, wikis, count, seed, command } = readArguments();
const realCases =
  wikis && readWikis(wikis).flatMap(({ name, cases }) => cases().map((item) => ({ name, ...item })));
const total = realCases ? realCases.length : count;
let suspects = [];
let answered = 0;
for (let done = 0; done < total; done += BATCH_SIZE) {
  const numRuns = Math.min(BATCH_SIZE, total - done);
  const cases =
    realCases?.slice(done, done + numRuns) ??
    fc.sample(pages ? pageCalls : templates.map(toCase), { seed: seed + done, numRuns, unbiased: true });
  const results = compare(command, cases).filter(isAnswered);
  answered += results.length;
  suspects.push(...results.filter(disagrees));
}

// MediaWiki's #time reads the real clock, which may have ticked during a batch.
for (let retry = 0; retry < RETRIES && suspects.length > 0; retry++) {
  await new Promise((resolve) => setTimeout(resolve, 1000 - (Date.now() % 1000)));
  suspects = compare(
    command,
    suspects.map(({ item }) => item),
  ).filter(disagrees);
}

suspects.sort((a, b) => a.item.template.length - b.item.template.length);
for (const { item, ...outputs } of suspects) console.log(JSON.stringify({ ...item, ...outputs }));
const outcome = `MediaWiki answered ${answered} of ${total} cases, and ${suspects.length} disagree.`;
const countTemplates = (cases) => new Set(cases.map(({ name }) => name)).size;
const differing = countTemplates(suspects.map(({ item }) => item));
console.error(
  realCases
    ? `${outcome} ${differing} of ${countTemplates(realCases)} templates differ.`
    : `Seed ${seed}: ${outcome}`,
);
process.exitCode = suspects.length > 0 || answered === 0 ? 1 : 0;
