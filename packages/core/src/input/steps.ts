import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { RunError } from "../rules/capture";
import type { Duration } from "../rules/duration";
import type { RetryOptions } from "./options";
import type { Transaction } from "./transaction";

/** What a step's work is given. */
export interface StepContext {
  /** The same whenever this step is taken, through retries and replays. Give it to services that deduplicate. */
  readonly idempotencyKey: string;
  /** The run's signal. */
  readonly signal: AbortSignal;
  /**
   * Records the step, with `value` as its result, in the app's own transaction, so that the app's write happens
   * exactly once. It takes any `tx` that `schedule` does. If it rejects, let the transaction roll back.
   */
  save<Value = undefined>(tx: Transaction, value?: Value): Promise<Value>;
}

/** One attempt at a step: what `run.step` gives its work. */
export interface StepAttempt extends StepContext {
  /** Aborts when the run's signal does, at the step's own `timeout`, and when the handler returns without the step. */
  readonly signal: AbortSignal;
  /** 1 for the first. Each failure of this step adds to it, and a replay begins again at 1. */
  readonly attempt: number;
  /** Whether the step has no retry left, so that an error now is recorded and thrown to the handler. */
  readonly isLastAttempt: boolean;
  /** The same as `run.log`. */
  log(message: string, data?: unknown): void;
  /** The same as `run.progress`. */
  progress(value: number | Readonly<Record<string, unknown>>): void;
}

/** What `run.step` takes. */
export interface StepOptions {
  /** How this step is retried. What it leaves out comes from the task's `retry`. */
  retry?: RetryOptions | undefined;
  /** An attempt that takes longer is aborted and fails. Default: none. The run's own `timeout` applies as well. */
  timeout?: Duration | undefined;
}

/** What `run.waitFor` takes. */
export interface WaitForOptions<Data = unknown> {
  /** The event to wait for. Default: the step's name. */
  event?: string | undefined;
  /** How long to wait, or until when. Default: for ever. */
  timeout?: Duration | Date | undefined;
  /** Any Standard Schema. An event whose data it refuses does not end the wait. */
  schema?: StandardSchemaV1<unknown, Data> | undefined;
}

/** How one child of a join ended. One that was deleted is `cancelled`. */
export type ChildOutcome<Result = unknown> =
  | { taskId: string; status: "completed"; result: Result; error: null }
  | { taskId: string; status: "failed" | "cancelled" | "expired"; result: null; error: RunError | null };

/** A value after its trip through JSON, as a run's result makes it. */
export type Stored<Value> = unknown extends Value
  ? unknown
  : Value extends Date | bigint
    ? string
    : Value extends string | number | boolean | null | undefined
      ? Value
      : Value extends readonly unknown[]
        ? StoredList<Value>
        : Value extends object
          ? { [Key in keyof Value]: Stored<Value[Key]> }
          : undefined;

/** The compiler maps an array's items at once, which never ends for a recursive type, so only a tuple is mapped. */
type StoredList<List extends readonly unknown[]> = List[number][] extends List
  ? Stored<List[number]>[]
  : { [Index in keyof List]: Stored<List[Index]> };
