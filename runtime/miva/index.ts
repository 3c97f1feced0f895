export { mivaMember } from "./aggregates.js";
export * from "./arithmetic.js";
export * from "./arrays.js";
export * from "./calls.js";
export * from "./comparison.js";
export * from "./computed-names.js";
export * from "./convert.js";
export * from "./crypt.js";
export * from "./encoding.js";
export * from "./format.js";
export {
  mivaCallFrame,
  mivaFrame,
  mivaGlobal,
  mivaLocal,
  mivaSetting,
  mivaStoreFrame,
  mivaSystem,
} from "./frame.js";
export {
  mivaCurrent,
  mivaEndLoop,
  mivaFollowing,
  mivaLoop,
  mivaLoopLast,
  mivaNext,
  mivaRounds,
  mivaSkipTo,
  mivaVisit,
} from "./loops.js";
export * from "./strings.js";
export * from "./structures.js";
export { mivaClock, mivaMakeTime, mivaTimeField } from "./time.js";
export {
  mivaChoose,
  mivaElement,
  mivaInteger,
  mivaIsNull,
  mivaNumber,
  mivaPrintable,
  mivaSerialize,
  mivaText,
  mivaTruth,
} from "./values.js";
export {
  mivaBare,
  mivaBind,
  mivaEither,
  mivaGet,
  mivaIncrement,
  mivaReference,
  mivaSet,
  mivaVariable,
} from "./variables.js";
