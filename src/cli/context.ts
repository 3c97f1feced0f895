import { createHash } from "node:crypto";
import { DateTime, Info } from "luxon";
import type { RenderContext, WikiContext } from "../../runtime/values/context.js";
import type { Warn } from "../node/decode.js";
import { loadFont } from "../node/font.js";
import type { Arguments } from "./arguments.js";
import { UsageError } from "./command.js";
import { readData } from "./data.js";

/** The render context, as the flags give it. */
export async function contextOf(args: Arguments, warn: Warn): Promise<RenderContext> {
  if (args.get("shared") === "-" && (args.get("data") === "-" || args.operands[0] === "-")) {
    throw new UsageError("Standard input can hold only one of the template, the data and the shared data.");
  }
  const [zone, locale, seed, time] = [
    args.get("zone"),
    args.get("locale"),
    args.get("seed"),
    args.get("now"),
  ];
  if (zone !== undefined && !Info.normalizeZone(zone).isValid) {
    throw new UsageError(`Unknown time zone "${zone}". Give a name such as Europe/Berlin.`);
  }
  if (locale !== undefined && !isLocale(locale)) {
    throw new UsageError(`Unknown locale "${locale}". Give a tag such as de-DE.`);
  }
  const now =
    time === undefined ? undefined : DateTime.fromISO(time.replace(" ", "T"), { zone: zone ?? "UTC" });
  if (now && !(now.isValid && /^\d{4}-/.test(time as string))) {
    throw new UsageError(`--now must be a time such as 2024-05-17T12:00:00Z, not "${time}".`);
  }
  const fonts = Object.fromEntries(await Promise.all(args.all("font").map(fontOf)));
  const shared = (await readData(args.get("shared"), warn)) as object;
  const random = seed === undefined ? undefined : seeded(seed);
  return { shared, now: now?.toJSDate(), zone, locale, random, fonts, wiki: wikiOf(args) };
}

function wikiOf(args: Arguments): WikiContext {
  const [server, articlePath] = [args.get("server"), args.get("article-path")];
  if (server !== undefined && !/^(?:[a-z]+:)?\/\/[^/]+$/i.test(server)) {
    throw new UsageError(
      `--server must be an address without a path, such as https://example.org, not "${server}".`,
    );
  }
  if (articlePath !== undefined && !articlePath.includes("$1")) {
    throw new UsageError(
      `--article-path needs $1 for the title, and "${articlePath}" has none. In a shell, write '/wiki/$1'.`,
    );
  }
  return {
    page: args.get("page"),
    name: args.get("site-name"),
    server,
    scriptPath: args.get("script-path")?.replace(/\/$/, ""),
    articlePath,
  };
}

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

async function fontOf(given: string) {
  const [, name, path] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
  if (!name || !path) throw new UsageError(`--font takes name=file, not "${given}".`);
  return [name, await loadFont(path)] as const;
}

function seeded(seed: string): () => number {
  let drawn = 0;
  return () => createHash("sha256").update(`${drawn++}:${seed}`).digest().readUIntBE(0, 6) / 2 ** 48;
}
