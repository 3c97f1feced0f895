import type { Limits } from "../../runtime/limits/budget.js";
import { moduleTooLong, tooManyOperations } from "../diagnostics/catalogue/general.js";
import type { Span } from "../diagnostics/problem.js";
import type { Source } from "../diagnostics/source.js";
import { isLocal } from "../ir/includes.js";
import type { HostFunction, NodeOf, Statement } from "../ir/nodes.js";
import { walk } from "../ir/walk.js";
import type { SourceMap } from "../results.js";
import { canDelegate, emitDelegates } from "./delegation.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { emitFileFunction } from "./function.js";
import { CONTEXT, DATA, OBJECT } from "./names.js";
import { Printout } from "./print.js";
import { type Form, Program } from "./program.js";

type Include = NodeOf<"include">;

/** Tells a module where its imports come from. */
export interface Specifiers {
  runtime: string;
  file(include: Include): string;
  /**
   * Lists the files that a computed name may mean, by their paths from the root. The name is relative to
   * `folder`.
   */
  candidates(include: Include): { folder: string; files: ReadonlyMap<string, string> };
  host(callee: HostFunction, span?: Span): string;
}

/**
 * Including modules import these functions. Each takes `(data, context, depth, slots)`, and the one for bytes
 * takes `(tape, at)` first. Modules from different releases call each other through them, so they never
 * change.
 */
const INCLUDE_EXPORTS: Record<Form, string> = {
  string: "includeString",
  bytes: "includeBytes",
  stream: "includeStream",
};

/** A component's functions have its name appended. Every export is an ASCII identifier, for older tools. */
function includeExport(form: Form, part: string | undefined): string {
  const suffix = part?.replace(/\W/g, (character) => `$${character.charCodeAt(0)}$`);
  return part === undefined ? INCLUDE_EXPORTS[form] : `${INCLUDE_EXPORTS[form]}_${suffix}`;
}

const OWN_NAMES: Record<Form, string> = { string: "render", bytes: "write", stream: "steps" };

/** These two limits keep the IR and the finished code together within a heap of 512 MB. */
const MAX_OPERATIONS = 2_000_000;
const MAX_LENGTH = 128_000_000;

/** The IR stays in memory beside the code, so each operation counts as this many characters. */
const OPERATION_LENGTH = 20;

export function emitModule(
  source: Source,
  body: Statement[],
  parts: ReadonlyMap<string, Statement[]>,
  limits: Required<Limits> | undefined,
  specifiers: Specifiers,
): { code: string; map: SourceMap } {
  let operations = 0;
  for (const statement of [body, ...parts.values()].flat()) {
    walk([statement], () => operations++);
    if (operations > MAX_OPERATIONS) throw source.error(statement.span, tooManyOperations(MAX_OPERATIONS));
  }
  const printout = new Printout(source, new Module(source, body, parts, limits, specifiers).assemble(), "  ");
  const maxLength = MAX_LENGTH - OPERATION_LENGTH * operations;
  if (printout.code.length > maxLength) throw source.error({ start: 0, end: 1 }, moduleTooLong(maxLength));
  return { code: printout.code.toString(), map: printout.sourceMap() };
}

class Module extends Program {
  /** Maps each specifier to its exported names, and each of those to its local name. */
  readonly #imports = new Map<string, Map<string, ES.Identifier>>();
  readonly #finders = new Map<string, ES.Identifier>();
  readonly #declarations: ES.Statement[] = [];
  readonly #exported = new Map<string, ES.Identifier>();

  constructor(
    source: Source,
    private readonly body: Statement[],
    private readonly parts: ReadonlyMap<string, Statement[]>,
    private readonly limits: Required<Limits> | undefined,
    private readonly specifiers: Specifiers,
  ) {
    super(source, [body, ...parts.values()], true);
  }

  file(include: Include, form: Form): ES.Expression {
    if (isLocal(include)) return this.#ownFunction(form, include.part);
    return this.#importFile(this.specifiers.file(include), form, include.part);
  }

  findFile(include: Include, name: ES.Expression, form: Form): ES.Expression {
    const { folder, files } = this.specifiers.candidates(include);
    const key = JSON.stringify([form, ...files]);
    const finder = this.#finders.get(key) ?? this.#declareFinder(files, form);
    this.#finders.set(key, finder);
    return js.call(finder, [
      this.call("normalizePath", [js.binary("+", js.literal(`${folder || "."}/`), name)]),
    ]);
  }

