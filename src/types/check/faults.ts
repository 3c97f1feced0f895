// Puts TypeScript's findings into the template's terms. Most of its rules are about JavaScript and do not hold
// for a template, so a finding counts only if its code is listed here, and it lies in a part with a fitting mark.

import { isStackOverflow } from "../../../runtime/errors/stack.js";
import * as say from "../../diagnostics/catalogue/types.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Marked, MarkOf } from "../../dialects/mirror.js";
import { mayBeEqual } from "./equality.js";
import type { Mirrored } from "./mirrored.js";
import type { Finding } from "./program.js";
import type { TypeView } from "./type-view.js";

export interface Fault {
  span: Span;
  problem: Problem;
  /** The template may be right. */
  isWarning?: boolean;
}

const TOO_LARGE: Fault = { span: { start: 0, end: 1 }, problem: say.tooLargeToCheck(), isWarning: true };

const CODES = {
  noMember: [2339, 2493, 2551, 2576, 7015, 7052, 7053],
  unknownKey: [2353, 2561],
  notAssignable: [2322, 2345, 2559, 2560, 2719, 2739, 2740, 2741, 2769, 2820, 4104],
  lacksMembers: [2739, 2740, 2741],
  noOverload: [2769],
  wrongCount: [2554, 2555, 2575],
  notCallable: [2349, 2348, 2693],
  noOverlap: [2367],
  tooLarge: [2563],
  noModule: [2307, 2792, 2834, 2835],
  /** These are about how the mirror itself would be loaded, or about a module that has no types. */
  aboutLoading: [1479, 1484, 1541, 1542, 1286, 1295, 5097, 7016],
};

export function faultsOf(mirrored: Mirrored): Fault[] {
  try {
    return findFaults(mirrored);
  } catch (error) {
    if (isStackOverflow(error)) return [TOO_LARGE];
    throw error;
  }
}

function findFaults(mirrored: Mirrored): Fault[] {
  const { program, path, mirror } = mirrored;
  // After a syntax error, TypeScript's other findings are mostly false.
  const [syntaxError] = program.syntaxErrors(path);
  if (syntaxError) {
    const copy = mirror.all("copy").findLast((part) => mirror.placeOf(part).start <= syntaxError.start);
    if (copy) return [inCopy(copy, syntaxError, mirrored)];
  }
  const faults = program.typeErrors(path).flatMap((finding) => translate(finding, mirrored) ?? []);
  const distinct = new Map(faults.map((fault) => [`${fault.span.start} ${fault.problem.reason}`, fault]));
  return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
}

function translate(finding: Finding, mirrored: Mirrored): Fault | undefined {
  const { mirror } = mirrored;
  const is = (kind: keyof typeof CODES) => CODES[kind].includes(finding.code);
  if (is("tooLarge")) return TOO_LARGE;
  if (mirror.around(finding, "muted")) return undefined;

  const copy = mirror.around(finding, "copy");
  if (copy) {
    const isHarmless = is("aboutLoading") || (is("noModule") && copy.mark.isOptional);
    return isHarmless ? undefined : inCopy(copy, finding, mirrored);
  }
  if (is("noMember")) {
    const member = mirror.around(finding, "member");
    // A path that is repeated without marks may lie inside the owner of another. A finding about a key ends before its `]`.
    const isOwn = member && mirror.placeOf(member).end - finding.end <= 1;
    return isOwn ? inMember(member.mark, mirrored) : undefined;
  }
  if (is("noOverlap")) {
    const comparison = mirror.around(finding, "comparison");
    return comparison && inComparison(comparison.mark, mirrored);
  }
  if (is("wrongCount") || is("notCallable")) {
    const call = mirror.around(finding, "call");
    return call && inCall(call.mark, is("wrongCount"), mirrored);
  }
  if (!is("notAssignable") && !is("unknownKey")) return undefined;
  // A finding about a whole call concerns its result, and so belongs to the part that takes that.
  const inner = mirror.around(finding, "operand", "argument", "include", "call");
  const place = inner && mirror.placeOf(inner);
  const isWhole = place?.start === finding.start && place.end === finding.end;
  const part = isWhole ? mirror.around(finding, "operand", "argument", "include") : inner;
  switch (part?.mark.kind) {
    case "operand":
      return inOperand(part, part.mark, mirrored);
    case "argument":
      return is("unknownKey") ? inKey(part.mark, mirrored) : inArgument(part.mark, finding, mirrored);
    case "include":
      return inInclude(part.mark, finding, mirrored);
    case "call":
      return { span: part.mark.span, problem: say.unfitArguments(part.mark.name, detailOf(finding)) };
    default:
      return undefined;
  }
}

const typed = (span: Span, type: TypeView, mirrored: Mirrored) => ({
  text: mirrored.textOf(span),
  type: type.text,
});

const detailOf = ({ code, messages }: Finding) =>
  messages.length > 1 || CODES.lacksMembers.includes(code) ? messages.at(-1) : undefined;

function inCopy(copy: Marked, finding: Finding, { mirror }: Mirrored): Fault {
  const { start, end } = copy.mark.span;
  const move = (offset: number) => Math.min(offset - mirror.placeOf(copy).start + start, end);
  return {
    span: { start: move(finding.start), end: move(finding.end) },
    problem: say.invalidType(finding.messages),
  };
}

