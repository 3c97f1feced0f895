// These are the problems of templates written inside JavaScript.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the messages are about that syntax

import { problem } from "../problem.js";

export const substitution = () =>
  problem(
    "inline-substitution",
    "an inline template cannot hold ${…}",
    "Pass the value as data and write {{ $name }}. To print a dollar sign before a brace, write \\${.",
  );

export const invalidEscape = () =>
  problem("inline-escape", "this is no escape of JavaScript's", "To print a backslash, write two.");
