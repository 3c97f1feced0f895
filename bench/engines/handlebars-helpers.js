export const fixed = (value) => value.toFixed(2);
export const above = (value, bound) => value > bound;
export const same = (a, b) => a === b;
