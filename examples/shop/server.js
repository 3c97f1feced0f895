import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import { send } from "sigilate/node";

/** Returns a `node:http` server for what `createShop` gives. */
export function serve(answer) {
  return createServer(async (request, response) => {
    try {
      const url = new URL(request.url, "http://localhost");
      const reply = await answer({
        method: request.method,
        url,
        cookies: request.headers.cookie,
        body: request,
      });
      const { status = 200, headers, bytes, stream, data, context } = reply;
      response.statusCode = status;
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      if (bytes) send(response, bytes, data, context);
      else if (stream) await pipeline(stream(data, context), response);
      else response.end();
    } catch (error) {
      if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") console.error(error);
      if (!response.headersSent) response.writeHead(500).end();
    }
  });
}
