import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Replaces a file whole or not at all, and makes the folders above it. A link is written through. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) {
    // A device or a pipe, such as /dev/null, has nothing to keep, and must not be replaced.
    fs.writeFileSync(path, content);
    return;
  }
  const target = existing ? fs.realpathSync(path) : followDanglingLink(path);
  // Renaming would get past a file's write protection.
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  fs.mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), `.sigilate-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", mode: existing?.mode });
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Leaves an equal file alone, so that no watcher is triggered. Returns whether it wrote. */
export function writeChanged(path: string, content: string): boolean {
  if (holds(path, content)) return false;
  writeWhole(path, content);
  return true;
}

/** Whether a file has this content, give or take the line ends that Git may have changed. */
export function holds(path: string, content: string): boolean {
  if (!fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return fs.readFileSync(path, "utf8").replaceAll("\r\n", "\n") === content.replaceAll("\r\n", "\n");
}

function followDanglingLink(path: string): string {
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followDanglingLink(resolve(dirname(path), fs.readlinkSync(path))) : path;
}
