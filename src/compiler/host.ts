/**
 * The compiler's only way to files. Paths are text with forward slashes, and errors show them as they are.
 * `root` is the folder that the template being compiled may not leave, for a host that can see through links.
 */
export interface CompilerHost {
  /**
   * A file's text, or undefined if there is no such file. Without this method, every file that an include
   * names is taken to exist, and nothing in it is checked.
   */
  read?(path: string, root: string): string | undefined;
  /**
   * The file that an include's constant name means, or undefined for its plain path from the includer.
   * It throws where it can say why a name leads nowhere. A host that answers with a promise is used through
   * `Compilation.linkAsync`.
   */
  resolve?(name: string, includer: string | undefined): string | undefined | Promise<string | undefined>;
  /** The files in and below the root, among which a module looks for those that a computed name may mean. */
  list?(root: string): string[];
  /** An include with `endings` looks in these folders. Default: `partials` in the root, then the root. */
  searchFolders?: readonly string[];
  /** The user has given no way to read files, which the error for a missing one then says. */
  isEmpty?: boolean;
}
