import { StorageError } from "../errors";
import { NoSuchBucket, Unreachable } from "./failures";

const PATIENCE_MINUTES = 10;

/** Keeps a large upload trying until passing failures have stopped all of its progress for ten minutes. */
export class Patience {
  readonly #onlyOffline: boolean;
  #failingSince: number | undefined;
  #suspectsCors = true;

  /** `onlyOffline` is for an app that has set its own number of retries. */
  constructor({ onlyOffline }: { onlyOffline: boolean }) {
    this.#onlyOffline = onlyOffline;
  }

  /** Starts the ten minutes afresh. */
  madeProgress(): void {
    this.#failingSince = undefined;
  }

  sentBytes(): void {
    this.#suspectsCors = false;
    this.madeProgress();
  }

  /** Whether a passing failure is to be waited out, at no cost in retries. Throws once the time is up. */
  excuses(error: unknown): boolean {
    if (isOffline()) this.#suspectsCors = false;
    else if (this.#onlyOffline || this.#isMisconfigured(error)) return false;
    this.#failingSince ??= Date.now();
    if (Date.now() - this.#failingSince < PATIENCE_MINUTES * 60_000) return true;
    const reason = isOffline() ? "The device is offline." : `The last failure: ${Object(error).message}`;
    const message = `The upload made no progress for ${PATIENCE_MINUTES} minutes. Pick the file again to go on.`;
    throw new StorageError("UNAVAILABLE", `${message} ${reason}`, { cause: error });
  }

  // A missing CORS rule looks like a lost connection, and is the likelier of the two until some bytes have left.
  #isMisconfigured(error: unknown): boolean {
    return error instanceof NoSuchBucket || (error instanceof Unreachable && this.#suspectsCors);
  }
}

function isOffline(): boolean {
  return typeof navigator !== "undefined" && navigator.onLine === false;
}
