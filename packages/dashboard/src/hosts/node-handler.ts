import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

/** What `createDashboard` returns. */
export type FetchHandler = (request: Request) => Promise<Response>;

/** Express keeps the whole path in `originalUrl`, and a body that it has parsed in `body`. */
type HostRequest = IncomingMessage & { originalUrl?: string; body?: unknown };

/**
 * A dashboard as a listener for `node:http`, or as Express middleware for `app.use(basePath, ...)`. It can come
 * before or after a body parser.
 */
export function nodeHandler(
  handle: FetchHandler,
): (request: IncomingMessage, response: ServerResponse) => void {
  refuseOptions("nodeHandler", arguments[1]);
  return (request, response) => {
    serve(handle, request, response).catch(() => {
      // The dashboard reports its own errors, so this is a request that `Request` refuses, or a reader that left.
      if (response.headersSent) response.destroy();
      else response.writeHead(400).end();
    });
  };
}

/** Not a `DuelineError`, so that this entry point loads no other package. */
export function refuseOptions(name: string, extra: unknown): void {
  if (typeof extra === "object")
    throw new TypeError(`${name} takes one argument. Give the dashboard's options to createDashboard.`);
}

async function serve(handle: FetchHandler, request: HostRequest, response: ServerResponse): Promise<void> {
  const left = new AbortController();
  response.once("close", () => left.abort());
  const answer = refuseRounded(request) ?? (await handle(toRequest(request, left.signal)));
  response.statusCode = answer.status;
  for (const [name, value] of answer.headers) {
    if (name === "set-cookie") response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
  if (answer.headers.get("content-type") === "text/event-stream" && !left.signal.aborted)
    cutAtShutdown(response);
  if (answer.body) await pipeline(answer.body, response);
  else response.end();
}

/** Once the host has parsed a body, nobody can tell whether a number past 2^53, such as a 64-bit id, lost digits. */
function refuseRounded({ readableEnded, body }: HostRequest): Response | undefined {
  const path = readableEnded && !(body instanceof Uint8Array) && findUnsafeNumber(body);
  if (!path) return undefined;
  const why =
    "is so large that the app's body parser may have changed it. Use a string, or mount this before the parser";
  const error = {
    code: "BAD_REQUEST",
    message: `${path.join(".")}: ${why}`,
    issues: [{ path, message: why }],
  };
  const headers = { "Content-Type": "application/json", "X-Content-Type-Options": "nosniff" };
  return new Response(JSON.stringify({ error }), { status: 400, headers });
}

/** A number that is past any 64-bit id and has few digits, such as 5.97e24, is a quantity that arrived as it was sent. */
function mayBeRounded(size: number): boolean {
  const isQuantity = size > 2 ** 64 && size < Infinity && Number(size.toPrecision(10)) === size;
  return size > Number.MAX_SAFE_INTEGER && !isQuantity;
}

function findUnsafeNumber(value: unknown): (string | number)[] | undefined {
  if (typeof value === "number") return mayBeRounded(Math.abs(value)) ? [] : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  for (const [step, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const path = findUnsafeNumber(item);
    if (path) return [step, ...path];
  }
  return undefined;
}

/** `server.close()` waits for every answer to end, so one open page would keep the app from shutting down. */
function cutAtShutdown(response: ServerResponse): void {
  const { server } = Object(response.socket);
  // A server that is handed its connections, as by an adapter, never listens.
  if (!server?.listening) return;
  const timer = setInterval(() => server.listening || response.destroy(), 500);
  response.once("close", () => clearInterval(timer));
}

function toRequest(request: HostRequest, signal: AbortSignal): Request {
  const { method = "GET", socket } = request;
  const headers = new Headers();
  for (const [name, value = []] of Object.entries(request.headers)) {
    // HTTP/2 has names such as `:path`, which are no headers.
    if (!name.startsWith(":")) for (const one of [value].flat()) headers.append(name, one);
  }
  const host = request.headers.host ?? request.headers[":authority"] ?? "localhost";
  // Only the origin is taken from the header, so that it cannot change the path.
  const { origin } = new URL(`${"encrypted" in socket ? "https" : "http"}://${host}`);
  const body = method === "GET" || method === "HEAD" ? null : bodyOf(request);
  return new Request(origin + (request.originalUrl ?? request.url), {
    method,
    headers,
    signal,
    body,
    duplex: "half",
  });
}

function bodyOf(request: HostRequest): RequestInit["body"] {
  if (!request.readableEnded) return Readable.toWeb(request) as ReadableStream;
  const { body } = request;
  return typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body);
}
