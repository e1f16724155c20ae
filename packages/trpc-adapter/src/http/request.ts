import { TRPCError } from "@trpc/server";
import type { z } from "zod/v4";
import { invalid, refusal } from "../errors/trpc-error";
import { changedNumber } from "./exact-numbers";

type Input = Record<string, unknown>;

/** Refuses a change that a browser sends for another site's page, since the user's cookies come with it. */
export function refuseCrossSite(request: Request, trustedOrigins: readonly string[]): void {
  const origin = request.headers.get("origin");
  const site = request.headers.get("sec-fetch-site");
  if (origin !== null && trustedOrigins.includes(origin)) return;
  // Without Sec-Fetch-Site only hosts are compared, because a proxy that ends TLS changes the scheme.
  const host = request.headers.get("host") ?? new URL(request.url).host;
  const ownOrigin = origin === null || (URL.canParse(origin) && new URL(origin).host === host);
  if (site === null ? ownOrigin : site === "same-origin" || site === "none") return;
  const message = "A page on another origin cannot make changes here, unless it is in trustedOrigins.";
  throw new TRPCError({ code: "FORBIDDEN", message });
}

/** A query string as a procedure's input. Text that does not fit its field stays text, to be refused by name. */
export function readQuery(query: URLSearchParams, schema: z.ZodObject, types: readonly string[]): Input {
  const entries = [...new Set(query.keys())].map((name) => {
    const values = query.getAll(name);
    const field: z.ZodOptional<z.ZodType> | undefined = Object.hasOwn(schema.shape, name)
      ? schema.shape[name]
      : undefined;
    const inner = field?.def.type === "optional" ? field.unwrap() : field;
    const kinds = [inner?.meta()?.type ?? inner?.def.type].flat();
    if (kinds.includes("array") || kinds.includes("union")) {
      // A type's own name can hold a comma.
      return [
        name,
        values.flatMap((value) =>
          types.includes(value) ? value : value.split(",").map((item) => item.trim()),
        ),
      ];
    }
    if (values.length > 1) throw invalid(name.slice(0, 60), "is given more than once");
    const [text = ""] = values;
    // A schedule's times can be wall-clock times too, so they have no format.
    const isTime = inner?.meta()?.format === "date-time" || name === "at" || name === "until";
    return [name, isTime ? withPlus(text) : fromText(text, kinds)];
  });
  return Object.fromEntries(entries);
}

/** A query string reads the `+` of an offset as a space, unless it was escaped. */
function withPlus(instant: string): string {
  return instant.replace(/(?<=:\d\d(?:\.\d{1,9})?) (?=\d\d(?::?\d\d)?$)/, "+");
}

function fromText(text: string, kinds: readonly unknown[]): unknown {
  const word = text.trim().toLowerCase();
  if (kinds.includes("boolean") && (word === "true" || word === "false")) return word === "true";
  return (kinds.includes("integer") || kinds.includes("number")) && /^-?\d+$/.test(word)
    ? Number(word)
    : text;
}

/** The JSON object in a request's body. No body is an empty object. */
export async function readBody(request: Request, maxBytes: number): Promise<Input> {
  const type = request.headers.get("content-type");
  // No form can send this type, and no script on another origin can without a preflight.
  if (type !== null && !/^\s*application\/json\s*(;|$)/i.test(type)) throw notJson();
  const bytes = await readBytes(request, maxBytes);
  if (bytes.length === 0) return {};
  if (type === null) throw notJson();
  let text: string;
  let body: unknown;
  try {
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    body = JSON.parse(text);
  } catch (cause) {
    throw new TRPCError({
      code: "PARSE_ERROR",
      message: `The body is not JSON: ${Object(cause).message}`,
      cause,
    });
  }
  if (typeof body !== "object" || body === null || Array.isArray(body))
    throw new TRPCError({ code: "BAD_REQUEST", message: "The body must be a JSON object." });
  const changed = changedNumber(text);
  if (changed) throw refusal([changed]);
  return body as Input;
}

async function readBytes(request: Request, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = (): TRPCError =>
    new TRPCError({
      code: "PAYLOAD_TOO_LARGE",
      message: `The body is larger than the limit of ${maxBytes} bytes.`,
    });
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge();
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch((cause) => {
      throw new TRPCError({ code: "BAD_REQUEST", message: "The body was cut short.", cause });
    });
    if (done) break;
    size += value.length;
    // The rest is left unread. Cancelling it would close the socket, on some hosts, before the answer is sent.
    if (size > maxBytes) throw tooLarge();
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

function notJson(): TRPCError {
  return new TRPCError({
    code: "UNSUPPORTED_MEDIA_TYPE",
    message: "Send JSON, with Content-Type: application/json.",
  });
}
