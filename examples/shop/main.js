import { answer } from "./demo.js";
import { serve } from "./server.js";

const server = serve(answer).listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`The shop is open at http://127.0.0.1:${server.address().port}/`);
});
