import { rootScope } from "../../runtime/handlebars/scope.js";
import { unsupportedFeature } from "../diagnostics/catalogue/handlebars.js";
import { checkOptions } from "../options.js";
import { createBuiltIns, logger } from "./built-ins.js";
import { checkText, compiled, RenderRegistry, type Shared } from "./render.js";
import { Variants } from "./template.js";
import type {
  CompileOptions,
  HelperDelegate,
  Partial,
  Registrations,
  RuntimeOptions,
  TemplateDelegate,
} from "./types.js";
import { createFrame, Exception, escapeExpression, SafeString, Utils } from "./utils.js";

/** An environment has its own helpers and partials. Its methods also work when they are taken off it. */
export interface Environment extends Registrations {
  /** The template is compiled when it is first rendered. */
  // biome-ignore lint/suspicious/noExplicitAny: as in Handlebars' own types
  compile<Data = any>(source: string, options?: CompileOptions): TemplateDelegate<Data>;
  registerHelper(name: string, helper: HelperDelegate): void;
  registerHelper(helpers: Record<string, HelperDelegate>): void;
  registerPartial(name: string, partial: Partial): void;
  registerPartial(partials: Record<string, Partial>): void;
  unregisterHelper(name: string): void;
  unregisterPartial(name: string): void;
  create(): Environment;
  /** These three throw an error that says what to use in their place. */
  precompile(source: unknown, options?: unknown): never;
  template(specification: unknown): never;
  registerDecorator(name: unknown, decorator?: unknown): never;
  /** This is the release of Handlebars whose behaviour is matched. */
  VERSION: string;
  SafeString: typeof SafeString;
  Exception: typeof Exception;
  Utils: typeof Utils;
  escapeExpression: typeof escapeExpression;
  createFrame: typeof createFrame;
}

function register(table: Record<string, unknown>, what: string, name: unknown, value: unknown): void {
  if (typeof name === "object" && name) {
    if (value) throw new Exception(`Register either one ${what} by name or an object of them, not both.`);
    Object.assign(table, name);
  } else if (value === undefined && what === "partial") {
    throw new Exception(`The partial "${name}" cannot be registered as undefined.`);
  } else table[name as string] = value;
}

/** Programs also write to `helpers` and `partials` directly. */
function observed<Value>(table: Record<string, Value>, onChange: () => void): Record<string, Value> {
  return new Proxy(table, {
    defineProperty(target, name, descriptor) {
      onChange();
      return Reflect.defineProperty(target, name, descriptor);
    },
    deleteProperty(target, name) {
      onChange();
      return Reflect.deleteProperty(target, name);
    },
  });
}

const refusing = (what: string, advice: string) => (): never => {
  const { code, reason } = unsupportedFeature(what);
  throw Object.assign(new Exception(`${reason}. ${advice}`), { code });
};

const USE_MODULES =
  "Compile templates to modules with a plugin's option `handlebars`, or with `sigilate build`.";

/**
 * Creates an environment that has only the built-in helpers.
 *
 * @example
 * const mail = create();
 * mail.registerHelper("shout", (text) => text.toUpperCase());
 * mail.compile("{{shout name}}")({ name: "Ada" }); // "ADA"
 */
export function create(): Environment {
  const builtIns = createBuiltIns(() => environment);
  const onChange = () => shared.changes++;
  const tables = { helpers: observed({ ...builtIns }, onChange), partials: observed<Partial>({}, onChange) };
  const environment: Environment = {
    ...tables,
    logger,
    log: (level, ...message) => logger.log(level, ...message),
    compile: (source, options) => compile(shared, tables, source, options),
    registerHelper: (name: unknown, helper?: unknown) =>
      register(environment.helpers, "helper", name, helper),
    registerPartial: (name: unknown, partial?: unknown) =>
      register(environment.partials, "partial", name, partial),
    unregisterHelper: (name) => void delete environment.helpers[name],
    unregisterPartial: (name) => void delete environment.partials[name],
    create,
    precompile: refusing("precompile", USE_MODULES),
    template: refusing("template", USE_MODULES),
    registerDecorator: refusing("registerDecorator", "Only {{#*inline}} is built in."),
    VERSION: "4.7.10",
    SafeString,
    Exception,
    Utils,
    escapeExpression,
    createFrame,
  };
  const shared: Shared = { registrations: environment, changes: 0, builtIns, texts: new Map() };
  return environment;
}

function compile(
  shared: Shared,
  observedTables: Pick<Registrations, "helpers" | "partials">,
  source: string,
  given: CompileOptions | undefined,
): TemplateDelegate {
  const options = { ...given };
  checkText(source);
  checkOptions(options, "compile");
  const variants = new Variants(source, options);

  const lasting = new RenderRegistry(shared, variants);

  function enter(data: unknown, options: RuntimeOptions | undefined) {
    const { helpers, partials } = shared.registrations;
    const isObserved = helpers === observedTables.helpers && partials === observedTables.partials;
    const hasOwn = options?.helpers || options?.partials || options?.allowCallsToHelperMissing;
    const registry = isObserved && !hasOwn ? lasting : new RenderRegistry(shared, variants, options);
    return { forms: registry.variant.template, scope: rootScope(data, options, false, registry) };
  }

  const template: TemplateDelegate = (data, options) => {
    const { forms, scope } = enter(data, options);
    return forms(scope, options);
  };
  template.bytes = (data, options) => {
    const { forms, scope } = enter(data, options);
    return forms.bytes(scope, options);
  };
  template.stream = (data, options) => {
    const { forms, scope } = enter(data, options);
    return forms.stream(scope, options);
  };
  compiled.set(template, variants);
  return template;
}
