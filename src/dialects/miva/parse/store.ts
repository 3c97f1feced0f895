import { lazyPattern } from "../../../../runtime/strings/lazy-pattern.js";
import { unfinishedEntity } from "../../../diagnostics/catalogue/miva.js";
import type { Source } from "../../../diagnostics/source.js";
import type { Command, Encoder, Term } from "../syntax.js";
import { COMMON_TAGS, jumpTags } from "./common-tags.js";
import { Cursor } from "./cursor.js";
import { wholeSetting } from "./lvalues.js";
import { Parser, type TagReader } from "./parser.js";
import { Tag } from "./tag.js";

const TAG_OR_ENTITY = /(<\/?mvt:[\w-]*)|&mvt([aejs]?):/gi;
/** An entity holds only names and colons, except inside an index. */
const ENTITY_BODY = lazyPattern(String.raw`[\p{L}\p{N}_:-]{1,1000}(?:\[[^;&<>"\n\r]{0,1000})?;`, "uy");
const SWITCH = { pattern: /^(?:on|off)$/i, description: '"on" or "off"' };

const ENCODERS: Record<string, Encoder> = {
  e: "encodeentities",
  a: "encodeattribute",
  j: "encodejavascriptstring",
  s: "slugify",
};

const STORE_TAGS: ReadonlyMap<string, TagReader> = new Map(
  Object.entries<TagReader>({
    ...COMMON_TAGS,
    assign: (tag) => ({
      kind: "assign",
      lvalue: tag.lvalue("name"),
      value: tag.value("value"),
      span: tag.span,
    }),
    foreach(tag, parser) {
      const [iterator, array] = [tag.setting("iterator"), tag.setting("array")];
      return { kind: "foreach", iterator, array, range: {}, body: parser.block(tag).body, span: tag.span };
    },
    miva(tag, parser) {
      const read = (name: string, now: boolean) => (tag.has(name) ? /on/i.test(tag.text(name, SWITCH)) : now);
      const printed = read("output", parser.level.text);
      parser.level = {
        html: printed,
        text: printed,
        compress: read("compresswhitespace", parser.level.compress),
      };
      return undefined;
    },
    item(tag, parser) {
      const [name, param] = [tag.text("name"), tag.optionalText("param") ?? ""];
      return { kind: "item", name, param, body: parser.block(tag).body, span: tag.span };
    },
    fragment: (tag) => ({ kind: "fragment", code: tag.text("code"), span: tag.span }),
    do(tag) {
      const [file, call] = [tag.value("file"), tag.value("value")];
      if (call.kind !== "call") throw tag.invalid("value", "a call of a function", call.span);
      return {
        kind: "do",
        file,
        call,
        lvalue: tag.has("name") ? tag.lvalue("name") : undefined,
        span: tag.span,
      };
    },
    call(tag, parser) {
      const attributes = tag.names().map((name): [string, Term] => [name, tag.value(name)]);
      return { kind: "call", attributes, body: parser.block(tag).body, span: tag.span };
    },
    ...jumpTags("call"),
  }),
);

/** Parses a store template (.mvt). */
export class StoreParser extends Parser {
  constructor(source: Source) {
    super(source, true, STORE_TAGS);
  }

  spell(key: string): string {
    return key.replace(/^(\/?)(.*)/, "<$1mvt:$2>");
  }

  nextTag(body: Command[]): Tag | undefined {
    for (;;) {
      const start = this.at;
      const found = this.#seekTagOrEntity();
      this.addText(body, this.spanFrom(start), "text");
      if (found === undefined) return undefined;
      if (found[1] !== undefined) return new Tag(this.file, this, found[1]);
      this.#entity(found[0], ENCODERS[found[2]?.toLowerCase() ?? ""], body);
    }
  }

  /** Moves to the next tag or entity. An unfinished entity is skipped, so that it stays text. */
  #seekTagOrEntity(): RegExpExecArray | undefined {
    for (;;) {
      const found = this.seek(TAG_OR_ENTITY);
      if (found === undefined || found[1] !== undefined) return found;
      ENTITY_BODY().lastIndex = this.at + found[0].length;
      if (ENTITY_BODY().test(this.text)) return found;
      this.at += found[0].length;
      this.source.warn(this.spanFrom(found.index), unfinishedEntity(found[0]));
    }
  }

  #entity(opening: string, encoder: Encoder | undefined, body: Command[]): void {
    const start = this.at;
    this.at = this.text.indexOf(";", start) + 1;
    const cursor = new Cursor(this.file, { start: start + opening.length, end: this.at - 1 });
    const value = this.source.recover(() => wholeSetting(cursor));
    if (value !== undefined) this.add(body, { kind: "print", value, encoder, span: this.spanFrom(start) });
  }
}
