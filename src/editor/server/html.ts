import type { LanguageService } from "vscode-html-languageservice";
import type { ClientCapabilities, CompletionList, Hover, Position } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { htmlOf } from "../index.js";
import type { OpenTemplate } from "./documents.js";

/** Completes and describes the HTML between a template's tags. Its large library is loaded on first use. */
export class Html {
  #service: LanguageService | undefined;

  constructor(private readonly capabilities: ClientCapabilities) {}

  async complete(template: OpenTemplate, position: Position): Promise<CompletionList | undefined> {
    const list = await this.#ask(template, "doComplete", position);
    if (!list || this.capabilities.textDocument?.completion?.completionItem?.snippetSupport)
      return list ?? undefined;
    // The library writes snippets whether or not the editor can expand them.
    for (const item of list.items) {
      if (item.textEdit) item.textEdit.newText = item.textEdit.newText.replace(/\$\d/g, "");
      item.insertTextFormat = undefined;
    }
    return list;
  }

  hover(template: OpenTemplate, position: Position): Promise<Hover | null | undefined> {
    return this.#ask(template, "doHover", position);
  }

  async #ask<Method extends "doComplete" | "doHover">(
    { uri, snapshot, positions }: OpenTemplate,
    method: Method,
    position: Position,
  ): Promise<ReturnType<LanguageService[Method]> | undefined> {
    const text = htmlOf(snapshot);
    if (text === undefined) return undefined;
    this.#service ??= (await import("vscode-html-languageservice")).default.getLanguageService({
      clientCapabilities: this.capabilities,
    });
    // A space stands for a byte order mark, so that the positions are the editor's.
    const indent = " ".repeat(positions.positionAt(0).character);
    const document = TextDocument.create(uri, "html", 0, indent + text);
    const answer = this.#service[method](document, position, this.#service.parseHTMLDocument(document));
    return answer as ReturnType<LanguageService[Method]>;
  }
}
