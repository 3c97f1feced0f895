import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

export const COMMAND = join(CHECKOUT, "dist/src/cli/main.js");

let runs = 0;

/** Runs the built command in this process, which saves loading the compiler for each run. */
async function runCommand(cwd, args, input = "") {
  const written = { stdout: [], stderr: [] };
  const collect = (chunks) => new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: collect(written.stdout),
    stderr: collect(written.stderr),
  };
  const spies = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name, "get").mockReturnValue(stream),
  );
  const before = { argv: process.argv, exitCode: process.exitCode };
  const previousFolder = process.cwd();
  process.argv = [process.execPath, COMMAND, ...args];
  process.chdir(cwd);
  try {
    // The query makes Node.js run the module again.
    await import(`${pathToFileURL(COMMAND)}?run=${runs++}-${Date.now()}`);
    const [stdout, stderr] = Object.values(written).map((chunks) => Buffer.concat(chunks).toString());
    return { status: process.exitCode, stdout, stderr };
  } finally {
    Object.assign(process, before).chdir(previousFolder);
    for (const spy of spies) spy.mockRestore();
  }
}

const wordsOf = (args) => (Array.isArray(args) ? args : args.split(" "));

/** A project of one test's own, with these files and with the package installed. */
export function folder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "sigilate-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name = "") => join(root, name);
  const placed = (name) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    return path(name);
  };
  const node = (args, input) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      input,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };
  const project = {
    path,
    node,
    sigilate: (args, input) => node([COMMAND, ...wordsOf(args)], input),
    /** Gives what `sigilate` does, as a promise and without a process of its own. */
    command: (args, input) => runCommand(root, wordsOf(args), input),
    read: (name) => readFileSync(path(name), "utf8"),
    write: (name, content) => writeFileSync(placed(name), content),
    link: (name, target) => symlinkSync(target, placed(name), "junction"),
  };
  project.link("node_modules/sigilate", CHECKOUT);
  const all = { "package.json": '{ "type": "module" }', ...files };
  for (const [name, content] of Object.entries(all)) project.write(name, content);
  return project;
}

/** The result of a run that printed this and had nothing to say. */
export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

const WINDOWS_1252 = { "€": "\x80", "“": "\x93", "”": "\x94", "„": "\x84", "…": "\x85" };

/** The ways in which editors save a text. */
export const SAVED_AS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE without a BOM": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE without a BOM": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€“”„…]/g, (sign) => WINDOWS_1252[sign]),
      "latin1",
    ),
};

/** Includes in every dialect, with what makes a module differ from its file alone: escaping and the root. */
export const SITE = {
  files: {
    "lib/100% #1/text.js": "export const shout = (text) => text.toUpperCase();",
    "lib/note.txt.sigil": "<{{ $text }}>",
    "my views/pagé.SIGIL": `{{#import { shout } from "../lib/100%25 %231/text.js"}}
{{#layout "./parts/base.sigil"}}{{ shout($name) }} {{> "../lib/note.txt.sigil" text = $name}}{{/layout}}`,
    "my views/parts/base.sigil": "<main>{{#slot /}}</main>",
    "my views/parts/item #1.html": '<i>{{ $name }}{{> "../../lib/note.txt.sigil" text = $name}}</i>',
    "my views/feed.xml.sigil": '<feed>{{> "./parts/item #1.html" name = $name}}</feed>',
    "my views/tree.sigil": '{{ $n }}{{#if $n}}{{> "./tree.sigil" n = $n - 1}}{{/if}}',
    "my views/wiki/Page.wiki": "{{Row/core|{{{name}}}}} {{Row/{{{kind}}}}}",
    "my views/wiki/Row/core.wiki": "{{box|{{{1}}}}}",
    "my views/wiki/Row/wide.wiki": "wide",
    "my views/wiki/Box.wiki": "[{{{1}}}]",
    "my views/cml/page.cml": "include head.i\ninclude $(part)\n",
    "my views/cml/head.i": '"Hello $(name)\n',
    "my views/cml/foot.i": '"Bye\n',
    "my views/cml/notes.json": "{ not CML }",
    "my views/page.mv": '<MvINCLUDE FILE="part.mv">',
    "my views/part.mv": '<MvEVAL EXPR="{ 6 * 7 }">',
    "my views/page.mvt": "&mvte:name;",
    "my views/status.terremote": "on",
  },
  data: { name: "r&d", n: 2, kind: "wide", part: "foot.i" },
  outputs: {
    "pagé.SIGIL": "<main>R&amp;D &lt;r&amp;d></main>",
    "feed.xml.sigil": "<feed><i>r&amp;d&lt;r&amp;d&gt;</i></feed>",
    "tree.sigil": "210",
    "wiki/Page.wiki": "[r&d] wide",
    "cml/page.cml": "Hello r&d\nBye\n",
    "page.mv": "42",
    "page.mvt": "r&amp;d",
    "status.terremote": "on",
  },
  /** A program that imports each page by `specifier(name)`, and prints the outputs as JSON. */
  program: (specifier) => `const outputs = {};
    for (const [name, specifier] of ${JSON.stringify(Object.keys(SITE.outputs).map((name) => [name, specifier(name)]))}) {
      const { default: render, bytes, stream } = await import(specifier);
      const data = ${JSON.stringify(SITE.data)};
      const forms = [render(data), Buffer.from(bytes(data)).toString(), await new Response(stream(data)).text()];
      outputs[name] = [...new Set(forms)].join(" differs from ");
    }
    console.log(JSON.stringify(outputs));`,
};
