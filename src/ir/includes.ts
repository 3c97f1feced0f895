import type { NodeOf } from "./nodes.js";

/** Whether an include renders a component of the file that it stands in. */
export function isLocal({ path, part }: NodeOf<"include">): boolean {
  return path === "" && part !== undefined;
}
