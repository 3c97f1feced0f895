// The shop knows no server. server.js connects it to node:http, and app.js to the hosts that call `fetch`.

import { readBasket } from "./basket.js";
import { languages } from "./messages.js";
import { redirect, route } from "./routes.js";

const MAX_FORM_LENGTH = 4096;

/** Returns a function from a request to a reply, which holds the headers and the render context. */
export function createShop({ products, stockOf, sendMail }) {
  const catalogues = new Map(
    Object.keys(languages).map((language) => [
      language,
      products.map((product) => translate(product, language)),
    ]),
  );

  return async function answer({ method, url, cookies, body }) {
    const [, language, ...path] = url.pathname.split("/");
    if (!catalogues.has(language)) return redirect(`/en${url.pathname}${url.search}`);

    const context = renderContext(language, `${path.join("/")}${url.search}`);
    const reply = await route({
      language,
      path,
      query: url.searchParams,
      form: method === "POST" ? await readForm(body) : undefined,
      basket: readBasket(cookies),
      products: catalogues.get(language),
      stockOf,
      sendMail,
      context,
    });
    const headers = { ...reply.headers, ...pageHeaders(context.shared.nonce) };
    return { ...reply, headers, context };
  };
}

const translate = (product, language) => ({
  ...product,
  name: product.name[language],
  summary: product.summary[language],
  tags: product.tags.map((tag) => tag[language]),
});

/** Every template reads `shared` as `$$name`, however deep it is included. */
function renderContext(language, address) {
  const other = language === "en" ? "fr" : "en";
  const translation = { language: other, name: languages[other], url: `/${other}/${address}` };
  return {
    locale: language,
    shared: { name: "Kiln & Kettle", language, translation, nonce: crypto.randomUUID() },
  };
}

const pageHeaders = (nonce) => ({
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": `default-src 'nonce-${nonce}'; connect-src 'self'; img-src data:; base-uri 'none'`,
});

async function readForm(body) {
  const decoder = new TextDecoder();
  let text = "";
  for await (const chunk of body ?? [])
    if (text.length <= MAX_FORM_LENGTH) text += decoder.decode(chunk, { stream: true });
  return new URLSearchParams(text.length > MAX_FORM_LENGTH ? "" : text);
}
