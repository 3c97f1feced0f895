import { problem } from "../problem.js";

export const invalidDataType = (cause: string) =>
  problem(
    "syntax",
    `cannot read the type: ${cause}`,
    "Write one TypeScript type: {{#data { title: string; tags?: string[] } }}.",
  );
