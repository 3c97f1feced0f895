import { statSync } from "node:fs";
import { resolve } from "node:path";
import { dialectOfFile } from "../compiler/language.js";
import { listFiles } from "../node/walk.js";
import { UsageError } from "./command.js";
import { accessing } from "./io.js";
import type { Report } from "./report.js";

const isFolder = (path: string) => accessing("read", path, () => statSync(path)).isDirectory();

/** The absolute paths of the files named, and of the templates in and below the folders named. */
export function findTemplates(operands: string[], report: Report): string[] {
  if (operands.length === 0) throw new UsageError("Name at least one file or folder.");
  const found = operands.flatMap((operand) => report.attempt(() => templatesAt(operand)) ?? []);
  return [...new Set(found.map((path) => resolve(path)))];
}

function templatesAt(operand: string): string[] {
  if (!isFolder(operand)) return [operand];
  const templates = accessing("read", operand, () => listFiles(operand)).filter(dialectOfFile);
  if (templates.length === 0) throw new Error(`There are no templates in ${operand}.`);
  return templates;
}
