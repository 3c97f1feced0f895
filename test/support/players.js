import { playInJavaScript, sharedMemory } from "../../dist/runtime/output/testing.js";

const memory = sharedMemory();

/** The two ways in which a tape becomes bytes. */
export const PLAYERS = { kernel: memory.play, JavaScript: playInJavaScript };

export function usePlayer(name) {
  memory.play = PLAYERS[name];
}

/** Runs a synchronous `step` with one of the players. */
export function withPlayer(name, step) {
  const { play } = memory;
  usePlayer(name);
  try {
    return step();
  } finally {
    memory.play = play;
  }
}
