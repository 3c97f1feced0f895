import { resolve } from "node:path";
import { DiskHost, type DiskOptions } from "../disk-host.js";
import { isFile, isRelative } from "../paths.js";

/** Looks for a name without "./" beside the includer, then in Eleventy's folder of includes, then in a package. */
export class SiteHost extends DiskHost {
  constructor(
    options: DiskOptions,
    private readonly includes: string,
  ) {
    super(options);
  }

  override resolve(name: string, includer = ""): string | undefined {
    const isOwn = isRelative(name) || this.isInPackage(includer) || isFile(resolve(includer, "..", name));
    const included = resolve(this.includes, name);
    return !isOwn && isFile(included) ? this.nameLike(includer, included) : super.resolve(name, includer);
  }
}