function inMember(
  { span, name, owner, sigil = "", ownerName }: MarkOf<"member">,
  mirrored: Mirrored,
): Fault | undefined {
  const type = mirrored.typeOf(owner);
  // `false` stands for a missing value in an idiom such as `user && …`.
  const variants = type?.variants.filter((variant) => !variant.isMissing && variant.text !== "false") ?? [];
  if (!type || type.isUnchecked || variants.length === 0) return undefined;
  if (!ownerName && variants.some((variant) => variant.isOpen)) return undefined;

  const having = variants.filter((variant) => variant.declares(name));
  const text = ownerName ?? mirrored.textOf(owner.mark.span);
  if (having.length === variants.length) return undefined;
  if (having.length > 0) return { span, problem: say.memberOfVariant(text, sigil + name) };
  const known = type.members.map((member) => sigil + member.name);
  return { span, problem: say.unknownMember(text, ownerName ? undefined : type.text, sigil + name, known) };
}

function inComparison(mark: MarkOf<"comparison">, mirrored: Mirrored): Fault | undefined {
  const [left, right] = [mirrored.typeOf(mark.left), mirrored.typeOf(mark.right)];
  if (!left || !right || mayBeEqual(left, right, mark.isLoose)) return undefined;
  // A variable that is set to one value is a setting, which the template's author may change.
  if (mark.readsVariable && left.literal !== undefined) return undefined;
  const sides = [
    typed(mark.left.mark.span, left, mirrored),
    typed(mark.right.mark.span, right, mirrored),
  ] as const;
  return { span: mark.span, problem: say.neverEqual(...sides, nearLiteral(right, left)) };
}

const literalsOf = (type: TypeView) => type.variants.flatMap(({ literal }) => literal ?? []);

function nearLiteral(given: TypeView, wanted: TypeView): string | undefined {
  return given.is("StringLike") && given.literal ? didYouMean(given.literal, literalsOf(wanted)) : undefined;
}

function inOperand(
  part: Marked,
  { span, expected, user }: MarkOf<"operand">,
  mirrored: Mirrored,
): Fault | undefined {
  const type = mirrored.typeOf(part);
  return (
    type && { span, problem: say.unfitOperand(typed(span, type, mirrored), kindOf(type), expected, user) }
  );
}

function kindOf(type: TypeView): say.ValueKind {
  const some = (test: (variant: TypeView) => boolean) => type.variants.some(test);
  if (some((variant) => variant.isFunction)) return "function";
  if (some((variant) => variant.declares("then"))) return "promise";
  if (some((variant) => variant.declares("forEach"))) return "list";
  if (some((variant) => !variant.isMissing && !variant.declares("valueOf"))) return "object";
  if (some((variant) => variant.isMissing)) return "missing";
  return type.is("StringLike") ? "text" : undefined;
}

function inArgument(
  { span, user, value, key }: MarkOf<"argument">,
  finding: Finding,
  mirrored: Mirrored,
): Fault | undefined {
  const [given, wanted] = [mirrored.typeOf(value), mirrored.expectedOf(value)];
  if (!given || given.isUnchecked) return undefined;
  // A template writes a member of an enum as its value.
  const isSame = (variant: TypeView) =>
    variant.literal === given.literal && variant.is("StringLike") === given.is("StringLike");
  if (given.literal !== undefined && wanted?.variants.some(isSame)) return undefined;

  const text =
    wanted && !wanted.isUnchecked && !CODES.noOverload.includes(finding.code)
      ? wanted.withoutMissing.text
      : undefined;
  const hint = (wanted && nearLiteral(given, wanted)) ?? detailOf(finding);
  return { span, problem: say.wrongArgument(user, key?.name, typed(span, given, mirrored), text, hint) };
}

function inKey({ user, value, key }: MarkOf<"argument">, mirrored: Mirrored): Fault | undefined {
  const object = mirrored.mirror.around(mirrored.mirror.placeOf(value), "object");
  const known = (object && mirrored.expectedOf(object)?.members) ?? [];
  return (
    key && {
      span: key.span,
      problem: say.unknownArgument(
        user,
        key.name,
        known.map(({ name }) => name),
      ),
    }
  );
}

function inInclude({ span, name, args }: MarkOf<"include">, finding: Finding, mirrored: Mirrored): Fault {
  const given = mirrored.typeOf(args);
  const lacking = (variant: TypeView) =>
    variant.members
      .filter((member) => !member.isOptional && !given?.declares(member.name))
      .map((member) => member.name);
  // Of a union, only what every variant needs is known to be missing.
  const [first = [], ...others] = mirrored.expectedOf(args)?.variants.map(lacking) ?? [];
  const missing = first.filter((member) => others.every((names) => names.includes(member)));
  return {
    span,
    problem:
      missing.length > 0 ? say.missingArguments(name, missing) : say.unfitArguments(name, detailOf(finding)),
  };
}

function inCall({ span, name, count, callee }: MarkOf<"call">, isCount: boolean, mirrored: Mirrored): Fault {
  const type = mirrored.typeOf(callee)?.text ?? "unknown";
  return {
    span,
    problem: isCount ? say.unfitCount(name, count, type) : say.notAFunction({ text: name, type }),
  };
}
