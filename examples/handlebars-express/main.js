// After `npm run build`: node examples/handlebars-express/main.js

import { app } from "./app.js";

app.listen(3000, "127.0.0.1", (error) => {
  if (error) throw error;
  console.log("The menu is at http://127.0.0.1:3000/");
});
