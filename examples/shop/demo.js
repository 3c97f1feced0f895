import { products } from "./products.js";
import { createShop } from "./shop.js";

export const answer = createShop({
  products,
  // The delay stands for a slow query, so that the product page can be seen to stream.
  stockOf: (product) => new Promise((resolve) => setTimeout(resolve, 400, product.stock)),
  sendMail: (text) => console.log(`\n${text}`),
});
