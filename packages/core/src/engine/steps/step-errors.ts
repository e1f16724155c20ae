import { captureError } from "../../rules/capture";
import { recordedError } from "../../rules/steps/checkpoints";
import type { StepRecord } from "../../rules/steps/record";

const DEEPEST_CAUSE = 10;

/**
 * The final errors of one run's steps. The handler always gets a copy made from the journal, so that it behaves the
 * same in every run. Middleware gets the original, in the run that threw it.
 */
export class StepErrors {
  /** The step behind each copy, and behind each original that has left the handler. */
  readonly #steps = new Map<unknown, string>();
  readonly #originals = new Map<string, { error: unknown; message: string }>();

  noteOriginal(name: string, error: unknown): void {
    this.#originals.set(name, { error, message: "" });
  }

  copyFor(step: StepRecord): Error {
    const [copy, original] = [recordedError(step), this.#originals.get(step.name)];
    if (original) original.message = copy.message;
    this.#steps.set(copy, step.name);
    return copy;
  }

  /** An error that is leaving the handler, with the original in place of a copy that it is or was caused by. */
  restore(thrown: unknown): unknown {
    const chain = causesOf(thrown);
    const index = chain.findIndex((error) => this.#steps.has(error));
    const name = this.#steps.get(chain[index]) ?? "";
    const original = this.#originals.get(name);
    // A handler that has reworded the copy means that to be seen.
    if (!original || Object(chain[index]).message !== original.message) return thrown;
    this.#steps.set(original.error, name);
    if (index === 0) return original.error;
    Reflect.set(chain[index - 1] as Error, "cause", original.error);
    return thrown;
  }

  /** The step whose final error this is, or was caused by. */
  stepBehind(thrown: unknown): string | undefined {
    return causesOf(thrown)
      .map((error) => this.#steps.get(error))
      .find((name) => name !== undefined);
  }

  /** The last failed step whose message an error repeats, as one does that wraps it without a `cause`. */
  stepQuotedIn(thrown: unknown): string | undefined {
    const { message } = captureError(thrown);
    const isQuoted = (error: unknown): boolean =>
      error instanceof Error && error.message !== "" && message.includes(error.message);
    return [...this.#steps].findLast(([error]) => isQuoted(error))?.[1];
  }
}

function causesOf(thrown: unknown): unknown[] {
  const chain = [thrown];
  try {
    for (
      let at = thrown;
      at instanceof Error && at.cause !== undefined && chain.length < DEEPEST_CAUSE;
      at = at.cause
    )
      chain.push(at.cause);
  } catch {
    // Even looking at an error can throw, as it does for a revoked proxy.
  }
  return chain;
}
