import { refuseExtra, refuseOptions } from "../arguments";
import type { Bucket } from "../buckets/bucket";
import { flag, invalid, onlyKnown, wholeNumber } from "../errors";
import type { PartRequest, PartUrls, UploadRequest, UploadTicket } from "../files/upload";
import { type ConfirmedUpload, confirmUpload } from "./confirm";
import { type ContextRules, resolveContexts } from "./contexts";
import { withDeadlines } from "./deadlines";
import { createIdentifier } from "./identify";
import { checkOwner, defaultLayout, type KeyLayout, type OwnedKey, parseKey } from "./keys";
import { type LinkHandlerOptions, linkHandler } from "./links";
import { type Mount, mountAt } from "./mount";
import { requestPartUrls } from "./parts";
import type { Settings } from "./settings";
import {
  createAdmin,
  discardParts,
  type SignedUrl,
  type StorageAdmin,
  type UrlOptions,
  urlSeconds,
} from "./stored-files";
import { requestUpload } from "./tickets";

/** Options of `createStorage`. */
export interface StorageOptions<Context extends string = never> {
  /** From `s3Bucket` or `diskBucket`. */
  bucket: Bucket;
  /** The places where the app takes uploads, each with its rules. `general` always exists. */
  contexts?: Record<Context, Partial<ContextRules>> | undefined;
  /** Forbids overwriting a file through its upload URL. The PUT must send the ticket's `headers`. Default false. */
  writeOnce?: boolean | undefined;
  /** How long an upload URL lasts. Default 3600, at most 7 days. */
  uploadUrlSeconds?: number | undefined;
  /** How long a signed URL for reading lasts. Default 86400, at most 7 days. */
  downloadUrlSeconds?: number | undefined;
  /** How long the bucket may take to answer a call, or to send more of a file. Default 30, at most 3600. */
  timeoutSeconds?: number | undefined;
  /** Where the app mounts `createLinkHandler`: a path such as `/files`, or a full URL. Default none. */
  linkBaseUrl?: string | undefined;
  /** Replaces the layout `attachments/{userId}/{context}/{random}.{ext}`. */
  keys?: KeyLayout<NoInfer<Context> | "general"> | undefined;
}

/** Uploads for an app's users. `Context` is the union of its contexts' names. */
export interface FileStorage<Context extends string = string> {
  /** Each context's rules, with the defaults filled in. */
  readonly contexts: Readonly<Record<Context, ContextRules>>;
  /** How long an upload URL lasts, and so how long a file can still appear or be replaced. */
  readonly uploadUrlSeconds: number;
  /** How long a signed URL for reading lasts, unless `getUrl` is told otherwise. */
  readonly downloadUrlSeconds: number;
  /** Access by key alone, for server code. */
  readonly admin: StorageAdmin;
  /** Checks a file against its context's rules, and signs a PUT for exactly that size and type. */
  requestUploadUrl(request: UploadRequest<Context> & { userId: string }): Promise<UploadTicket>;
  /**
   * Joins the parts of an upload in parts. Then checks the stored file's size, type and first bytes, and changes
   * nothing more, so it can be repeated. The fields of the request may be passed along, and are ignored.
   */
  confirmUpload(claim: OwnedKey & Partial<UploadRequest>): Promise<ConfirmedUpload<Context>>;
  /** A signed URL for one of the user's own files. */
  getUrl(claim: OwnedKey & UrlOptions): Promise<SignedUrl>;
  /**
   * Deletes one of the user's own files if it exists, or the parts of their unfinished upload. With `uploadId`,
   * it spares a file that another upload put at the same key. With `partsOnly`, it deletes no file at all.
   */
  delete(claim: OwnedKey & { uploadId?: string | undefined; partsOnly?: boolean | undefined }): Promise<void>;
  /** The URL for a key that never expires. Needs `linkBaseUrl`. */
  linkUrl(storageKey: string): string;
  /** Serves `linkUrl`s: asks `canRead`, then redirects to a signed URL. Add `?download` to save the file. */
  createLinkHandler(options: LinkHandlerOptions): (request: Request) => Promise<Response>;
}

