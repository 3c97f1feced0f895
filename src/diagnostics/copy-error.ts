import { TemplateError } from "../../runtime/errors/error.js";

/** Each user of a cached error needs a copy, because an includer adds its chain of includes to the message. */
export function copyError(error: TemplateError): TemplateError {
  const copy = Object.assign(new TemplateError(error.code, error.message), error);
  if (error.others) copy.others = error.others.map(copyError);
  return copy;
}
