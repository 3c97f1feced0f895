import { fileURLToPath } from "node:url";
import express from "express";
import { engine } from "express-handlebars";
import handlebars from "sigilate/handlebars";

const helpers = { price: (amount) => `$${amount.toFixed(2)}` };

const dishes = [
  { name: "Fish & chips", amount: 9.5 },
  { name: "Pea soup", amount: 4, isVegan: true },
];

export const app = express()
  .engine("handlebars", engine({ handlebars, helpers }))
  .set("view engine", "handlebars")
  .set("views", fileURLToPath(new URL("views", import.meta.url)))
  .get("/", (_request, response) => response.render("menu", { title: "Lunch", dishes }));
