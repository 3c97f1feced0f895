const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)(?:\.(?=\d)|(?=\/|$))){4}(?:\/(?:3[0-2]|[12]?\d))?$/;
const IPV6 = /^([\da-f:]{2,39})(\/(?:12[0-8]|1[01]\d|[1-9]?\d))?$/i;

const withoutZeros = (address: string): string => address.replace(/\b0+(?=\w)/g, "");

/** The page of a user without an account has an IP address as its name, in one spelling. Other names are kept. */
export function normalizeAddress(name: string): string {
  if (IPV4.test(name)) return withoutZeros(name);
  const [, address, range = ""] = IPV6.exec(name) ?? [];
  if (address === undefined) return name;
  const [start = [], end, extra] = address.split("::").map((half) => (half ? half.split(":") : []));
  const zeros = end ? Math.max(1, 8 - start.length - end.length) : 0;
  const groups = start.concat(Array(zeros).fill("0"), end ?? []);
  const isValid = !extra && groups.length === 8 && groups.every((group) => group && group.length <= 4);
  return isValid ? withoutZeros(groups.join(":").toUpperCase()) + range : name;
}
