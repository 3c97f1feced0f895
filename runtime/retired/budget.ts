// Release 0.1.0 had other names for the functions of the budget.

export {
  callFragment as invoke,
  chargeArgument as weigh,
  chargeBlock as charge,
  chargeOutput as counted,
  chargeReplacement as recounted,
  chargeResult as built,
  chargeSteps as spend,
  nextDepth as deeper,
} from "../limits/budget.js";
