import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Action, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Fix } from "../src/editor/fixes.js";
import { colours } from "./highlight.js";
import type { Place, Problem } from "./result.js";

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--code)" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-gutters": { border: "none", backgroundColor: "var(--pane)", color: "var(--quiet)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "32px", opacity: 0.7 },
  ".cm-tooltip": { border: "1px solid var(--line)", backgroundColor: "var(--pane)" },
});

/** A document for an editor. Without `onChange` it can only be read. */
export function documentOf(
  text: string,
  label: string,
  syntax: Extension,
  onChange?: (text: string) => void,
): EditorState {
  const behaviour = onChange
    ? [
        history(),
        bracketMatching(),
        lintGutter(),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
      ]
    : EditorState.readOnly.of(true);
  return EditorState.create({
    doc: text,
    extensions: [
      theme,
      colours,
      syntax,
      lineNumbers(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      behaviour,
    ],
  });
}

export function markProblems(editor: EditorView, problems: Problem[]): void {
  const { doc } = editor.state;
  const diagnostics = problems.flatMap(({ severity, place, fix }) =>
    place
      ? { severity, message: place.reason, ...rangeOf(place, doc), actions: fix && [actionOf(fix, doc)] }
      : [],
  );
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}

/** A fix holds only for the text that it was made for. */
function actionOf({ title, edits }: Fix, text: Text): Action {
  const changes = edits.map(({ span, text: insert }) => ({ from: span.start, to: span.end, insert }));
  return { name: title, apply: (editor) => editor.state.doc.eq(text) && editor.dispatch({ changes }) };
}

export function reveal(editor: EditorView, place: Place): void {
  const { from, to } = rangeOf(place, editor.state.doc);
  editor.focus();
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
}

function rangeOf({ line, column, width }: Place, text: Text): { from: number; to: number } {
  const { from, to } = text.line(Math.min(line, text.lines));
  return { from: Math.min(from + column - 1, to), to: Math.min(from + column - 1 + width, to) };
}
