export const languages = { en: "English", fr: "Français" };

export const texts = {
  add: { en: "Put in the basket", fr: "Mettre au panier" },
  back: { en: "Back to the shop", fr: "Retour à la boutique" },
  badEmail: { en: "This is not an email address.", fr: "Ce n'est pas une adresse électronique." },
  basket: { en: "Basket", fr: "Panier" },
  byName: { en: "by name", fr: "par nom" },
  byPrice: { en: "by price", fr: "par prix" },
  categories: { en: "Categories", fr: "Catégories" },
  disclaimer: {
    en: "An example shop: nothing is charged, and nothing is sent.",
    fr: "Une boutique d'exemple : rien n'est facturé, rien n'est envoyé.",
  },
  email: { en: "Email", fr: "Adresse électronique" },
  empty: { en: "Your basket is empty.", fr: "Votre panier est vide." },
  mailSent: { en: "This confirmation is on its way to you.", fr: "Cette confirmation vous a été envoyée." },
  name: { en: "Name", fr: "Nom" },
  noName: { en: "Please give your name.", fr: "Veuillez indiquer votre nom." },
  notFound: { en: "Page not found", fr: "Page introuvable" },
  notice: {
    en: "Free delivery on every order, packed without plastic",
    fr: "Livraison offerte, emballage sans plastique",
  },
  notInStock: { en: "We do not have that many.", fr: "Nous n'en avons pas autant." },
  order: { en: "Order", fr: "Commander" },
  pages: { en: "Pages", fr: "Pages" },
  quantity: { en: "Quantity", fr: "Quantité" },
  related: { en: "From the same shelf", fr: "Sur la même étagère" },
  results: { en: "Results for", fr: "Résultats pour" },
  search: { en: "Search", fr: "Chercher" },
  searchHint: { en: "Mugs, bowls, teapots…", fr: "Tasses, bols, théières…" },
  slogan: { en: "Pottery for every day", fr: "La poterie de tous les jours" },
  sort: { en: "Order of the list", fr: "Ordre de la liste" },
  stockUnknown: {
    en: "The stock cannot be checked just now.",
    fr: "Le stock ne peut pas être vérifié pour l'instant.",
  },
  thanks: { en: "Thank you", fr: "Merci" },
  total: { en: "Total", fr: "Total" },
  update: { en: "Update", fr: "Modifier" },
  yourOrder: { en: "Your order", fr: "Votre commande" },
};

export const plurals = {
  pieces: {
    en: { 0: "Nothing matches", one: "# piece", other: "# pieces" },
    fr: { 0: "Aucun résultat", one: "# pièce", other: "# pièces" },
  },
  stock: {
    en: { 0: "Sold out until the next firing", one: "The last one", other: "# in stock" },
    fr: { 0: "Épuisé jusqu'à la prochaine cuisson", one: "Le dernier", other: "# en stock" },
  },
  wrapping: {
    en: { one: "We will wrap it tomorrow.", other: "We will wrap the # pieces tomorrow." },
    fr: { one: "Nous l'emballerons demain.", other: "Nous emballerons les # pièces demain." },
  },
};
