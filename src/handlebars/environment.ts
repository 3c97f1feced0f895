import { rootScope } from "../../runtime/handlebars/scope.js";
import { unsupportedFeature } from "../diagnostics/catalogue/handlebars.js";
import { checkOptions } from "../options.js";
import type { Part } from "../results.js";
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
  const environment: Environment = {
    helpers: { ...builtIns },
    partials: {},
    logger,
    log: (level, ...message) => logger.log(level, ...message),
    compile: (source, options) => compile(shared, source, options),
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
  const shared: Shared = { registrations: environment, builtIns, texts: new Map() };
  return environment;
}

function compile(shared: Shared, source: string, given: CompileOptions | undefined): TemplateDelegate {
  const options = { ...given };
  checkText(source);
  checkOptions(options, "compile");
  const variants = new Variants(source, options);

  const inForm =
    <Result>(form: (template: Part) => (data: unknown, options?: RuntimeOptions) => Result) =>
    (data?: unknown, options?: RuntimeOptions) => {
      const registry = new RenderRegistry(shared, variants, options);
      return form(variants.select(registry).template)(rootScope(data, options, false, registry), options);
    };
  const template = Object.assign(
    inForm((render) => render),
    {
      bytes: inForm(({ bytes }) => bytes),
      stream: inForm(({ stream }) => stream),
    },
  );
  compiled.set(template, variants);
  return template;
}
