import type { Source } from "../../diagnostics/source.js";
import type { Template } from "./ast.js";

/** Notes the parser's faults as errors of the source, and returns the template. */
export function reportFaults(template: Template, source: Source): Template {
  for (const { span, problem, structural } of template.faults) {
    source.report(span, problem);
    if (!structural) continue;
    source.pinFirstError();
    source.structureIsGuessed = true;
  }
  return template;
}
