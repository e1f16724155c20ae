import { createHash, createHmac, randomUUID } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { buffer } from "node:stream/consumers";
import { s3Bucket } from "@dueline/storage";
import { listen } from "./buckets";

export interface Asked {
  method: string;
  key: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string | Buffer;
}

/** Lets a test change a request or its answer. `usual` gives what the stand-in would answer. */
export type Quirk = (asked: Asked, usual: () => Answer) => Answer;

interface Stored {
  bytes: Buffer;
  headers: Record<string, string>;
}

const BASE = "/storage/v1/s3";
const credentials = { accessKeyId: "id", secretAccessKey: "secret" };
const tagOf = (bytes: Buffer) => `"${createHash("md5").update(bytes).digest("hex")}"`;
const ok = (body: Answer["body"] = "", headers = {}): Answer => ({ status: 200, headers, body });

export const refusal = (status: number, code: string): Answer => ({
  status,
  headers: {},
  body: `<Error><Code>${code}</Code><Message>${code}</Message></Error>`,
});

/**
 * A bucket in memory that differs from S3 where Supabase Storage does, or has done. Its endpoint has a path. It
 * ignores If-Match, If-None-Match and metadata in a URL's query. It lists parts with no size, and a part that
 * was sent again more than once.
 */
export async function startStandIn(quirk: Quirk = (_, usual) => usual()) {
  const objects = new Map<string, Stored>();
  const uploads = new Map<string, { key: string; headers: Stored["headers"]; parts: [number, Buffer][] }>();

  function inParts({ method, key, query, headers, body }: Asked): Answer {
    if (method === "GET" && query.has("uploads")) {
      return ok(
        `<R>${[...uploads.keys()].map((id) => `<Upload><UploadId>${id}</UploadId></Upload>`).join("")}</R>`,
      );
    }
    const id = query.get("uploadId") ?? randomUUID();
    if (query.has("uploads")) {
      uploads.set(id, { key, headers: kept(headers), parts: [] });
      return ok(`<R><UploadId>${id}</UploadId></R>`);
    }
    const upload = uploads.get(id);
    if (!upload) return refusal(404, "NoSuchUpload");
    if (method === "PUT") {
      upload.parts.push([Number(query.get("partNumber")), body]);
      return ok("", { etag: tagOf(body) });
    }
    const parts = upload.parts.toSorted(([a], [b]) => a - b);
    if (method === "GET") {
      const listed = parts.map(
        ([n, bytes]) => `<Part><PartNumber>${n}</PartNumber><ETag>${tagOf(bytes)}</ETag></Part>`,
      );
      return ok(`<R><IsTruncated>false</IsTruncated>${listed.join("")}</R>`);
    }
    uploads.delete(id);
    if (method === "DELETE") return ok();
    const named = [...body.toString().matchAll(/<PartNumber>(\d+)/g)];
    const bytes = Buffer.concat(named.map(([, number]) => new Map(parts).get(Number(number))!));
    return ok(`<R><ETag>${store(key, bytes, upload.headers).etag}</ETag></R>`);
  }

  function store(key: string, bytes: Buffer, headers: Stored["headers"]) {
    const all = { ...headers, etag: tagOf(bytes), "last-modified": new Date().toUTCString() };
    objects.set(key, { bytes, headers: all });
    return all;
  }

  function answer(asked: Asked): Answer {
    const { method, key, query, headers, body } = asked;
    if (query.has("uploads") || query.has("uploadId")) return inParts(asked);
    if (method === "PUT") return ok("", { etag: store(key, body, kept(headers)).etag });
    if (method === "DELETE") return { ...ok(), status: objects.delete(key) ? 204 : 200 };
    const object = objects.get(key);
    return object ? send(object, asked) : refusal(404, "NoSuchKey");
  }

  const server = await listen(async (request, response) => {
    const url = new URL(request.url!, "http://s3");
    const body = await buffer(request).catch(() => null);
    if (!body) return;
    const key = decodeURIComponent(url.pathname.slice(`${BASE}/uploads/`.length));
    const asked = { method: request.method!, key, query: url.searchParams, headers: request.headers, body };
    const reply = quirk(asked, () => checkSignature(url, asked) ?? answer(asked));
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  return {
    bucket: s3Bucket({ bucket: "uploads", endpoint: server.origin + BASE, region: "us-east-1", credentials }),
    objects,
    uploads,
    leftovers: async () => [...uploads.keys(), ...[...objects.keys()].filter((key) => key.startsWith("."))],
    stop: server.stop,
  };
}

function kept(headers: IncomingHttpHeaders) {
  const entries = Object.entries(headers).filter(([name]) => /^(content-type$|x-amz-meta-)/.test(name));
  return Object.fromEntries(entries) as Stored["headers"];
}

function send({ bytes, headers: stored }: Stored, { query, headers: asked }: Asked): Answer {
  const headers = { ...stored, "content-range": "", "content-length": String(bytes.length) };
  for (const [name, value] of query) {
    if (name.startsWith("response-")) Object.assign(headers, { [name.slice("response-".length)]: value });
  }
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(asked.range ?? "") ?? [];
  if (!from && !to) return ok(bytes, headers);
  const start = from ? Number(from) : bytes.length - Number(to);
  const body = bytes.subarray(start, from && to ? Number(to) + 1 : undefined);
  if (body.length === 0) return refusal(416, "InvalidRange");
  headers["content-range"] = `bytes ${start}-${start + body.length - 1}/${bytes.length}`;
  return { status: 206, headers: { ...headers, "content-length": String(body.length) }, body };
}

/** Checks a signed URL by the rules of Signature Version 4. The server's own requests are taken on trust. */
function checkSignature({ pathname, search }: URL, { method, query, headers }: Asked): Answer | undefined {
  if (headers.authorization) return undefined;
  const term = (name: string) => query.get(`X-Amz-${name}`) ?? "";
  const pairs = search.slice(1).split("&");
  const request = [
    method,
    pathname,
    pairs.filter((pair) => !pair.startsWith("X-Amz-Signature=")).join("&"),
    ...term("SignedHeaders")
      .split(";")
      .map((name) => `${name}:${headers[name]}`),
    "",
    term("SignedHeaders"),
    "UNSIGNED-PAYLOAD",
  ];
  const scope = term("Credential").split("/").slice(1);
  const digest = createHash("sha256").update(request.join("\n")).digest("hex");
  const signature = [...scope, ["AWS4-HMAC-SHA256", term("Date"), scope.join("/"), digest].join("\n")].reduce(
    (secret: Buffer, text) => createHmac("sha256", secret).update(text).digest(),
    Buffer.from(`AWS4${credentials.secretAccessKey}`),
  );
  if (signature.toString("hex") !== term("Signature")) return refusal(403, "SignatureDoesNotMatch");
  const signedAt = Date.parse(term("Date").replace(/(....)(..)(..T..)(..)/, "$1-$2-$3:$4:"));
  return Date.now() > signedAt + Number(term("Expires")) * 1000
    ? refusal(403, "ExpiredSignature")
    : undefined;
}
