// webpack loads a loader by its path. This one hands over to the plugin that its options name.

import type { LoaderContext } from "webpack";

type Callback = LoaderContext<unknown>["callback"];

/** What one loader passes to the next. */
export type Stage<Content = string | Buffer> = [Content, Parameters<Callback>[2], Parameters<Callback>[3]];

interface Options {
  /** The digest of the plugin's options. */
  plugin: string;
  /** Says how to make a module that is no file's own. */
  generated?: string;
}

export type Run = (context: Context, input: Stage<Buffer>) => Promise<Stage>;

export interface Context extends LoaderContext<Options> {
  /** Each plugin's work, by the digest of its options. */
  sigilate?: Record<string, Run>;
}

/** A template need not be UTF-8. */
export const raw = true;

export default function loader(this: Context, ...input: Stage<Buffer>): void {
  const done = this.async();
  const run = this.sigilate?.[this.getOptions().plugin];
  if (run) run(this, input).then((output) => done(null, ...output), done);
  else done(new Error("Sigilate's loader runs only through its plugin, and not in a worker thread."));
}
