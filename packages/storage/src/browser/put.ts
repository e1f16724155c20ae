import { StorageError } from "../errors";
import { NoSuchBucket, Unreachable } from "./failures";

/** One PUT to a signed URL. */
interface Put {
  url: string;
  headers: Record<string, string>;
  body: Blob;
  signal?: AbortSignal | undefined;
  onSent?: (bytes: number) => void;
}

/** Status 0 means that no answer could be read. */
export interface PutAnswer {
  status: number;
  text: string;
  cause?: unknown;
  /** Whether it was given up for its silence. */
  timedOut?: boolean;
}

// A dead connection reports nothing, so silence this long counts as a failure.
export const SILENCE_MS = 120_000;

// Where there is no progress to watch, a PUT has that long, and time to send its body at this rate.
const SLOWEST_BYTES_A_MS = 16;

export function fetchDeadline(sizeBytes: number): number {
  return SILENCE_MS + Math.ceil(sizeBytes / SLOWEST_BYTES_A_MS);
}

/** Sends the file once. Only XMLHttpRequest reports upload progress in every browser. */
export function put(request: Put): Promise<PutAnswer> {
  return typeof XMLHttpRequest === "function" ? putWithXhr(request) : putWithFetch(request);
}

function putWithXhr({ url, headers, body, signal, onSent }: Put): Promise<PutAnswer> {
  return new Promise((resolve) => {
    const xhr = new XMLHttpRequest();
    const abort = (): void => xhr.abort();
    let stall: ReturnType<typeof setTimeout> | undefined;
    let timedOut = false;
    const watch = (): void => {
      clearTimeout(stall);
      stall = setTimeout(() => {
        timedOut = true;
        abort();
      }, SILENCE_MS);
    };
    xhr.open("PUT", url);
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = (event) => {
      watch();
      onSent?.(event.loaded);
    };
    // The end is never inferred from progress: an empty body reports none.
    xhr.onloadend = () => {
      clearTimeout(stall);
      signal?.removeEventListener("abort", abort);
      resolve({ status: xhr.status, text: xhr.responseText, timedOut });
    };
    xhr.send(body);
    signal?.addEventListener("abort", abort);
    watch();
  });
}

async function putWithFetch({ url, headers, body, signal }: Put): Promise<PutAnswer> {
  const giveUp = new AbortController();
  const abort = (): void => giveUp.abort();
  const timer = setTimeout(abort, fetchDeadline(body.size));
  signal?.addEventListener("abort", abort);
  try {
    const response = await fetch(url, { method: "PUT", headers, body, signal: giveUp.signal });
    return { status: response.status, text: await response.text() };
  } catch (cause) {
    return { status: 0, text: "", cause, timedOut: giveUp.signal.aborted };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

// Services differ in the status that they give these. MinIO's AccessDenied and AWS's InvalidToken can be a 400.
const DENIALS = /AccessDenied|Authorization|Signature|Token|AccessKey|^KMS/;
const DAMAGED_ON_THE_WAY = /^(RequestTimeout|IncompleteBody)$/;

/** AWS answers a URL whose credentials have expired with 400, and one that has itself expired with 403. */
export function saysExpired({ status, text }: PutAnswer): boolean {
  return (
    (status === 400 || status === 403) && /expired/i.test(/<Code>.*?<\/Message>/s.exec(text)?.[0] ?? text)
  );
}

/** The error for a PUT that failed. `UNAVAILABLE` marks those worth another try. */
export function putError({ url, headers }: Pick<Put, "url" | "headers">, answer: PutAnswer): StorageError {
  const { status, text } = answer;
  if (status === 0) return noAnswer({ url, headers }, answer);
  const s3Code = /<Code>([\w.]+)<\/Code>/.exec(text)?.[1];
  const words = s3Code ? /<Message>([^<]*)/.exec(text)?.[1] : text.includes("<") ? "" : text;
  const detail = [s3Code, words?.trim().slice(0, 500).replace(/\.$/, "")].filter(Boolean).join(": ");
  const refused = `The bucket answered ${status}${detail && ` (${detail})`}.`;
  if (status === 412) return new StorageError("CONFLICT", `${refused} A file is already stored at this key.`);
  if (s3Code === "EntityTooLarge") return new StorageError("TOO_LARGE", `${refused} Raise its size limit.`);
  if (status === 413) return new StorageError("TOO_LARGE", `${refused} Raise the body limit of its proxy.`);
  if (status === 415) return new StorageError("UNSUPPORTED_TYPE", refused);
  if (saysExpired(answer)) return new StorageError("FORBIDDEN", `${refused} Ask for a new URL.`);
  if (status === 401 || status === 403 || (status === 400 && DENIALS.test(s3Code ?? ""))) {
    const advice = "The URL must not have expired, and the size and headers must be those it was signed for.";
    // A denial that gives its reason, such as a KMS key or a policy, has nothing to do with the URL.
    const isExplained = s3Code && words && s3Code !== "SignatureDoesNotMatch";
    return new StorageError("FORBIDDEN", isExplained ? refused : `${refused} ${advice}`);
  }
  if (s3Code === "NoSuchBucket")
    return new NoSuchBucket("UNAVAILABLE", `${refused} Check the bucket's name.`);
  if (detail.startsWith("NoSuchUpload")) {
    return new StorageError(
      "NOT_FOUND",
      `${refused} The upload was cancelled or cleared away. Start it again.`,
    );
  }
  if (status === 404) {
    return new StorageError(
      "NOT_FOUND",
      `${refused} Check that the bucket exists, or that its handler is mounted.`,
    );
  }
  const passing =
    [408, 409, 429].includes(status) ||
    (status >= 500 && status !== 501) ||
    DAMAGED_ON_THE_WAY.test(s3Code ?? "");
  return new StorageError(passing ? "UNAVAILABLE" : "INVALID_INPUT", refused);
}

// Names the origin alone: the rest of the URL is a credential.
function noAnswer(
  { url, headers }: Pick<Put, "url" | "headers">,
  { cause, timedOut }: PutAnswer,
): StorageError {
  const page = typeof location === "undefined" ? undefined : location.origin;
  const bucket = /^https?:\/\/[^/?]+/i.exec(url)?.[0] ?? page;
  if (bucket === undefined) {
    // The cause is left out, as it quotes the URL.
    return new StorageError(
      "INVALID_INPUT",
      "The upload URL is only a path. Outside a browser, give diskBucket a full baseUrl.",
    );
  }
  if (timedOut) {
    return new StorageError("UNAVAILABLE", `The upload got no answer from ${bucket} in time.`, { cause });
  }
  const names = Object.keys(headers).join(", ");
  const cors =
    page === undefined || page === bucket
      ? ""
      : ` If it is up, the bucket must exist, and its CORS rules must allow the origin ${page}, the method PUT` +
        `${names && ` and the headers ${names}`}. Some buckets also hide an expired or mismatched signature this way.`;
  return new Unreachable(
    "UNAVAILABLE",
    `The upload got no answer from ${bucket}. Check the connection.${cors}`,
    { cause },
  );
}
