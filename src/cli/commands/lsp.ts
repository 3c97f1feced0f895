import { Console } from "node:console";
import { functionNames } from "../../compiler/renderable.js";
import { withSlashes } from "../../node/paths.js";
import { type Command, UsageError } from "../command.js";
import { COMPILER_FLAGS } from "../flags.js";
import { settingsOf } from "../settings.js";
import { version } from "../version.js";

export const lsp: Command = {
  usage: "--stdio",
  summary: "Run the language server for an editor",
  examples: ["sigilate lsp --stdio", "sigilate lsp --stdio --root views --functions ./helpers.js"],
  flags: ["stdio", "clientProcessId", ...COMPILER_FLAGS],

  async run(args) {
    if (!args.has("stdio") || args.operands.length > 0)
      throw new UsageError('An editor starts the server as "sigilate lsp --stdio", with no files.');
    // Standard output belongs to the protocol, even if the module of `--functions` logs something.
    globalThis.console = new Console(process.stderr);
    const { root, functions, ...settings } = await settingsOf(args);
    const { serve } = await import("../../editor/server/index.js");
    serve(
      { ...settings, root: root && withSlashes(root), functionNames: functionNames(functions) },
      version(),
    );
  },
};
