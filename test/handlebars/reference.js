// Runs a case through the package `handlebars` and through Sigilate, which must give the same text or both fail.

import assert from "node:assert/strict";
import Reference from "handlebars";
import { TemplateError } from "sigilate";
import Sigilate from "sigilate/handlebars";
import { render } from "../support/render.js";

const FAILS = { fails: true };

/** A case's `helpers` may be a function, which gets the environment whose `SafeString` and `createFrame` to use. */
function prepare(library, { source, helpers = {}, partials = {}, options }) {
  const environment = library.create();
  environment.log = () => {};
  environment.registerHelper(typeof helpers === "function" ? helpers(environment) : helpers);
  environment.registerPartial(partials);
  // Handlebars adds keys to the options that it is given.
  return { environment, template: environment.compile(source, { ...options }) };
}

/** This only keeps the warning about a prototype's member out of the tests' output. */
const QUIET = { allowProtoMethodsByDefault: false, allowProtoPropertiesByDefault: false };

export function expected(example) {
  try {
    return prepare(Reference, example).template(example.data, { ...QUIET, ...example.runtime });
  } catch {
    return FAILS;
  }
}

function outcome(step) {
  try {
    return step();
  } catch (error) {
    if (error instanceof TemplateError && error.line > 0) return FAILS;
    throw error;
  }
}

/** Compares the drop-in with Handlebars, and returns their output, or undefined if both fail. */
export function compare(example) {
  const { data } = example;
  const wanted = expected(example);
  const runtime = { ...QUIET, ...example.runtime };
  const { template } = prepare(Sigilate, example);
  assert.deepEqual(
    outcome(() => template(data, runtime)),
    wanted,
  );
  assert.deepEqual(
    outcome(() => Buffer.from(template.bytes(data, runtime)).toString()),
    wanted,
  );
  return wanted === FAILS ? undefined : wanted;
}

/** Compares the dialect in all its forms with Handlebars. The partials are files here. */
export function compareDialect(example) {
  const { source, data, helpers = {}, partials = {}, options, runtime } = example;
  const files = Object.fromEntries(Object.entries(partials).map(([name, text]) => [`${name}.hbs`, text]));
  const functions = typeof helpers === "function" ? helpers(Sigilate.create()) : helpers;
  const settings = { ...options, dialect: "handlebars", functions, partials: files };
  assert.deepEqual(
    outcome(() => render(source, data, settings, runtime)),
    expected(example),
  );
}
