import { options } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { countCalls, DRIVERS, site, timeBuild } from "../lib/sites.js";
import { median } from "../lib/statistics.js";

const rounds = Number(options.rounds ?? (options.quick ? 1 : 3));
const [SMALL, LARGE] = [40, 400];
const SMALLEST = { pages: 1, partials: 1, depth: 1 };
const GROWTH = {
  "pages over 10 partials": (pages) => ({ pages, partials: 10, depth: 1 }),
  "partials under 10 pages": (partials) => ({ pages: 10, partials, depth: 1 }),
  "includes in a chain": (depth) => ({ pages: 1, partials: 1, depth }),
};

const time = (size, args) => median(Array.from({ length: rounds }, () => timeBuild(site(size), args)));

const drivers = Object.entries(DRIVERS).map(([name, args]) => ({ name, args, start: time(SMALLEST, args) }));

const growth = Object.entries(GROWTH).flatMap(([what, sizeOf]) =>
  drivers.map(({ name, args, start }) => {
    const [small, large] = [SMALL, LARGE].map((count) => time(sizeOf(count), args) - start);
    return [what, name, figure(small), figure(large), ratio(large / small)];
  }),
);

const square = { pages: 100, partials: 100, depth: 1 };
const templates = Object.keys(site(square)).filter((name) => name.endsWith(".sigil"));
const whole = drivers.map(({ name, args, start }) => [
  name,
  figure(start),
  figure(time(square, args)),
  figure(countCalls(site(square), args, ["parseFile"]).parseFile / templates.length),
]);

publish("build", [
  table(["what grows", "driver", `${SMALL}, ms`, `${LARGE}, ms`, "time for ten times as many"], growth),
  table(["driver", "smallest site, ms", "100 pages over 100 partials, ms", "parses for each file"], whole),
]);
