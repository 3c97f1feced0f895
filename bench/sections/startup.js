import { execFileSync } from "node:child_process";
import { pace } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { median } from "../lib/statistics.js";

const FIRST_RENDERS = {
  Handlebars: '(await import("handlebars")).default.compile("<p>{{name}}</p>")({ name: "a" })',
  Sigilate: '(await import("sigilate")).compile("<p>{{ $name }}</p>")({ name: "a" })',
};

function milliseconds(render) {
  const program = `const start = performance.now();
    const output = ${render};
    console.log(output === "<p>a</p>" ? performance.now() - start : output);`;
  const cwd = new URL(".", import.meta.url);
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd }));
}

const rounds = Array.from({ length: pace.rounds }, () => Object.values(FIRST_RENDERS).map(milliseconds));
const times = Object.keys(FIRST_RENDERS).map((name, index) => [
  name,
  median(rounds.map((round) => round[index])),
]);
publish("startup", [
  table(
    ["engine", "ms", "time against Handlebars"],
    times.map(([name, time]) => [name, figure(time), ratio(time / times[0][1])]),
  ),
]);
