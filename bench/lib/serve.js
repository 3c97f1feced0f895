// The server that sections/server.js forks: `serve.js <workload> <engine>`.
import { createServer } from "node:http";
import { send } from "sigilate/node";
import { engines, floor } from "../engines/index.js";
import { workloads } from "../workloads/index.js";

const [workloadName, id] = process.argv.slice(2);
const workload = workloads.find(({ name }) => name === workloadName);
const engine = engines.find((engine) => engine.id === (id === floor.id ? "bytes" : id));
const render = await engine.load(workload.folder);
const inputs =
  id === floor.id ? workload.createInputs().map((data) => render(data)) : workload.createInputs();

function end(response, body) {
  response.setHeader("content-type", "text/html; charset=utf-8");
  response.end(body);
}

const ANSWERS = {
  string: (response, data) => end(response, render(data)),
  bytes: (response, data) => send(response, render, data),
  promise: (response, data) => render(data).then(({ content }) => end(response, content)),
};
const answer = id === floor.id ? end : ANSWERS[engine.returns];

let served = 0;
const server = createServer((_request, response) => answer(response, inputs[served++ % inputs.length]));

server.listen(0, "127.0.0.1", () => process.send(server.address()));
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send({ served, microseconds: user + system });
});
process.on("disconnect", () => process.exit());
