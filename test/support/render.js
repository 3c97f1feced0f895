import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { compile, interpret, TemplateError } from "sigilate";
import { PLAYERS, withPlayer } from "./players.js";

/** `options.partials` maps file names to sources. */
export function withPartials({ partials, ...options } = {}) {
  return partials
    ? { load: (path) => (Object.hasOwn(partials, path) ? partials[path] : undefined), ...options }
    : options;
}

function attempt(step) {
  try {
    return { output: step() };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { error };
  }
}

const summary = ({ output, error }) =>
  error ? { code: error.code, filename: error.filename, line: error.line, column: error.column } : output;

/** Where a budget or the engine's longest string runs out depends on the form, so only the cause has to agree. */
function comparable(result) {
  const { code, reason } = result.error ?? {};
  const isExhausted = /^(steps|output|depth)-limit$/.test(code) || /Invalid string length/.test(reason);
  return isExhausted ? code : summary(result);
}

function agree(forms, source, first, second) {
  if (isDeepStrictEqual(first, second)) return;
  const [a, b, template] = [first, second, source].map((value) => JSON.stringify(value).slice(0, 1000));
  assert.fail(`The forms ${forms} differ on ${template}:\n${a}\n${b}`);
}

const decode = (bytes) => new TextDecoder("utf-8", { ignoreBOM: true, fatal: true }).decode(bytes);

const streams = [];

/** The comparisons of streams that `render` has started. Every test waits for them: see setup.js. */
export function streamsChecked() {
  return Promise.all(streams.splice(0));
}

export async function readAll(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return decode(Buffer.concat(chunks));
}

/** Renders as a string, as bytes from both players, as a stream and interpreted. All must agree, on errors too. */
export function render(source, data, options, context) {
  const settings = withPartials(options);
  const interpreted = attempt(() => interpret(source, settings)(data, context));
  const compiled = attempt(() => compile(source, settings));
  const string = compiled.error ? compiled : attempt(() => compiled.output(data, context));
  agree("compiled and interpreted", source, comparable(string), comparable(interpreted));

  if (!compiled.error) {
    const encoded = comparable(string.error ? string : { output: string.output.toWellFormed() });
    for (const player of Object.keys(PLAYERS)) {
      const bytes = attempt(() => decode(withPlayer(player, () => compiled.output.bytes(data, context))));
      agree(`bytes from ${player} and string`, source, comparable(bytes), encoded);
    }
    if (string.error?.code !== "needs-stream") {
      const check = readAll(compiled.output.stream(data, context))
        .then(
          (output) => ({ output }),
          (error) => ({ error }),
        )
        .then((streamed) => agree("stream and string", source, comparable(streamed), encoded));
      check.catch(() => {});
      streams.push(check);
    }
  }
  if (string.error) throw string.error;
  return string.output;
}

/** The error that `render` throws. */
export function failure(...args) {
  const { output, error } = attempt(() => render(...args));
  return error ?? assert.fail(`Expected an error, but got ${JSON.stringify(output.slice(0, 200))}.`);
}
