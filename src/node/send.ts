import { Buffer } from "node:buffer";
import { OutgoingMessage } from "node:http";
import { Socket } from "node:net";
import type { RenderContext } from "../../runtime/values/context.js";
import type { Lender } from "../results.js";
import { returnBuffer, takeBuffer } from "./buffers.js";

/** What `send` needs of a `node:http` or `node:http2` response. */
export interface NodeResponse {
  readonly headersSent: boolean;
  readonly statusCode: number;
  readonly socket: unknown;
  readonly writableEnded: boolean;
  readonly writableLength: number;
  hasHeader(name: string): boolean;
  setHeader(name: string, value: string | number): unknown;
  once(event: "finish", listener: () => void): unknown;
  end(body: Uint8Array): unknown;
}

/**
 * Renders with a template's `bytes` and ends the response. If the render throws, nothing has been sent.
 *
 * @example
 * import { bytes } from "./page.sigil";
 * createServer((request, response) => send(response, bytes, { title: "Hello" }));
 */
export function send<Data>(
  response: NodeResponse,
  bytes: (data: Data, context?: RenderContext) => Uint8Array,
  data?: Data,
  context?: RenderContext,
): void {
  // The next render overwrites this output, and any call on the response could start one. So it is copied first.
  const output = (bytes as Lender<Data>)(data, context, bytes);
  const reused = writesStraightToSocket(response) ? takeBuffer(output.length) : undefined;
  reused?.set(output);
  const body = reused?.subarray(0, output.length) ?? Buffer.from(output);

  describeBody(response, body.length);
  response.end(body);

  if (reused === undefined) return;
  if (response.writableEnded && response.writableLength === 0) returnBuffer(reused);
  else response.once("finish", () => returnBuffer(reused));
}

/** Middleware, HTTP/2 and the adapters of serverless hosts may keep a chunk after they have reported it written. */
function writesStraightToSocket(response: NodeResponse): boolean {
  const { end, socket } = response;
  return (
    end === OutgoingMessage.prototype.end &&
    socket instanceof Socket &&
    socket.write === Socket.prototype.write
  );
}

function describeBody(response: NodeResponse, length: number): void {
  const { headersSent, statusCode } = response;
  if (headersSent || statusCode === 204 || statusCode === 304) return;
  if (!response.hasHeader("content-type")) response.setHeader("Content-Type", "text/html; charset=utf-8");
  if (!response.hasHeader("transfer-encoding")) response.setHeader("Content-Length", length);
}
