import type { Source } from "../../diagnostics/source.js";
import type { Dialect, Parsed, Settings } from "../dialect.js";
import { FUNCTIONS } from "./functions.js";
import { Lowering } from "./lower.js";
import { parse } from "./parse.js";

function parseText(source: Source, settings: Settings): Parsed {
  const takesList = (name: string) => settings.hosts.has(name) || FUNCTIONS.get(name)?.arity[1] !== 1;
  const lowering = new Lowering(source, settings);
  const body = lowering.print(parse(source, takesList));
  return { body, inputs: [...lowering.inputs] };
}

/** This dialect has the string functions of the terRemote app. An expression is parsed like any template. */
export const terremote: Dialect = { parse: parseText, parseExpression: parseText };
