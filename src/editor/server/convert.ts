// Words the editor's results as the protocol has them.

import * as lsp from "vscode-languageserver";
import type { Edit } from "../../diagnostics/edit.js";
import type {
  Completions,
  Description,
  NameKind,
  OutlineItem,
} from "../../dialects/shared/editor/results.js";
import type { Diagnostic, Hover } from "../index.js";
import type { Documents } from "./documents.js";
import type { Positions } from "./positions.js";

const { CompletionItemKind: Item, SymbolKind: Outlined } = lsp;

const KINDS: Record<NameKind, [lsp.CompletionItemKind, lsp.SymbolKind]> = {
  tag: [Item.Keyword, Outlined.Namespace],
  keyword: [Item.Keyword, Outlined.Key],
  function: [Item.Function, Outlined.Function],
  type: [Item.Interface, Outlined.Interface],
  variable: [Item.Variable, Outlined.Variable],
  member: [Item.Property, Outlined.Property],
  argument: [Item.Field, Outlined.Field],
  component: [Item.Class, Outlined.Class],
  slot: [Item.Field, Outlined.Field],
  file: [Item.File, Outlined.File],
  folder: [Item.Folder, Outlined.Package],
};

const markdown = (value: string): lsp.MarkupContent => ({ kind: "markdown", value });

export function toDiagnostic(
  { severity, span, code, reason, hint, origin }: Diagnostic,
  positions: Positions,
  documents: Documents,
): lsp.Diagnostic {
  const diagnostic: lsp.Diagnostic = {
    range: positions.rangeOf(span),
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: "sigilate",
    message: hint ? `${reason}\n${hint}` : reason,
  };
  if (origin === undefined) return diagnostic;
  const start = { line: Math.max(0, origin.line - 1), character: Math.max(0, origin.column - 1) };
  const location = { uri: documents.uriOf(origin.path), range: { start, end: start } };
  return { ...diagnostic, relatedInformation: [{ location, message: "The fault is here." }] };
}

export function toCompletions({ span, items }: Completions, positions: Positions): lsp.CompletionList {
  const range = positions.rangeOf(span);
  return {
    isIncomplete: false,
    items: items.map(({ name, kind, signature, description }, index) => ({
      label: name,
      kind: KINDS[kind][0],
      detail: signature,
      documentation: description ? markdown(description) : undefined,
      sortText: String(index).padStart(5, "0"),
      textEdit: { range, newText: name },
    })),
  };
}

function toMarkdown({ signature, description }: Description): lsp.MarkupContent {
  const code = signature && `\`\`\`typescript\n${signature}\n\`\`\``;
  return markdown([code, description].filter(Boolean).join("\n\n"));
}

export function toHover(hover: Hover, positions: Positions): lsp.Hover {
  return { contents: toMarkdown(hover), range: positions.rangeOf(hover.span) };
}

export function toSymbol(
  { name, kind, span, head, children }: OutlineItem,
  positions: Positions,
): lsp.DocumentSymbol {
  return {
    name,
    kind: KINDS[kind][1],
    range: positions.rangeOf(span),
    selectionRange: positions.rangeOf(head),
    children: children.map((child) => toSymbol(child, positions)),
  };
}

export function toTextEdits(edits: Edit[], positions: Positions): lsp.TextEdit[] {
  return edits.map(({ span, text }) => ({ range: positions.rangeOf(span), newText: text }));
}
