import type { LinkedFile } from "../compiler/linked-file.js";
import { withSlashes } from "../node/paths.js";
import { TypeScriptHost } from "../node/typescript/index.js";
import { TypeChecker, usesDeclaredTypes } from "../types/check/index.js";
import { count, type Report } from "./report.js";
import type { Settings } from "./settings.js";

/** Checks templates and all that they include against their declared types. */
export async function checkTypes(entries: LinkedFile[], settings: Settings, report: Report): Promise<void> {
  const reached = new Set<LinkedFile>();
  for (const entry of entries) for (const file of entry.reach(reached)) reached.add(file);
  const files = [...new Map(Array.from(reached, (file) => [file.path, file])).values()];
  const skip = (skipped: LinkedFile[], reason: string) => {
    if (skipped.length > 0)
      report.note(`Skipped the types of ${count(skipped.length, "template")}: ${reason}`);
  };
  // A type can import any file, and a message could show what that holds.
  if (settings.untrusted)
    return skip(files.filter(usesDeclaredTypes), "TypeScript is not given untrusted ones.");

  const host = new TypeScriptHost();
  try {
    const { functionsModule } = settings;
    const results = await new TypeChecker(host, functionsModule && withSlashes(functionsModule)).check(files);
    for (const [{ source }, faults = []] of results) {
      for (const { span, problem, isWarning } of faults) {
        const error = source.error(span, problem);
        if (isWarning) report.warn(error);
        else report.error(error);
      }
    }
    const unchecked = files.filter((file) => results.get(file) === undefined);
    skip(unchecked, 'TypeScript 5.9 or later is not installed. Run "npm install --save-dev typescript".');
  } finally {
    host.close();
  }
}
