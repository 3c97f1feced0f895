// The entry point for Cloudflare Workers, Bun and Deno.

import { answer } from "./demo.js";

export default {
  async fetch(request) {
    const { method, body } = request;
    const reply = await answer({
      method,
      url: new URL(request.url),
      cookies: request.headers.get("cookie"),
      body,
    });
    const { status, headers, bytes, stream, data, context } = reply;
    return new Response((bytes ?? stream)?.(data, context), { status, headers });
  },
};
