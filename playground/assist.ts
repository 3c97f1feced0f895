// The language server's checks and completions, for the files of a state.

import { folderOf } from "../src/compiler/paths.js";
import { Source } from "../src/diagnostics/source.js";
import type { Completions } from "../src/dialects/shared/editor/results.js";
import { complete, diagnose, fixOf, type Snapshot, Workspace } from "../src/editor/index.js";
import type { Problem } from "./result.js";
import type { File, Job, State } from "./state.js";

const extensionOf = ({ name }: File) => name.replace(/^.*\./, "");

/** The dialect that is chosen holds for the files that are named like the first. */
const isLikeFirst = (file: File, { files }: State) => extensionOf(file) === extensionOf(files[0]);

function open(file: File, state: State): Snapshot {
  const { files, dialect, escape: mode } = state;
  const host = {
    read: (path: string) => files.find(({ name }) => name === path)?.source,
    entries(folder: string) {
      const prefix = folder && `${folder}/`;
      return files
        .filter(({ name }) => name.startsWith(prefix))
        .map(({ name }) => name.slice(prefix.length).split("/"))
        .map(([name = "", ...below]) => ({ name, isFolder: below.length > 0 }));
    },
  };
  const options = {
    dialect: isLikeFirst(file, state) ? dialect : undefined,
    escape: mode === "auto" ? undefined : mode,
    root: folderOf(files[0].name),
  };
  // The editor counts each line end as one character.
  return new Workspace(host, options).open(file.name, file.source.replace(/\r\n?/g, "\n"));
}

/** A fault in an included file is listed there, and not at the include as well. */
export function problemsOf(state: State): Problem[] {
  return state.files
    .filter((file) => isLikeFirst(file, state))
    .flatMap((file) => {
      const snapshot = open(file, state);
      const source = new Source(snapshot.text);
      return diagnose(snapshot)
        .filter(({ origin }) => origin === undefined)
        .map((diagnostic) => {
          const { severity, message, reason, hint, span } = diagnostic;
          const place = {
            filename: file.name,
            ...source.position(span.start),
            width: span.end - span.start,
            reason: hint ? `${reason}\n${hint}` : reason,
          };
          // The editor counts a byte order mark and the compiler does not, so the edits would miss their place.
          const fix = file.source.startsWith("\ufeff") ? undefined : fixOf(snapshot, diagnostic);
          return { severity, message, place, fix };
        });
    });
}

export function completionsAt(state: State, cursor: NonNullable<Job["cursor"]>): Completions | undefined {
  const found = complete(open(state.files[cursor.file] as File, state), cursor.offset);
  // The query for a type checker holds a function, which cannot leave the worker.
  return found && { span: found.span, items: found.items };
}
