import { StorageError } from "../errors";

/** The bucket could not be reached, as opposed to one that answered with a failure or took too long. */
export class Unreachable extends StorageError {}

/** The bucket does not exist. */
export class NoSuchBucket extends StorageError {}

// 520 to 524 are Cloudflare's ways to say that the server behind it gave no answer.
const PASSING_STATUSES = [408, 429, 502, 503, 504, 520, 521, 522, 523, 524];

/** Whether the failure of a PUT, or of one of the app's own functions, is worth another try. */
export function isPassing(error: unknown): boolean {
  if (error instanceof StorageError) return error.code === "UNAVAILABLE";
  // tRPC gives the error of its fetch as the cause.
  return [error, Object(error).cause].some(gotNoAnswer) || PASSING_STATUSES.includes(statusOf(error));
}

function gotNoAnswer(error: unknown): boolean {
  if (error instanceof TypeError) return /fetch|network|load failed|^terminated$/i.test(error.message);
  return Object(error).name === "TimeoutError";
}

/** Whether the bucket or the server says that an upload in parts is no longer open. */
export function isGone(error: unknown): boolean {
  const { code, message } = Object(error);
  // The app's own function may keep only the status of the server's refusal, or only its message.
  return code === "NOT_FOUND" || statusOf(error) === 404 || /no such upload is open/.test(message);
}

// tRPC gives the status under `data`, or only the response when a proxy's page took the place of its answer.
export function statusOf(error: unknown): number {
  const { status, data, meta } = Object(error);
  return data?.httpStatus ?? status ?? meta?.response?.status ?? 0;
}
