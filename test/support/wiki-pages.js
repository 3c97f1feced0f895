// Random calls of the words that read the page and the site, on titles that try MediaWiki's rules.

import fc from "fast-check";

const oneOf = (words) => fc.constantFrom(...words.split("¦"));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const some = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(""));
const often = (common, rare) => fc.oneof({ arbitrary: common, weight: 7 }, rare);
const fixed = fc.constant;

const prefix = oneOf(
  "¦¦¦:¦Talk:¦User:¦user_talk : ¦Project:¦oracle:¦Oracle talk:¦IMAGE:¦File talk:¦Media:¦Special:¦mediawiki:¦" +
    "Template:¦Help:¦:Help:¦Category:¦Category talk:¦Nowhere:¦Talk:File:¦Help:Talk:¦User::",
);
const fragment = often(
  oneOf("a¦Tea¦b c¦/¦/¦/x¦ ¦_¦é¦東京¦😀¦ß¦1¦.¦-¦'¦\"¦&¦=¦;¦*¦+¦?¦:¦!¦(¦,¦@¦$1¦$&¦~¦\\¦^¦`¦%"),
  oneOf(
    "#¦#s t¦..¦../¦./¦~~~¦----¦%20¦%C3%A9¦%E9¦&amp;¦&#47;¦&#x23;¦&nbsp;¦&foo;¦&#0;¦e&#769;¦\u00a0¦\u200e¦\u3000¦" +
      `\t¦\n¦[¦]¦<¦>¦{¦|¦http://¦mailto:¦tel:¦ISBN 1¦RFC¦__¦${"é".repeat(126)}`,
  ),
);
const address = fc.oneof(
  some(oneOf("1.¦02.¦255.¦256.¦000."), 3).map((start) => `${start}1.07`),
  some(oneOf("0:¦a:¦00fF:¦:¦12345:"), 9).map((start) => `${start}:1`),
);
const title = often(
  joined(prefix, some(fragment, 6)),
  joined(oneOf("User:¦User talk:¦"), address, oneOf("¦¦/24¦/64¦/033¦/a")),
);
const page = joined(
  oneOf("¦Talk:¦User:¦user_talk:¦Project:¦Oracle talk:¦Image:¦Media:¦Special:¦Template:¦Help:¦Category:"),
  oneOf("tea¦*Star¦O'Neil¦é é¦a=b;c¦100%¦/x"),
  oneOf("¦/a¦/a b/c¦/¦#Part"),
);
const heading = some(
  fc.oneof(fragment, oneOf("''¦'''¦'''''¦ l¦[[¦]]¦[[a|b]]¦[[:c]]¦[http://x y]¦[//x¦<b>¦</b>¦&#32;¦&lt;")),
  9,
);
const path = some(oneOf("../¦./¦/¦..¦.¦a¦b c¦ ¦<&"), 6);
const count = oneOf("¦0¦1¦2¦-1¦-2¦9¦-9¦1.5¦x");
const attribute = joined(oneOf("|a=¦| B = ¦|1=¦|¦|<=¦|a="), oneOf('{{{1}}}¦"{{{1}}}"¦\'x\'¦""¦ y ¦'));
const option = oneOf("¦¦|noerror¦|NoReplace¦|x");

const pageWord = joined(
  oneOf(
    "PAGENAME¦FULLPAGENAME¦BASEPAGENAME¦SUBPAGENAME¦ROOTPAGENAME¦TALKPAGENAME¦SUBJECTPAGENAME¦ARTICLEPAGENAME¦" +
      "NAMESPACE¦TALKSPACE¦SUBJECTSPACE¦ARTICLESPACE",
  ),
  oneOf("¦E"),
);
const word = fc.oneof(
  pageWord,
  oneOf(
    "NAMESPACENUMBER¦SITENAME¦sitename¦SERVER¦ServerName¦SCRIPTPATH¦stylepath¦ARTICLEPATH¦CONTENTLANGUAGE¦" +
      "CONTENTLANG¦PAGELANGUAGE¦DIRMARK¦DIRECTIONMARK",
  ),
);
const url = joined(oneOf("fullurl¦localurl¦canonicalurl¦FullURL"), oneOf("¦e"));
const namespace = oneOf("¦0¦-0¦1¦4¦5¦-2¦15¦16¦1e1¦2x¦0x¦user_Talk¦Image¦project¦ORACLE TALK¦main");

/** Each row has a name, what follows the name, and the text that the arguments read. */
const CALLS = [
  [word, fixed(""), fixed("")],
  [word, fixed(":{{{1}}}"), title],
  [pageWord, fixed(": {{{1}}} "), title],
  [
    url,
    oneOf(":{{{1}}}¦:{{{1}}}|a=b&c¦:{{{1}}}|-¦:a| {{{1}}} ¦:{{FULLPAGENAMEE}}¦:{{FULLPAGENAME}}|"),
    title,
  ],
  [oneOf("ns¦nse¦NS"), fixed(":{{{1}}}"), namespace],
  [oneOf("ns¦nse"), joined(fixed(":"), namespace), fixed("")],
  [fixed("anchorencode"), fixed(":{{{1}}}"), heading],
  [fixed("#titleparts"), joined(fixed(":{{{1}}}|"), count, fixed("|"), count), title],
  [fixed("#rel2abs"), joined(fixed(":{{{1}}}"), oneOf("¦|¦|a/b¦|/a/./")), path],
  [
    fixed("#ifexist"),
    oneOf(":{{{1}}}| y | n=1 ¦:{{{1}}}|*y"),
    fc.oneof(title, oneOf("main_Page#a¦:Main  Page")),
  ],
  [
    fixed("#tag"),
    joined(oneOf(":ref¦:Pre¦: nowiki "), oneOf("¦|¦| {{{1}}} ¦|a = <nowiki>b</nowiki>"), some(attribute, 3)),
    heading,
  ],
  [fixed("DEFAULTSORT"), joined(fixed(":a"), option, fixed("}}{{DEFAULTSORTKEY:{{{1}}}"), option), heading],
  [
    fixed("DISPLAYTITLE"),
    joined(fixed(":{{{1}}}"), option, fixed("}}{{DISPLAYTITLE:''{{FULLPAGENAME}}''")),
    page,
  ],
  [fixed("grammar"), fixed(":genitive|{{{1}}}"), title],
  [oneOf("/¦../¦../../¦Project:¦oracle:x"), oneOf("¦a¦a/¦ b #c¦{{{1}}}"), some(fragment, 2)],
];

const SITE = { name: "Oracle", server: "http://localhost", scriptPath: "", articlePath: "/index.php/$1" };

/** The site's only page is its main page. */
export const exists = (name) => name === "Main Page";

export const pageCalls = fc
  .tuple(fc.oneof(...CALLS.map((row) => fc.tuple(...row))), page, often(fixed(false), fixed(true)))
  .map(([[name, rest, text], shown, isComputed]) => ({
    template: `x{{${isComputed ? "{{{name}}}" : name}${rest}}}`,
    data: { 1: text, ...(isComputed && { name }) },
    context: { wiki: { page: shown, ...SITE } },
  }));