/** What `createStorage` returns: a `FileStorage` that also takes large files in parts. */
export interface DuelineStorage<Context extends string = string> extends FileStorage<Context> {
  /** Signs a PUT for each of some parts of the user's own upload, or says which parts are missing. */
  requestPartUrls(request: PartRequest & { userId: string }): Promise<PartUrls>;
}

/** Lets browsers upload straight to a bucket, within rules that the server sets. Keeps no state of its own. */
export function createStorage<Context extends string = never>(
  options: StorageOptions<Context>,
): DuelineStorage<Context | "general"> {
  refuseExtra("createStorage", arguments, 1);
  const settings = resolveSettings(options);
  const { layout } = settings;
  const identify = createIdentifier(settings);
  const admin = createAdmin(settings, identify);

  function links(): Mount {
    if (settings.links) return settings.links;
    throw invalid("linkBaseUrl", 'is needed for stable links; give createStorage a path such as "/files"');
  }

  const storage: DuelineStorage = {
    contexts: settings.contexts,
    uploadUrlSeconds: settings.uploadUrlSeconds,
    downloadUrlSeconds: settings.downloadUrlSeconds,
    admin,
    async requestUploadUrl(request) {
      refuseOptions("requestUploadUrl", arguments);
      return requestUpload(settings, request);
    },
    async requestPartUrls(request) {
      refuseOptions("requestPartUrls", arguments);
      return requestPartUrls(settings, request);
    },
    async confirmUpload(claim) {
      refuseOptions("confirmUpload", arguments);
      return confirmUpload(settings, claim);
    },
    async getUrl(claim) {
      refuseOptions("getUrl", arguments);
      return admin.getUrl((await checkOwner(layout, claim)).storageKey, claim);
    },
    async delete(claim) {
      refuseOptions("delete", arguments);
      const { storageKey } = await checkOwner(layout, claim);
      const { uploadId } = claim;
      // Only an app's own layout can give one key to two uploads.
      const mayBeAnothers = uploadId && layout !== defaultLayout && !storageKey.includes(uploadId);
      if (flag("partsOnly", claim.partsOnly ?? false) || mayBeAnothers) {
        await discardParts(settings.bucket, storageKey, uploadId);
      } else await admin.delete(storageKey);
    },
    linkUrl(storageKey) {
      refuseOptions("linkUrl", arguments);
      return links().urlOf(parseKey(storageKey));
    },
    createLinkHandler(handlerOptions) {
      refuseExtra("createLinkHandler", arguments, 1);
      return linkHandler({ ...settings, mount: links(), identify }, handlerOptions);
    },
  };
  return storage as DuelineStorage<Context | "general">;
}

function resolveSettings<Context extends string>(options: StorageOptions<Context>): Settings {
  onlyKnown("createStorage", options, [
    "bucket",
    "contexts",
    "writeOnce",
    "uploadUrlSeconds",
    "downloadUrlSeconds",
    "timeoutSeconds",
    "linkBaseUrl",
    "keys",
  ]);
  const { bucket, keys, linkBaseUrl } = options;
  if (typeof bucket?.signUpload !== "function") {
    throw invalid("bucket", "must be the result of s3Bucket() or diskBucket()");
  }
  if (keys && (typeof keys.create !== "function" || typeof keys.parse !== "function")) {
    throw invalid("keys", "needs two functions: create, and parse to tell whose file a key names");
  }
  return {
    bucket: withDeadlines(bucket, wholeNumber("timeoutSeconds", options.timeoutSeconds ?? 30, [1, 3600])),
    contexts: resolveContexts(options.contexts ?? {}, flag("writeOnce", options.writeOnce ?? false)),
    layout: keys ?? defaultLayout,
    links: linkBaseUrl === undefined ? undefined : mountAt("linkBaseUrl", linkBaseUrl),
    uploadUrlSeconds: urlSeconds("uploadUrlSeconds", options.uploadUrlSeconds ?? 3600),
    downloadUrlSeconds: urlSeconds("downloadUrlSeconds", options.downloadUrlSeconds ?? 86_400),
  };
}
