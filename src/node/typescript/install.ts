import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { ClassicEngine } from "./classic.js";
import type { Engine, VirtualFiles } from "./engine.js";
import { NativeEngine } from "./native.js";

export type StartEngine = (virtual: VirtualFiles, folder: string) => Engine;

/** Loads the TypeScript that the first of these folders has. Returns undefined if there is none from version 5 on. */
export async function loadTypeScript(folders: string[]): Promise<StartEngine | undefined> {
  const require = createRequire(import.meta.url);
  const find = (name: string) => {
    try {
      return require.resolve(`typescript${name}`, { paths: folders });
    } catch {
      return undefined;
    }
  };
  const manifest = find("/package.json");
  const major = manifest ? Number.parseInt(JSON.parse(readFileSync(manifest, "utf8")).version, 10) : 0;
  if (major < 5) return undefined;
  if (major < 7) {
    const library = require(find("") as string);
    return (virtual) => new ClassicEngine(library, virtual);
  }

  const load = (name: string) => {
    const module = find(`/${name}`) ?? find(`/unstable/${name}`);
    return module && import(pathToFileURL(module).href);
  };
  const [client, files] = await Promise.all([load("sync"), load("fs")]);
  return client && ((virtual, folder) => new NativeEngine({ ...client, ...files }, virtual, folder));
}
