import type { locate } from "../../runtime/errors/error.js";
import { toBase64 } from "../../runtime/strings/base64.js";
import type { Source } from "../diagnostics/source.js";
import type { RuntimeName } from "../ir/functions.js";
import type { HostFunction, NodeOf, Statement } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { emitFileFunction } from "./function.js";
import { Printout } from "./print.js";
import { type Form, Program } from "./program.js";

type Include = NodeOf<"include">;

/** A script is given these in place of imports. A file is an object with a function for each form. */
export interface ScriptImports {
  file(include: Include): object;
  findFile(include: Include, name: string): object | undefined;
  host(callee: HostFunction): unknown;
  runtime(name: RuntimeName): unknown;
  locate: typeof locate;
}

/** Generates and loads the function that renders a file in one form. */
export function loadScript(source: Source, body: Statement[], form: Form, imports: ScriptImports): unknown {
  // Only Node.js reads the map of generated code, and only when it is asked to.
  const mapped =
    (globalThis as { process?: { sourceMapsEnabled?: boolean } }).process?.sourceMapsEnabled === true;
  const script = new Script(source, body, mapped, imports);
  const { statements, parameter, values } = script.assemble(form);
  const printout = new Printout(source, statements, "");
  return new Function(parameter.name, printout.code.toString() + (mapped ? inlineMap(printout) : ""))(values);
}

let scripts = 0;

function inlineMap(printout: Printout): string {
  const map = printout.sourceMap();
  // The Function constructor puts two lines before the code.
  const json = new TextEncoder().encode(JSON.stringify({ ...map, mappings: `;;${map.mappings}` }));
  const url = `data:application/json;base64,${toBase64(json)}`;
  // The comment markers are split, so that tools do not take them for this file's own.
  return `\n//${"#"} sourceMappingURL=${url}\n//${"#"} sourceURL=sigilate-${++scripts}.js`;
}

class Script extends Program {
  /** Maps each value from outside to the constant that holds it. */
  readonly #bindings = new Map<unknown, ES.Identifier>();

  constructor(
    source: Source,
    private readonly body: Statement[],
    mapped: boolean,
    private readonly imports: ScriptImports,
  ) {
    super(source, [body], mapped);
  }

  file(include: Include, form: Form): ES.Expression {
    return js.member(this.#bind(this.imports.file(include), "file"), form);
  }

  findFile(include: Include, name: ES.Expression, form: Form): ES.Expression {
    const find = (path: string) => (this.imports.findFile(include, path) as Record<Form, unknown>)?.[form];
    return js.call(this.#bind(find, "findFile"), [name]);
  }

  host(callee: HostFunction): ES.Identifier {
    return this.#bind(this.imports.host(callee), callee.name);
  }

  assemble(form: Form): { statements: ES.Statement[]; parameter: ES.Identifier; values: unknown[] } {
    const name = this.names.fresh("render");
    // A sequence of one is printed in brackets, which make V8 compile the function at once instead of parsing
    // it twice.
    const render: ES.Expression = {
      type: "SequenceExpression",
      expressions: [{ type: "FunctionExpression", id: name, ...emitFileFunction(this, this.body, form) }],
    };
    const bindings = [...this.#bindings];
    for (const [exported, local] of this.imported) {
      bindings.push([
        exported.startsWith("locate") ? this.imports.locate : this.imports.runtime(exported),
        local,
      ]);
    }
    const parameter = this.names.fresh("imports");
    const locals = bindings.map(([, local], index) =>
      js.declare("const", local, js.member(parameter, js.literal(index))),
    );
    return {
      statements: [
        js.statement(js.literal("use strict")),
        ...locals,
        ...this.hoisted.statements,
        js.returns(render),
      ],
      parameter,
      values: bindings.map(([value]) => value),
    };
  }

  #bind(value: unknown, hint: string): ES.Identifier {
    const local = this.#bindings.get(value) ?? this.names.fresh(hint);
    this.#bindings.set(value, local);
    return local;
  }
}
