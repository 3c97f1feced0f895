import { floor, peers } from "../engines/index.js";
import { figure, ratio, table } from "./publish.js";
import { fastest } from "./race.js";
import { geometricMean } from "./statistics.js";

/** How many times as fast as the fastest peer an engine is on one workload. */
export const lead = (times, id) => times[fastest(peers, times)?.id] / times[id];

/** A table of ratios with their mean and extreme. Columns whose engines did not run are left out. */
function ratios(caption, results, columns, { extreme = ["minimum", Math.min], note } = {}) {
  const present = Object.entries(columns)
    .map(([title, of]) => ({ title, values: results.map(({ times }) => of(times)) }))
    .filter(({ values }) => !values.some(Number.isNaN));
  if (present.length === 0) return [];

  const row = (name, remark, pick) => [
    name,
    ...(note ? [remark] : []),
    ...present.map(({ values }) => ratio(pick(values))),
  ];
  const head = ["workload", ...(note ? [note.title] : []), ...present.map(({ title }) => title)];
  return [
    caption,
    table(head, [
      ...results.map(({ name, times }, index) => row(name, note?.of(times), (values) => values[index])),
      row("**geometric mean**", "", geometricMean),
      row(`**${extreme[0]}**`, "", (values) => extreme[1](...values)),
    ]),
  ];
}

export function renderTables(results, entrants) {
  const leads = {
    string: (times) => lead(times, "string"),
    bytes: (times) => lead(times, "bytes"),
    "bytes without the kernel": (times) => lead(times, "javascript"),
    floor: (times) => lead(times, floor.id),
  };
  const interpreter = {
    "interpreter against LiquidJS": (times) => times.liquid / times.interpreter,
    "compiled against interpreter": (times) => times.interpreter / times.string,
  };
  const limits = {
    string: (times) => times["untrusted-string"] / times.string,
    bytes: (times) => times["untrusted-bytes"] / times.bytes,
  };
  return [
    ...ratios("Speed against the fastest peer of each workload (higher is better):", results, leads, {
      note: { title: "fastest peer", of: (times) => fastest(peers, times).label },
    }),
    ...ratios("Speed of the interpreter (higher is better):", results, interpreter),
    ...ratios("Time with `untrusted: true` against time without (lower is better):", results, limits, {
      extreme: ["maximum", Math.max],
    }),
    "Microseconds a render:",
    table(
      ["engine", ...results.map(({ name }) => name)],
      entrants.map(({ id, label }) => [label, ...results.map(({ times }) => figure(times[id]))]),
    ),
  ];
}
