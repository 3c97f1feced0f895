import { fork } from "node:child_process";
import { engines, floor, peers } from "../engines/index.js";
import { clients, hasWrk } from "../lib/clients.js";
import { options, pace, refuse, select } from "../lib/options.js";
import { figure, publish, ratio, table } from "../lib/publish.js";
import { race } from "../lib/race.js";
import { geometricMean, median } from "../lib/statistics.js";
import { workloads } from "../workloads/index.js";

if (options.write && !hasWrk) refuse("--write needs wrk on PATH for the server's figures.");

const chosen = options.workload
  ? select("workload", workloads, ({ name }, word) => name.includes(word))
  : workloads.filter(({ name }) => /^(?:products|table|comments)\//.test(name));
const rivals = select("engine", peers, ({ id }, word) => id === word);
const ours = [...engines.filter(({ id }) => id === "string" || id === "bytes"), floor];
const rounds = Number(options.rounds ?? (options.quick ? 1 : 3));

function nextMessage(child) {
  return new Promise((resolve, reject) => {
    const stopped = () => reject(new Error("The benchmark's server stopped."));
    child.once("exit", stopped).once("message", (message) => {
      child.off("exit", stopped);
      resolve(message);
    });
  });
}

function usage(child) {
  child.send("usage");
  return nextMessage(child);
}

async function start(workload, engine) {
  const child = fork(new URL("../lib/serve.js", import.meta.url), [workload.name, engine.id]);
  const { port } = await nextMessage(child);
  return { child, engine, url: `http://127.0.0.1:${port}/`, samples: [] };
}

/** The server's processor time for a request, in microseconds. */
async function applyLoad({ child, url }, client) {
  const before = await usage(child);
  await client(url);
  const after = await usage(child);
  return (after.microseconds - before.microseconds) / (after.served - before.served);
}

async function compare(workload, entrants, client) {
  const servers = await Promise.all(entrants.map((engine) => start(workload, engine)));
  for (const server of servers) await applyLoad(server, client);
  for (let round = 0; round < rounds; round++) {
    for (const server of round % 2 ? servers.toReversed() : servers)
      server.samples.push(await applyLoad(server, client));
  }
  for (const { child } of servers) child.disconnect();

  const times = new Map(servers.map(({ engine, samples }) => [engine, median(samples)]));
  const [peer] = entrants
    .filter((engine) => peers.includes(engine))
    .sort((a, b) => times.get(a) - times.get(b));
  return { peer, time: times.get(peer), leads: ours.map((engine) => times.get(peer) / times.get(engine)) };
}

const raced = await race(chosen, rivals, { ...pace, rounds: 5 });
const blocks = [];
for (const [name, client] of Object.entries(clients)) {
  const results = [];
  for (const [index, workload] of chosen.entries()) {
    const { times } = raced[index];
    const fastestTwo = rivals.toSorted((a, b) => times[a.id] - times[b.id]).slice(0, 2);
    results.push(await compare(workload, [...fastestTwo, ...ours], client));
  }
  const summary = (title, pick) => [
    title,
    "",
    "",
    ...ours.map((_, column) => ratio(pick(results.map(({ leads }) => leads[column])))),
  ];
  blocks.push(
    `Under ${name}, the fastest peer's processor time for a request against ours (higher is better):`,
    table(
      ["workload", "fastest peer", "its µs", "string", "`send`", "constant body"],
      [
        ...results.map(({ peer, time, leads }, at) => [
          chosen[at].name,
          peer.label,
          figure(time),
          ...leads.map(ratio),
        ]),
        summary("**geometric mean**", geometricMean),
        summary("**minimum**", (leads) => Math.min(...leads)),
      ],
    ),
  );
}
publish("server", blocks);
