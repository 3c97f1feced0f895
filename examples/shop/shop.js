import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import { send } from "sigilate/node";
import confirmation from "./mail/confirmation.txt.sigil";
import { bytes as cataloguePage } from "./pages/catalogue.sigil";
import { bytes as messagePage } from "./pages/message.sigil";
import { stream as productPage } from "./pages/product.sigil";
import { bytes as thanksPage } from "./pages/thanks.sigil";
import { bytes as styleSheet } from "./style.css.sigil";

const MAX_FORM_LENGTH = 4096;

const message = (status, title, text) => ({ status, page: messagePage, data: { title, text } });

export function createShop({ products, stockOf, sendMail }) {
  const tags = [...new Set(products.flatMap((product) => product.tags))];
  const find = (slug) => products.find((product) => product.slug === slug);

  function catalogue(search) {
    const query = search.get("q") ?? "";
    const tag = search.get("tag");
    const matches = (product) =>
      `${product.name} ${product.summary}`.toLowerCase().includes(query.toLowerCase()) &&
      (!tag || product.tags.includes(tag));
    return { page: cataloguePage, data: { products: products.filter(matches), tags, query, tag } };
  }

  function detail(product) {
    const related = products.filter((other) => other !== product && other.tags.includes(product.tags[0]));
    return { stream: productPage({ product, related: related.slice(0, 4), stock: stockOf(product) }) };
  }

  async function order(product, form) {
    const quantity = Number(form.get("quantity"));
    const email = form.get("email") ?? "";
    // Plain text is not escaped, so what goes into a mail's header has to be checked.
    if (!/^[^\s@]+@[^\s@]+$/.test(email))
      return message(400, "No order was placed", "The address is not valid.");
    if (!(Number.isInteger(quantity) && quantity > 0 && quantity <= (await stockOf(product))))
      return message(400, "No order was placed", "That quantity is not in stock.");

    const order = { product, quantity, email, placed: new Date() };
    await sendMail(confirmation({ order }));
    return { page: thanksPage, data: { order } };
  }

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    if (pathname === "/") return catalogue(searchParams);
    if (pathname === "/style.css") return { type: "text/css", page: styleSheet, data: { accent: "#a8492a" } };
    const product = pathname.startsWith("/products/") && find(pathname.slice("/products/".length));
    if (!product) return message(404, "Page not found", "There is nothing at this address.");
    return request.method === "POST" ? order(product, await readForm(request)) : detail(product);
  }

  return createServer(async (request, response) => {
    try {
      const { status = 200, type = "text/html", page, data, stream } = await answer(request);
      response.statusCode = status;
      response.setHeader("content-type", `${type}; charset=utf-8`);
      if (stream) await pipeline(stream, response);
      else send(response, page, data);
    } catch (error) {
      if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") console.error(error);
      if (!response.headersSent) response.writeHead(500).end();
    }
  });
}

async function readForm(request) {
  let text = "";
  for await (const chunk of request) if (text.length <= MAX_FORM_LENGTH) text += chunk;
  return new URLSearchParams(text.length > MAX_FORM_LENGTH ? "" : text);
}
