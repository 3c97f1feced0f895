import { basename } from "node:path";
import { compile, interpret } from "sigilate";
import { withPlayer } from "../../test/support/players.js";
import { readSources } from "../workloads/index.js";

export function load(folder, { interpreted, bytes, untrusted, player }) {
  const sources = readSources(folder, ".sigil");
  const options = { filename: "page.sigil", load: (path) => sources[basename(path, ".sigil")], untrusted };
  const template = (interpreted ? interpret : compile)(sources.page, options);
  if (player) return (data) => withPlayer(player, () => template.bytes(data));
  return bytes ? template.bytes : template;
}
