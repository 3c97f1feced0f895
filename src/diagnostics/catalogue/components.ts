// These are the problems of components, captures and embedded files.

import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

export const unknownComponent = (name: string, known: Iterable<string>) =>
  problem(
    "unknown-component",
    `unknown component ${quote(name)}`,
    didYouMean(name, known) ??
      `Add {{#define ${name}}} or {{#use ${name} from "./file.sigil"}}. A file's name stands in quotes.`,
  );

export const componentCalled = (name: string) =>
  problem(
    "unknown-function",
    `${quote(name)} is a component, not a function`,
    `Write {{> ${name} name = $value}}. To use its markup as a value, put that in {{#capture @name}}.`,
  );

export const componentNotInFile = (name: string, file: string, known: string[]) =>
  problem(
    "unknown-component",
    `${quote(file)} has no component ${quote(name)}`,
    didYouMean(name, known) ??
      (known.length > 0
        ? `Its components are: ${known.join(", ")}.`
        : `It has no #define. To render the whole file, write {{> ${quote(file)}}}.`),
  );

export const unreadArgument = (name: string, included: string, read: Iterable<string>) =>
  problem(
    "unused-argument",
    `${quote(included)} never reads the argument ${name}`,
    didYouMean(name, read) ?? `Remove the argument, or read it there as $${name}.`,
  );

export const computedFillName = () =>
  problem(
    "syntax",
    "filled takes a slot's name in quotes",
    'Write filled("footer"), or filled() to ask about the body.',
  );

export const filledWithoutSlot = (name: string, slots: Iterable<string>) =>
  problem(
    "unknown-slot",
    `no slot prints the ${name ? `fill ${quote(name)}` : "body"} that this asks about`,
    didYouMean(name, slots) ?? `Add {{#slot ${name && `${name} `}/}}.`,
  );

export const slotInCapture = () =>
  problem("misplaced", "in CSV and JSON, a slot cannot stand in #capture", "Pass the text as an argument.");

export const capturedOutsideText = (where: string) =>
  problem(
    "unsafe-place",
    `captured markup cannot be printed ${where}`,
    'It belongs between elements. For text, assign a value: {{ @name = "Dear " + $name }}.',
  );

export const embedEnds = (file: string, found: string, what: string) =>
  problem(
    "unsafe-place",
    `${quote(file)} holds ${found}, which would end the ${what} that it stands in`,
    "Write that as an escape sequence in the file, or link to the file instead.",
  );

export const embedsTooLarge = (limit: number) =>
  problem(
    "size-limit",
    `the embedded files add up to more than ${limit} characters`,
    "Link to a large file, or embed it once in a component.",
  );
