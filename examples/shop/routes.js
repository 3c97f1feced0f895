// Each route takes a visit and gives a reply: a template's `bytes` or `stream` with its data, or a redirection.

import { basketHeaders, isQuantity } from "./basket.js";
import confirmation from "./mail/confirmation.txt.sigil";
import { texts } from "./messages.js";
import { bytes as basketPage, parts as basketParts } from "./pages/basket.sigil";
import { bytes as cataloguePage } from "./pages/catalogue.sigil";
import { bytes as notFoundPage } from "./pages/not-found.sigil";
import { stream as productPage } from "./pages/product.sigil";
import { bytes as thanksPage } from "./pages/thanks.sigil";

const PAGE_SIZE = 8;

export const redirect = (location, headers) => ({ status: 303, headers: { ...headers, location } });

export function route(visit) {
  const [section = "", slug, ...rest] = visit.path;
  const product = rest.length === 0 && visit.products.find((product) => product.slug === slug);
  if (section === "" && slug === undefined) return showCatalogue(visit);
  if (section === "products" && product) return showProduct(visit, product);
  if (section === "basket" && slug === undefined) return visit.form ? placeOrder(visit) : showBasket(visit);
  if (section === "basket" && product && visit.form) return setQuantity(visit, product);
  return { status: 404, bytes: notFoundPage, data: {} };
}

function showCatalogue({ products, query }) {
  const search = { q: query.get("q"), tag: query.get("tag"), sort: query.get("sort") };
  const matches = ({ name, summary, tags }) =>
    `${name} ${summary}`.toLowerCase().includes(search.q?.toLowerCase() ?? "") &&
    (!search.tag || tags.includes(search.tag));
  const data = {
    products: products.filter(matches),
    tags: [...new Set(products.flatMap((product) => product.tags))],
    search,
    page: Number.parseInt(query.get("page"), 10) || 1,
    pageSize: PAGE_SIZE,
  };
  return { bytes: cataloguePage, data };
}

function showProduct({ products, stockOf }, product) {
  const related = products.filter((other) => other !== product && other.tags.includes(product.tags[0]));
  return { stream: productPage, data: { product, related, stock: stockOf(product) } };
}

const linesOf = ({ products, basket }) =>
  products
    .filter(({ slug }) => basket.has(slug))
    .map((product) => ({ product, quantity: basket.get(product.slug) }));

const showBasket = (visit) => ({ bytes: basketPage, data: { lines: linesOf(visit) } });

function setQuantity(visit, product) {
  const quantity = Number(visit.form.get("quantity"));
  if (!isQuantity(quantity)) return { ...showBasket(visit), status: 400 };

  const headers = basketHeaders(visit.basket.set(product.slug, quantity));
  if (!visit.query.has("rows")) return redirect(`/${visit.language}/basket`, headers);
  const data = { line: { product, quantity }, lines: linesOf(visit) };
  return { headers, bytes: basketParts.changedRows.bytes, data };
}

async function placeOrder(visit) {
  const { language, stockOf, sendMail, context } = visit;
  const lines = linesOf(visit);
  const form = { name: visit.form.get("name")?.trim() ?? "", email: visit.form.get("email") ?? "" };
  const stocks = await Promise.all(lines.map(({ product }) => stockOf(product)));

  const errors = {};
  if (!form.name) errors.name = texts.noName[language];
  // Plain text is not escaped, so what goes into a mail's header has to be checked.
  if (!/^[^\s@]+@[^\s@]+$/.test(form.email)) errors.email = texts.badEmail[language];
  if (lines.some(({ quantity }, index) => quantity > stocks[index]))
    errors.stock = texts.notInStock[language];
  if (lines.length === 0 || Object.keys(errors).length > 0)
    return { status: 400, bytes: basketPage, data: { lines, form, errors } };

  const order = { ...form, lines, placed: new Date() };
  await sendMail(confirmation({ order }, context));
  return { headers: basketHeaders([]), bytes: thanksPage, data: { order } };
}
