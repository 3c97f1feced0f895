import { extname } from "node:path";
import { writeChanged } from "./write.js";

/** Where TypeScript looks for the types of a template: `page.d.sigil.ts` for `page.sigil`. */
export function declarationPath(template: string): string {
  const extension = extname(template);
  return `${template.slice(0, template.length - extension.length)}.d${extension}.ts`;
}

/** The reverse of `declarationPath`, if the path has that form. */
export function templateOfDeclaration(path: string): string | undefined {
  const template = path.replace(/\.d(\.[^./\\]+)\.ts$/, "$1");
  return template === path ? undefined : template;
}

/** Writes the declarations beside a template, unless they are there already. Returns whether it wrote. */
export function writeDeclaration(template: string, types: string): boolean {
  return writeChanged(declarationPath(template), types);
}
