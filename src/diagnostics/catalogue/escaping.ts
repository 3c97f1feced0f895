// These problems refuse a context where no escaping is right, or where the compiler cannot tell which is.

import { problem, quote } from "../problem.js";

const unsafe = (where: string, hint: string) =>
  problem("unsafe-place", `a value cannot stand ${where}`, hint);
const ambiguous = (reason: string, hint: string) => problem("ambiguous-context", reason, hint);

export const inTagName = unsafe(
  "in a tag's name",
  'Choose between the names with a condition, or mark one that you trust with raw(…). For a less-than sign, write "&lt;".',
);

export const inAttributeName = unsafe(
  "in an attribute's name",
  'Write the name out, as in title="…". A condition around the whole attribute makes it optional, ' +
    "and attrs(…) takes names from data.",
);

const ATTRS_EXAMPLE = "<input {{ attrs({ value: $q }, $more) }}>";

export const misplacedAttrs = (where: string) =>
  problem(
    "unsafe-place",
    `attrs cannot stand ${where}`,
    `It belongs between a start tag's attributes, as in ${ATTRS_EXAMPLE}.`,
  );

export const attrsAsValue = problem(
  "unsafe-place",
  "attrs must be a whole tag, and is not a value",
  `Write ${ATTRS_EXAMPLE}. Put a condition inside it, as in attrs(if($on, $more)), and pass on the object itself.`,
);

export const attrsInLoop = problem(
  "unsafe-place",
  "attrs cannot stand in a loop within a tag",
  "Pass it one object that holds all the attributes.",
);

export const attrsOnElement = (element: string) =>
  problem(
    "unsafe-place",
    `attribute names from data could change how ${element} is read`,
    "Write the names out, as in attrs({ id: $more.id }).",
  );

export const invalidAttributeName = (name: string) =>
  problem(
    "unsafe-attribute",
    `${quote(name)} is not the name of an attribute`,
    'Give each attribute a key of its own, as in attrs({ id: "a", hidden: true }).',
  );

export const inUnknownAttribute = unsafe(
  "in an attribute whose name is not known while compiling",
  'Write the name and its value together, as in title="…".',
);

export const inSrcdoc = unsafe(
  "in srcdoc, which holds a whole document",
  'Serve that document from a URL of its own, as in <iframe src="/preview">.',
);

export const inRawText = (tag: string) => unsafe(`in <${tag}>, which has no escapes`, "Use <pre> instead.");

export const inHtmlCdata = unsafe(
  "in a CDATA section of an HTML page",
  "Remove <![CDATA[ and ]]> around it.",
);

export const inXmlDeclaration = unsafe(
  "in a declaration or in the name of an instruction",
  'Write it out, as in <?xml version="1.0" encoding="UTF-8"?>.',
);

export const afterPartialMarkup = (text: string) =>
  unsafe(
    `right after "${text}", which it could complete`,
    text.startsWith("&")
      ? 'Write "&amp;" for an ampersand. For a character, pass the character itself.'
      : 'Put a space between them, or write "&lt;".',
  );

export const afterBackslash = unsafe(
  "right after a backslash",
  'Remove the backslash, or write "\\\\" to print one.',
);

export const inScriptComment = unsafe(
  "in a script's comment",
  "Move it into code, or into an HTML comment outside the script.",
);

export const inScriptRegex = unsafe(
  "in a regular expression",
  'Build the expression from a string, as in new RegExp("…").',
);

export const inScriptName = unsafe(
  "in a script's name or number",
  "Use it as a key, as in items[…], or put an operator before it.",
);

export const inUnreadableScript = unsafe(
  "in a script that cannot be followed up to here",
  'Look above for a syntax error, brackets that a block leaves open, or a "/" whose meaning depends on a block ' +
    "(put that expression in parentheses). Or hand the value over in a <script> of its own.",
);

export const inUnknownScript = unsafe(
  "in a script of an unknown type",
  'Hand the value over in <script type="application/json">, or keep markup in <template>.',
);

export const inUnreadableStyle = unsafe(
  "in a style that cannot be followed up to here",
  'Set a custom property instead, as in style="--accent: …".',
);

export const inMisnestedForeign = unsafe(
  "in an element that a parser may read as HTML or as SVG or MathML",
  "Close each element in the <svg> or <math> above in order, and write the encoding of <annotation-xml> out.",
);

export const inRefresh = unsafe(
  'between the delay and "url=" of a refresh',
  'Write it as content="5; url=…".',
);

export const inAnimatedLink = unsafe(
  "in an animation of a link or of an unknown attribute",
  'Put it in the attribute itself, as in <a href="…">.',
);

export const lateControllingAttribute = (attribute: string) =>
  ambiguous(
    `${attribute} changes the meaning of a value that stands before it`,
    `Make ${attribute} the tag's first attribute, and write its value out.`,
  );

export const unquotable = ambiguous(
  "this unquoted attribute does not end in the block where it starts",
  'Put its value in quotes, as in class="…".',
);

export const uncheckedScheme = ambiguous(
  "a value before this colon would choose the URL's scheme, and cannot be checked here",
  'Pass the whole URL as one value, or write the scheme out, as in "https://…".',
);

export const cdataEndAcrossValue = ambiguous(
  'this completes "]]>", which XML forbids in text',
  'Write "&gt;" for the ">".',
);

export const hiddenNoscriptEnd = ambiguous(
  "whether this </noscript> ends its element depends on the browser's settings",
  "Close each tag, quote and comment before it.",
);

export const hiddenEndTag = (tag: string) =>
  ambiguous(
    `whether this </${tag}> ends its element depends on tags above that do not match`,
    "Close each element in the <svg> or <math> in order, and each quote and comment before this tag.",
  );

export const differentEnds = (one: string, other: string) =>
  ambiguous(
    `one way through this block ends ${one}, another ${other}`,
    "Close each tag, quote and comment in the branch or loop that opens it.",
  );

export const differentMeanings = (one: string, other: string) =>
  ambiguous(
    `depending on what is printed before it, this text ends ${one} or ${other}`,
    "Write each tag, quote and comment marker in one piece.",
  );

export const differentEscaping = ambiguous(
  "this value needs different escaping depending on the branches before it",
  "Repeat the value in each branch, or close each quote in the branch that opens it.",
);

export const tooManyContexts = ambiguous(
  "the blocks up to here can combine into too many different tags",
  "Write each tag's name in one piece, and close <svg> and <math> in the block that opens them.",
);

export const markupOutsideText = (what: string, where: string) =>
  problem(
    "unsafe-place",
    `${what} cannot stand ${where}`,
    `It prints markup, so it belongs between elements. ${insteadOfMarkup(where)}`,
  );

function insteadOfMarkup(where: string): string {
  if (/<(?:script|style)>/.test(where)) return "Move the whole element, with its tags, into the other file.";
  if (where.endsWith("comment")) return "To switch it off, put it in a comment of the template's language.";
  return "Print a value here instead; an included file or a layout gets one as an argument.";
}

export const unfinishedMarkup = (what: string, where: string) =>
  ambiguous(`${what} ends ${where}`, "Close each tag, quote and comment that it opens.");
