function engine(id, label, module, { returns = "string", ...settings } = {}) {
  return {
    id,
    label,
    returns,
    // Imported on demand, so that a filtered run loads only what it times.
    load: async (folder) => (await import(`./${module}.js`)).load(folder, settings),
  };
}

const asBytes = { returns: "bytes", bytes: true };

export const sigilate = [
  engine("string", "Sigilate, string", "sigilate"),
  engine("bytes", "Sigilate, bytes", "sigilate", asBytes),
  engine("javascript", "Sigilate, bytes without the kernel", "sigilate", {
    ...asBytes,
    player: "JavaScript",
  }),
  engine("untrusted-string", "Sigilate, untrusted string", "sigilate", { untrusted: true }),
  engine("untrusted-bytes", "Sigilate, untrusted bytes", "sigilate", { ...asBytes, untrusted: true }),
  engine("interpreter", "Sigilate, interpreter", "sigilate", { interpreted: true }),
];

export const peers = [
  engine("pug", "Pug", "pug"),
  engine("eta", "Eta", "eta"),
  engine("tempura", "Tempura", "tempura"),
  engine("vento", "Vento", "vento", { returns: "promise" }),
  engine("marko5", "Marko 5", "marko", { version: 5 }),
  engine("marko6", "Marko 6", "marko", { version: 6 }),
  engine("svelte", "Svelte 5", "svelte"),
  engine("ghtml", "ghtml", "ghtml"),
  engine("dot", "doT", "dot"),
  engine("ejs", "EJS", "ejs"),
  engine("handlebars", "Handlebars", "handlebars"),
  engine("nunjucks", "Nunjucks", "nunjucks"),
  engine("liquid", "LiquidJS", "liquid"),
];

export const engines = [...sigilate, ...peers];

/** Not an engine: it is handed the finished bytes, and only copies them. */
export const floor = { id: "floor", label: "Floor (copying the bytes)" };
