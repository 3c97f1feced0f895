import menu from "./menu.hbs";

const dishes = [
  { name: "Fish & chips", amount: 9.5 },
  { name: "Pea soup", amount: 4 },
];

document.querySelector("main").innerHTML = menu({ title: "Lunch", dishes });
