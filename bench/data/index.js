import { createRandom, times } from "./random.js";
import { createText } from "./text.js";

// Printed numbers are never 0, which the escapers of doT and Vento turn into nothing.

export const card = (random, text) => ({
  id: random.integer(1, 99_999),
  handle: text.handle(),
  team: text.phrase(2, 3),
  place: text.plain(1, 2),
  motto: text.phrase(8, 14),
});

function product(random, text) {
  const id = random.integer(1000, 99_999);
  const cents = random.integer(199, 49_999);
  return {
    id,
    slug: `${text.slug()}-${id}`,
    image: `https://images.example.com/products/${id}.jpg`,
    name: text.phrase(2, 4),
    summary: text.phrase(8, 16),
    price: cents / 100,
    listPrice: Math.round(cents * 1.25) / 100,
    onSale: random.chance(0.3),
    stock: random.chance(0.1) ? 0 : random.integer(1, 30),
    tags: times(random.integer(1, 4), () => text.plain(1, 1)),
  };
}

export const products = (random, text) => ({
  title: text.phrase(2, 4),
  user: random.chance(0.5) ? { handle: text.handle() } : null,
  products: times(100, () => product(random, text)),
});

export const table = (random, text) => ({
  title: text.phrase(3, 5),
  rows: times(1000, (index) => ({
    id: index + 1,
    item: text.plain(1, 2),
    views: random.integer(100, 999_999),
    sold: random.integer(1, 5000),
    returned: random.integer(1, 99),
    rating: random.integer(10, 50) / 10,
    revenue: random.integer(100, 9_999_999) / 100,
  })),
});

export const comments = (random, text) => ({
  title: text.phrase(4, 8),
  comments: times(50, () => ({
    id: random.integer(1, 999_999),
    handle: text.handle(),
    body: text.prose(80, 220),
  })),
});

const PASSED_ON = [
  { autocomplete: "off" },
  { maxlength: 80, autocomplete: "name" },
  { inputmode: "numeric", "data-mask": "999 999" },
  { "aria-describedby": "terms" },
];

function field(random, text) {
  const sometimes = (chance, value) => (random.chance(chance) ? value : null);
  const option = () => ({ value: text.slug(), label: text.phrase(1, 3) });
  const options = sometimes(0.2, times(random.integer(3, 8), option));
  return {
    name: text.slug(),
    label: text.phrase(1, 4),
    type: random.pick(["text", "text", "email", "tel", "search"]),
    value: sometimes(0.7, options ? random.pick(options).value : text.phrase(1, 5)),
    placeholder: sometimes(0.4, text.plain(2, 4)),
    required: random.chance(0.5),
    disabled: random.chance(0.05),
    hint: sometimes(0.4, text.phrase(6, 12)),
    error: sometimes(0.15, text.phrase(4, 8)),
    more: sometimes(0.25, random.pick(PASSED_ON)),
    options,
  };
}

export const forms = (random, text) => ({
  id: random.integer(1, 99_999),
  title: text.phrase(2, 4),
  sections: times(6, () => ({ title: text.phrase(1, 3), fields: times(10, () => field(random, text)) })),
});

/** Passing through JSON gives flat strings, as a server gets them from a database or an API. */
export function createInputs(shape, script, count) {
  const random = createRandom(20_071_120);
  const text = createText(random, script);
  return JSON.parse(JSON.stringify(times(count, () => shape(random, text))));
}
