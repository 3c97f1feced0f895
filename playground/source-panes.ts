import { json, jsonParseLinter } from "@codemirror/lang-json";
import { linter } from "@codemirror/lint";
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { completion } from "./completion.js";
import { element, showTabs } from "./dom.js";
import { documentOf, markProblems, reveal } from "./editor.js";
import { templateSyntax } from "./highlight.js";
import type { Place, Problem } from "./result.js";
import { type File, MAX_FILES, MAX_NAME_LENGTH, type State } from "./state.js";

const checkJson = linter((view) => (view.state.doc.toString().trim() ? jsonParseLinter()(view) : []));

/** The editors of the files and the data. They change `state` in place. */
export class SourcePanes {
  readonly #template = new EditorView({ parent: element("template") });
  readonly #data = new EditorView({ parent: element("data") });
  /** The files that have been opened, each with its cursor and its undo history. */
  readonly #documents = new Map<File, EditorState>();
  #current: File;
  #problems: Problem[] = [];

  constructor(
    private state: State,
    private readonly onChange: () => void,
  ) {
    this.#current = state.files[0];
    element("add-file").onclick = () => this.#add();
    element("remove-file").onclick = () => this.#remove();
  }

  load(state: State): void {
    this.state = state;
    this.#problems = [];
    this.#documents.clear();
    this.#data.setState(
      documentOf(state.data, "Data", [json(), checkJson], (text) => {
        state.data = text;
        this.onChange();
      }),
    );
    this.#show(state.files[0]);
  }

  mark(problems: Problem[]): void {
    this.#problems = problems;
    const own = problems.filter(({ place }) => place?.filename === this.#current.name);
    markProblems(this.#template, own);
  }

  reveal(place: Place): void {
    const file = this.state.files.find(({ name }) => name === place.filename);
    if (file === undefined) return;
    this.#switchTo(file);
    reveal(this.#template, place);
  }

  #switchTo(file: File): void {
    this.#documents.set(this.#current, this.#template.state);
    this.#show(file);
  }

  #show(file: File): void {
    const { files, dialect } = this.state;
    const jobAt = (offset: number) => ({ ...this.state, cursor: { file: files.indexOf(file), offset } });
    this.#current = file;
    this.#template.setState(
      this.#documents.get(file) ??
        documentOf(file.source, "Template", [templateSyntax(dialect), completion(jobAt)], (text) => {
          file.source = text;
          this.onChange();
        }),
    );
    this.mark(this.#problems);
    const names = files.map(({ name }) => name);
    showTabs(element("files"), names, files.indexOf(file), (index) => this.#switchTo(files[index] as File));
    element("remove-file").hidden = file === files[0];
    element("add-file").hidden = files.length >= MAX_FILES;
  }

  #add(): void {
    const { files } = this.state;
    const name = prompt("The new file's name", files[0].name.replace(/^[^.]*/, "Part"))
      ?.trim()
      .replace(/^\.\//, "")
      .slice(0, MAX_NAME_LENGTH);
    if (!name) return;
    const file = files.find((other) => other.name === name) ?? { name, source: "" };
    if (!files.includes(file)) files.push(file);
    this.#switchTo(file);
    this.onChange();
  }

  #remove(): void {
    const { files } = this.state;
    if (this.#current.source !== "" && !confirm(`Remove ${this.#current.name}?`)) return;
    files.splice(files.indexOf(this.#current), 1);
    this.#show(files[0]);
    this.onChange();
  }
}
