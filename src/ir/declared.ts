/** A name that a template imports. `imported` is `default` for the default export, and `*` for the whole module. */
export interface TypeImport {
  specifier: string;
  imported: string;
  local: string;
}

/** The TypeScript that a file holds. It reaches the declarations, and never the generated code. */
export interface DeclaredTypes {
  /** The names that the types may use. They include the imported functions, for `typeof`. */
  imports: TypeImport[];
  /** The type of each component's data by its name, and under undefined that of the file's own data. */
  data: ReadonlyMap<string | undefined, string>;
}
