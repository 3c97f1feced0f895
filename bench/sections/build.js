import { options, select } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { countCalls, DRIVERS, site, timeBuild } from "../lib/sites.js";

const rounds = Number(options.rounds ?? (options.quick ? 1 : 3));
const [SMALL, LARGE] = [40, 400];
const SMALLEST = { pages: 1, partials: 1, depth: 1 };
const GROWTH = {
  "pages over 10 partials": (pages) => ({ pages, partials: 10, depth: 1 }),
  "partials under 10 pages": (partials) => ({ pages: 10, partials, depth: 1 }),
  "includes in a chain": (depth) => ({ pages: 1, partials: 1, depth }),
};

/** The fastest of several builds. A short build needs more than one, because any disturbance is much of its time. */
const time = (size, args, builds) =>
  Math.min(...Array.from({ length: builds }, () => timeBuild(site(size), args)));

const drivers = select("engine", Object.entries(DRIVERS), ([name], word) =>
  name.toLowerCase().includes(word),
).map(([name, args]) => ({ name, args, start: time(SMALLEST, args, rounds) }));

const growth = Object.entries(GROWTH).flatMap(([what, sizeOf]) =>
  drivers.map(({ name, args, start }) => {
    const small = time(sizeOf(SMALL), args, rounds) - start;
    const large = time(sizeOf(LARGE), args, 1) - start;
    return [what, name, figure(small), figure(large), ratio(large / small)];
  }),
);

const square = { pages: 100, partials: 100, depth: 1 };
const templates = Object.keys(site(square)).filter((name) => name.endsWith(".sigil"));
const whole = drivers.map(({ name, args, start }) => [
  name,
  figure(start),
  figure(time(square, args, 1)),
  figure(countCalls(site(square), args, ["parseFile"]).parseFile / templates.length),
]);

publish("build", [
  table(["what grows", "driver", `${SMALL}, ms`, `${LARGE}, ms`, "time for ten times as many"], growth),
  table(["driver", "smallest site, ms", "100 pages over 100 partials, ms", "parses for each file"], whole),
]);
