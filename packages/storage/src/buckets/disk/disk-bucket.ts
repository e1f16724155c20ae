import { resolve } from "node:path";
import { refuseExtra } from "../../arguments";
import { invalid, onlyKnown, StorageError, show } from "../../errors";
import { mountAt } from "../../server/mount";
import type { Bucket } from "../bucket";
import { Folder } from "./folder";
import { diskHandler } from "./handler";
import { OpenUploads } from "./multipart";
import { type Permit, signPermit } from "./token";

/** Where a disk bucket keeps its files, and where the app serves them. */
export interface DiskBucketOptions {
  /** Created when first needed. Keep it out of any folder that is served as static files. */
  directory: string;
  /** Where the app mounts `handler`: a path such as `/uploads`, or a full URL. */
  baseUrl: string;
  /** Signs the URLs. Defaults to a random one that is kept in `directory`. */
  secret?: string | undefined;
}

/** A bucket in a local folder. */
export interface DiskBucket extends Bucket {
  /** Serves the signed URLs. Mount it for every method and every path below `baseUrl`. */
  readonly handler: (request: Request) => Promise<Response>;
}

/** A bucket in a local folder, with the same signed, expiring URLs as S3 and no service to set up. */
export function diskBucket(options: DiskBucketOptions): DiskBucket {
  refuseExtra("diskBucket", arguments, 1);
  onlyKnown("diskBucket", options, ["directory", "baseUrl", "secret"]);
  if (typeof options.directory !== "string" || options.directory.trim() === "") {
    throw invalid("directory", `must be a folder's path, not ${show(options.directory)}`);
  }
  let known = options.secret;
  if (known !== undefined && (typeof known !== "string" || known.trim() === "")) {
    throw invalid("secret", "must be text that is not empty; leave it out to have one made");
  }
  const mount = mountAt("baseUrl", options.baseUrl);
  const root = resolve(options.directory);
  const folder = new Folder(root);
  const uploads = new OpenUploads(root, folder);

  async function secret(): Promise<string> {
    known ??= await folder.secret().catch(unavailable);
    return known;
  }

  async function sign(key: string, permit: Permit): Promise<string> {
    return `${mount.urlOf(key)}?token=${signPermit(await secret(), key, permit)}`;
  }

  return {
    handler: diskHandler({ folder, uploads, mount, secret }),
    signUpload: ({ key, seconds, ...terms }) =>
      sign(key, { method: "PUT", expiresAt: after(seconds), ...terms }),
    signDownload: ({ key, seconds, contentType, contentDisposition, cached }) => {
      const expiresAt = after(seconds, cached?.since.getTime());
      return sign(key, {
        method: "GET",
        expiresAt,
        contentType,
        contentDisposition,
        variant: cached?.variant,
      });
    },
    stat: (key) => folder.stat(key).catch(unavailable),
    read: (key, firstBytes) =>
      folder.read(key, firstBytes ? { start: 0, end: firstBytes - 1 } : undefined).catch(unavailable),
    delete: (key) => folder.delete(key).catch(unavailable),
    multipart: {
      start: (upload) => uploads.start(upload).catch(unavailable),
      find: (key) => uploads.find(key).catch(unavailable),
      signPart: ({ key, uploadId }, { seconds, ...part }) =>
        sign(key, { method: "PART", expiresAt: after(seconds), uploadId, ...part }),
      listParts: (upload) => uploads.listParts(upload).catch(unavailable),
      complete: (upload, parts, signal) => uploads.complete(upload, parts, signal).catch(unavailable),
      discard: (upload) => uploads.discard(upload).catch(unavailable),
    },
  };
}

function after(seconds: number, since = Date.now()): number {
  return since + seconds * 1000;
}

const ADVICE: Readonly<Record<string, string>> = {
  EACCES: "Check that it is writable.",
  EPERM: "Check that it is writable, and that its file system has hard links.",
  EROFS: "Its file system is read-only, as on most serverless hosts. Use s3Bucket there.",
  ENOSPC: "Its disk is full.",
  EDQUOT: "Its disk quota is used up.",
  ENOTDIR: "A part of its path is a file, not a folder.",
  EMFILE: "The process has too many files open.",
};

// The system's own message stays in `cause`, because it has the path and this one may be shown to the app's users.
function unavailable(cause: NodeJS.ErrnoException): never {
  if (cause instanceof StorageError) throw cause;
  const reason = cause.syscall ? cause.code : `${cause.name}: ${cause.message}`;
  const message = `Could not use the disk bucket's directory (${reason}). ${ADVICE[cause.code ?? ""] ?? ""}`;
  throw new StorageError("UNAVAILABLE", message.trim(), { cause });
}
