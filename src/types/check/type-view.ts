import type { RawSymbol, RawType, TypeFlag, TypeScriptProgram } from "./program.js";

export interface Member {
  name: string;
  isOptional: boolean;
  symbol: RawSymbol;
}

/** A type of TypeScript's, as a template sees it. */
export class TypeView {
  constructor(
    private readonly program: TypeScriptProgram,
    private readonly raw: RawType,
  ) {}

  get text(): string {
    return this.program.checker.typeToString(this.raw);
  }

  is(...flags: TypeFlag[]): boolean {
    return flags.some((flag) => this.raw.flags & this.program.typeFlags[flag]);
  }

  /** A template cannot cast, so nothing is asked of a value whose type is unknown, or that cannot occur. */
  get isUnchecked(): boolean {
    return this.is("Any", "Unknown", "Never");
  }

  get isMissing(): boolean {
    return this.is("Null", "Undefined", "Void");
  }

  get isFunction(): boolean {
    return this.program.checker.getSignaturesOfType(this.raw, 0).length > 0;
  }

  /** Whether it may have members of any name. After a test, TypeScript takes an unknown value for `{}`. */
  get isOpen(): boolean {
    const keys = this.program.checker.getIndexInfosOfType(this.raw);
    return (
      this.text === "object" ||
      this.text === "{}" ||
      keys.some(({ keyType }) => this.#wrap(keyType).text === "string")
    );
  }

  /** The one text or number that the type stands for, if it does. */
  get literal(): string | undefined {
    if (this.raw.value === undefined || this.is("BooleanLike")) return undefined;
    return this.is("BigIntLike") ? this.text.slice(0, -1) : String(this.raw.value);
  }

  get variants(): TypeView[] {
    return this.is("Union") ? this.program.variantsOf(this.raw).map((raw) => this.#wrap(raw)) : [this];
  }

  get withoutMissing(): TypeView {
    return this.#wrap(this.program.checker.getNonNullableType(this.raw));
  }

  /** Whether it declares a property or a method of this name. */
  declares(name: string): boolean {
    return this.#properties().some((symbol) => symbol.name === name);
  }

  /** What a template can read from any of its variants. */
  get members(): Member[] {
    const { Method, Optional } = this.program.symbolFlags;
    const members = new Map<string, Member>();
    for (const symbol of this.variants.flatMap((variant) => variant.#properties())) {
      const { name, flags } = symbol;
      // TypeScript gives such names to symbols and private fields.
      if (flags & Method || /^(?:__[@#]|\ufffd|#)/.test(name) || members.has(name)) continue;
      members.set(name, { name, isOptional: !!(flags & Optional), symbol });
    }
    return [...members.values()];
  }

  typeOf({ symbol }: Member): TypeView {
    return this.#wrap(this.program.checker.getTypeOfSymbol(symbol));
  }

  #properties(): readonly RawSymbol[] {
    const { checker } = this.program;
    return this.isMissing ? [] : checker.getPropertiesOfType(checker.getApparentType(this.raw) ?? this.raw);
  }

  #wrap(raw: RawType | undefined): TypeView {
    return new TypeView(this.program, raw ?? this.raw);
  }
}
