import { type Code, ts } from "../../mirror.js";
import type { Node, Statement } from "../ast.js";
import { statementsOf, walk } from "../walk.js";
import type { Mirroring } from "./mirroring.js";
import { mirrorStatement } from "./statements.js";

/** Whether a statement sets a variable, which is the only way for it to bear on those after it. */
export function assigns(statement: Node): boolean {
  let found = false;
  const visit = ({ kind }: Node) => {
    found ||= kind === "assign" || kind === "capture";
  };
  walk(statement, visit, statementsOf);
  return found;
}

/**
 * For each value, TypeScript follows the flow back to the start, and gives up after some hundred conditions.
 * So statements that set no variable become the cases of a switch, from which the flow does not go on.
 */
export function mirrorBody(nodes: Statement[], mirroring: Mirroring): Code {
  const code: Code[] = [];
  let cases: Code[] = [];
  const flush = () => {
    if (cases.length > 0) code.push(ts`switch ($$.any) {\n${cases}}\n`);
    cases = [];
  };
  for (const node of nodes) {
    if (node.kind === "text") continue;
    const statement = mirrorStatement(node, mirroring);
    if (assigns(node)) {
      flush();
      code.push(statement);
      if (node.kind === "assign" && !node.faulty)
        mirroring.variables.alias(node.target.name, node.value, mirroring.textOf(node.value));
    } else cases.push(ts`case ${`${cases.length}`}:\n${statement}throw 0;\n`);
  }
  flush();
  for (const node of nodes) if (node.kind === "assign") mirroring.variables.unalias(node.target.name);
  return code;
}