  host(callee: HostFunction, span?: Span): ES.Identifier {
    return this.#import(
      this.specifiers.host(callee, span),
      callee.name,
      callee.module?.localName ?? callee.name,
    );
  }

  /**
   * Builds the module. Templates import only function declarations from it, which are ready even in a cycle of
   * imports and which bundlers drop if they are unused.
   */
  assemble(): ES.Program["body"] {
    this.#declareForms(this.body);
    const parts = Array.from(this.parts, ([name, body]) => {
      const { string, ...forms } = this.#declareForms(body, name);
      const properties = Object.entries(forms).map(([form, local]) => js.property(form, local));
      return js.property(
        name,
        js.pure(js.call(js.member(OBJECT, "assign"), [string, js.object(properties)])),
      );
    });
    if (parts.length > 0) {
      const local = this.names.fresh("parts");
      this.#declarations.push(js.declare("const", local, js.object([js.NO_PROTOTYPE, ...parts])));
      this.#exported.set("parts", local);
    }

    const runtime = new Map([...this.imported].sort(([a], [b]) => (a < b ? -1 : 1)));
    const imports = [[this.specifiers.runtime, runtime] as const, ...this.#imports];
    return [
      ...imports.map(importDeclaration),
      ...this.hoisted.statements,
      ...this.#declarations,
      exportDeclaration(this.#exported),
    ];
  }

  /** Declares the functions of the file or of a component, and returns those that programs call. */
  #declareForms(body: Statement[], part?: string): Record<Form, ES.Identifier> {
    const { limits } = this;
    const declare = (name: ES.Identifier, callable: js.Callable): ES.Identifier => {
      this.#declarations.push(js.declareFunction(name, callable));
      return name;
    };
    const included = (form: Form, callable: js.Callable = emitFileFunction(this, body, form)) =>
      declare(this.#ownFunction(form, part), callable);
    const fresh = (hint: string) => this.names.fresh(part === undefined ? hint : `${part}_${hint}`);
    const entry = (exported: string, local: ES.Identifier) => {
      if (part === undefined) this.#exported.set(exported, local);
      return local;
    };

    const budget =
      limits && this.call("createBudget", [limits.steps, limits.output, limits.depth].map(js.literal));
    const limited = (render: ES.Expression) =>
      budget ? this.call("withBudget", [budget, js.closure(returning([], render))]) : render;

    const callable = emitFileFunction(this, body, "string");
    let string = included("string", callable);
    const delegates = canDelegate(body) ? emitDelegates(this, string, callable.params) : undefined;
    if (callable.takesSlots || budget) {
      const call = js.call(string, [DATA, CONTEXT, js.literal(0)]);
      string = declare(fresh("template"), returning([DATA, CONTEXT], limited(call)));
    }
    entry("default", string);

    const write = included("bytes", delegates?.bytes);
    // `send` asks for reusable memory by passing `bytes` itself. A wrapper that keeps results is another
    // function, so it never gets such memory.
    const [bytes, borrower] = [fresh("bytes"), this.names.fresh("borrower")];
    const rendered = this.call("renderBytes", [write, DATA, CONTEXT, js.binary("===", borrower, bytes)]);
    entry("bytes", declare(bytes, returning([DATA, CONTEXT, borrower], limited(rendered))));

    const streamed = this.call("renderStream", [
      included("stream", delegates?.stream),
      DATA,
      CONTEXT,
      ...(budget ? [budget] : []),
    ]);
    return {
      string,
      bytes,
      stream: entry("stream", declare(fresh("stream"), returning([DATA, CONTEXT], streamed))),
    };
  }

  /** Returns the name of a function that includers call. A component may be used before it is declared. */
  #ownFunction(form: Form, part: string | undefined): ES.Identifier {
    const exported = includeExport(form, part);
    const hint = part === undefined ? OWN_NAMES[form] : `${part}_${OWN_NAMES[form]}`;
    const local = this.#exported.get(exported) ?? this.names.fresh(hint);
    this.#exported.set(exported, local);
    return local;
  }

  #declareFinder(files: ReadonlyMap<string, string>, form: Form): ES.Identifier {
    const finder = this.names.fresh("findFile");
    const path = this.nameOf(this.temporary(this, "name"));
    const cases = [...files].map(
      ([key, specifier]): ES.SwitchCase => ({
        type: "SwitchCase",
        test: js.literal(key),
        consequent: [js.returns(this.#importFile(specifier, form))],
      }),
    );
    const body = js.block([{ type: "SwitchStatement", discriminant: path, cases }]);
    this.hoisted.add([js.declareFunction(finder, { params: [path], body })]);
    return finder;
  }

  #importFile(specifier: string, form: Form, part?: string): ES.Identifier {
    const stem = part ?? (/([^/.?]*)[^/?]*(?:\?|$)/.exec(specifier)?.[1] || "file");
    return this.#import(specifier, includeExport(form, part), form === "string" ? stem : `${stem}_${form}`);
  }

  #import(specifier: string, exported: string, hint: string): ES.Identifier {
    const names = this.#imports.get(specifier) ?? new Map<string, ES.Identifier>();
    const local = names.get(exported) ?? this.names.fresh(hint);
    this.#imports.set(specifier, names.set(exported, local));
    return local;
  }
}

function returning(params: ES.Identifier[], result: ES.Expression): js.Callable {
  return { params, body: js.block([js.returns(result)]) };
}

function importDeclaration([specifier, names]: readonly [
  string,
  ReadonlyMap<string, ES.Identifier>,
]): ES.ImportDeclaration {
  const specifiers = [...names].map(
    ([name, local]): ES.ImportSpecifier => ({
      type: "ImportSpecifier",
      // A name that is not an identifier needs quotes. The printer accepts only an identifier here, so the
      // quotes are part of its name.
      imported: js.id(js.isIdentifierName(name) ? name : JSON.stringify(name)),
      local,
    }),
  );
  return {
    type: "ImportDeclaration",
    specifiers,
    source: { type: "Literal", value: specifier },
    attributes: [],
  };
}

function exportDeclaration(exported: ReadonlyMap<string, ES.Identifier>): ES.ExportNamedDeclaration {
  const specifiers = [...exported].map(
    ([name, local]): ES.ExportSpecifier => ({ type: "ExportSpecifier", local, exported: js.id(name) }),
  );
  return { type: "ExportNamedDeclaration", specifiers, attributes: [] };
}
