// The basket lives in a cookie, as a Map from a product's slug to its quantity.

export const isQuantity = (number) => Number.isInteger(number) && number >= 0 && number < 100;

export function readBasket(cookies) {
  const entries = new URLSearchParams(/(?:^|; )basket=([^;]*)/.exec(cookies ?? "")?.[1]);
  const lines = [...entries].map(([slug, quantity]) => [slug, Number(quantity)]);
  return new Map(lines.filter(([, quantity]) => isQuantity(quantity) && quantity > 0));
}

export const basketHeaders = (basket) => ({
  "set-cookie": `basket=${new URLSearchParams([...basket])}; Path=/; HttpOnly; SameSite=Lax`,
});
