import { refuseExtra } from "../arguments";
import { invalid, show, wholeNumber } from "../errors";
import { joiningSeconds, MAX_PUT_BYTES } from "../files/parts";
import type { UploadRequest } from "../files/upload";
import { cleanUp, type Leftover } from "./clean-up";
import type { Ticket, UploadFileOptions, UploadOptions } from "./options";
import { type PartsJob, type Plan, planOf } from "./parts";
import { Patience } from "./patience";
import { Receipt } from "./receipt";
import { findEarlier, finishParts } from "./resume";
import { cancelled, withDeadline, withRetries } from "./retry";
import { send } from "./send";
import { askForTicket, type Issued } from "./ticket";

/** A file that reached the bucket. */
export interface UploadedFile {
  /** The file's lasting name. Store this. */
  storageKey: string;
  /** The stable link if the storage has a `linkBaseUrl`, otherwise `publicUrl`. */
  url: string;
  /** A signed URL, which expires. */
  publicUrl: string;
  fileName: string;
  mimeType: string;
  sizeBytes: number;
}

type Sent = Pick<Ticket, "storageKey" | "publicUrl" | "linkUrl"> & { mimeType: string };

const DEFAULT_MULTIPART_ABOVE = 100 * 1024 * 1024;

/**
 * Asks the server for a URL, sends the file straight to the bucket, and confirms it. With `requestPartUrls`, a
 * large file goes in parts, and resumes where an earlier try stopped. Errors from those functions are passed on as
 * they are.
 */
export async function uploadFile<Context extends string = string>(
  file: Blob,
  options: UploadFileOptions<Context>,
): Promise<UploadedFile> {
  refuseExtra("uploadFile", arguments, 2);
  if (typeof file?.size !== "number") throw invalid("file", `must be a File or a Blob, not ${show(file)}`);
  const { confirmUpload, context, signal, onProgress } = options;
  const fileName = options.fileName ?? ((file as Partial<File>).name || "file");
  const sizeBytes = file.size;
  const requestPartUrls = goesInParts(sizeBytes, options) ? options.requestPartUrls : undefined;
  const patience = requestPartUrls && new Patience({ onlyOffline: options.retries !== undefined });
  const policy = { retries: wholeNumber("retries", options.retries ?? 3, [0, 20]), signal, patience };
  const request: UploadRequest<Context> = {
    ...{ fileName, mimeType: file.type, sizeBytes },
    ...(context === undefined ? {} : { context }),
    ...(requestPartUrls && { multipart: true }),
  };

  let furthest = 0;
  function onSent(sentBytes: number): void {
    if (sentBytes > furthest) patience?.sentBytes();
    furthest = Math.max(furthest, sentBytes);
    onProgress?.({ sentBytes, totalBytes: sizeBytes, fraction: sizeBytes === 0 ? 1 : sentBytes / sizeBytes });
  }

  async function getTicket(): Promise<Issued> {
    const issued = await askForTicket(file, request, options.requestUploadUrl);
    // Nobody is waiting for this ticket any more, so nothing else would close the upload that it opened.
    if (signal?.aborted && issued.ticket.parts) {
      void cleanUp({ ...issued.ticket, ...issued.ticket.parts }, options.delete);
    }
    return issued;
  }
  const ask = withDeadline("requestUploadUrl", getTicket, policy);

  const receipt = requestPartUrls ? await Receipt.open(file, request) : null;
  const job = requestPartUrls && { file, requestPartUrls, receipt, policy };
  /** What a cancellation should remove. Checking an earlier upload takes a while, so it starts as that one. */
  let leftover: Leftover | undefined = receipt?.upload();

  /** Resolves to false if the upload has to start again. */
  async function inParts(partsJob: PartsJob, plan: Plan): Promise<boolean> {
    leftover = plan;
    return finishParts(partsJob, plan, (sentBytes) => onSent(Math.max(sentBytes, furthest)));
  }

  async function fromTheStart(): Promise<Sent> {
    leftover = undefined;
    let issued = await withRetries(ask, policy);
    const plan = job && planOf(file, issued.ticket);
    if (plan) {
      await receipt?.follow(plan);
      return (await inParts(job, plan)) ? { ...plan, mimeType: issued.mimeType } : fromTheStart();
    }
    // A ticket that expires is replaced by another, with another key.
    async function sign(renew: boolean): Promise<Issued> {
      if (renew || Date.now() >= issued.staleAt) issued = await ask();
      return issued;
    }
    await send({ body: file, sign, onSent }, policy);
    leftover = issued.ticket;
    onSent(sizeBytes);
    return { ...issued.ticket, mimeType: issued.headers["Content-Type"] ?? issued.mimeType };
  }

  async function confirm(storageKey: string): Promise<unknown> {
    if (!confirmUpload) return undefined;
    if (signal?.aborted) throw cancelled(signal);
    // The server may confirm the file even if its answer never comes, and the app may then rely on it.
    leftover = undefined;
    const joiningMs = job ? joiningSeconds(sizeBytes) * 1000 : 0;
    const call = withDeadline("confirmUpload", () => confirmUpload({ storageKey }), policy, joiningMs);
    return withRetries(call, policy);
  }

  try {
    const earlier = job && (await findEarlier(job));
    const resumed = earlier && (await inParts(job, earlier)) && { ...earlier, mimeType: file.type };
    const { storageKey, ...sent } = resumed || (await fromTheStart());
    const confirmed = await confirm(storageKey);
    receipt?.confirmed();
    const publicUrl = textField(confirmed, "publicUrl") ?? sent.publicUrl;
    const mimeType = textField(confirmed, "mimeType") ?? sent.mimeType;
    return { storageKey, url: sent.linkUrl ?? publicUrl, publicUrl, fileName, mimeType, sizeBytes };
  } catch (error) {
    // After any other failure the parts stay, so that picking the file again sends only the rest.
    if (signal?.aborted && leftover && options.delete && (!receipt || (await receipt.cancel()))) {
      await cleanUp(leftover, options.delete);
    }
    throw error;
  } finally {
    await receipt?.close();
  }
}

function goesInParts(sizeBytes: number, options: Omit<UploadOptions, "requestUploadUrl">): boolean {
  const { multipartAbove = DEFAULT_MULTIPART_ABOVE } = options;
  if (typeof multipartAbove !== "number" || !(multipartAbove >= 0)) {
    throw invalid("multipartAbove", `must be a number of bytes, not ${show(multipartAbove)}`);
  }
  if (options.requestPartUrls && !options.confirmUpload) {
    throw invalid("confirmUpload", "is needed beside requestPartUrls, because confirming joins the parts");
  }
  return sizeBytes > Math.min(multipartAbove, MAX_PUT_BYTES);
}

function textField(source: unknown, name: string): string | undefined {
  const value = (source as Record<string, unknown> | null | undefined)?.[name];
  return typeof value === "string" ? value : undefined;
}
