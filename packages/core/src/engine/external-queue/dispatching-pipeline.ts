import { DuelineError } from "../../errors";
import { isAlertOrHook } from "../../input/on-failure";
import type { TaskType } from "../../input/registry";
import { idPrefix } from "../../rules/external-queue";
import { BRIEF } from "../../stores/reader";
import type { Held } from "../../stores/store";
import type { Engine } from "../engine";
import { type Claimed, HOWEVER_LOST, Pipeline, type PipelineOptions } from "../pipeline/pipeline";
import { keepingStarts } from "./keeping-starts";

/** A string, not a symbol, so that the types of the ESM and the CJS build agree. */
export const QUEUE = "~queue";

/** What `sqsDispatcher` returns, for the `dispatcher` option of `start` and `tick`. */
export interface Dispatcher {
  readonly [QUEUE]: Queue;
}

/** The sending end of an outside queue. */
export interface Queue {
  /** How long a task may wait in the queue before it is sent again. */
  resendAfter: number;
  /** For each type: the most tasks that may be queued or running. */
  maxInFlight: number;
  /** Rejects if the queue can never work, as when its package is missing. */
  check(): Promise<void>;
  /** Sends a message for each, and returns those that may not have gone. It never rejects. */
  send(references: readonly Held[]): Promise<{ taskId: string; error: unknown }[]>;
}

const CLAIM = 100;
/** The share of `maxInFlight` for each type of `onFailure` task: by default 2, a fifth of a consumer's slots. */
const ALERTS_SHARE = 1 / 500;
/** A message that is known not to have gone is sent again this soon. */
const RESEND_REFUSED_AFTER = 5000;

/** A pipeline that sends what it claims to a queue. It renews no lease: one that lapses is sent again. */
export class DispatchingPipeline extends Pipeline {
  /** The messages that the queue has accepted. */
  sent = 0;
  readonly #queue: Queue;

  constructor(engine: Engine, options: PipelineOptions, queue: Queue) {
    const { maxInFlight } = queue;
    // A queued task is under a lease, so the store's own limit bounds it, exactly and for all dispatchers.
    const bounded = (type: TaskType): TaskType => {
      const own = isAlertOrHook(type.type) ? Math.ceil(maxInFlight * ALERTS_SHARE) : type.limits?.concurrency;
      return { ...type, limits: { ...type.limits, concurrency: Math.min(own ?? maxInFlight, maxInFlight) } };
    };
    super(engine, {
      ...options,
      idPrefix: idPrefix("dispatcher"),
      types: options.types.map(keepingStarts).map(bounded),
      concurrency: maxInFlight,
    });
    this.#queue = queue;
  }

  override get leaseDuration(): number {
    return this.#queue.resendAfter;
  }

  override demand(): ReturnType<Pipeline["demand"]> {
    return { limit: CLAIM, slowLimit: CLAIM, lostBelow: HOWEVER_LOST };
  }

  override async take({ tasks, lease }: Claimed): Promise<void> {
    const { store, signals, observer } = this.engine;
    for (const task of tasks) signals.announce(task, null);
    const refused = await this.#queue.send(tasks.map(({ id }) => ({ taskId: id, lease })));
    this.sent += tasks.length - refused.length;
    if (refused.length === 0) return;
    const cause = refused[0]?.error;
    const message = `The queue did not take ${refused.length} of ${tasks.length} messages: ${Object(cause).message}`;
    observer.troubled(new DuelineError("UNAVAILABLE", message, { cause }), "sending to the queue");
    const ids = refused.map(({ taskId }) => taskId);
    await store.transact(
      async (session) => {
        const locked = await session.lock(ids, BRIEF);
        const soon = session.now + RESEND_REFUSED_AFTER;
        await session.update(
          locked.flatMap((task) =>
            task.lease?.id === lease && task.lease.until > soon
              ? { ...task, lease: { ...task.lease, until: soon } }
              : [],
          ),
        );
      },
      { engine: true, impatient: true },
    );
  }
}

/** The pipeline for a worker or a tick: one that runs its tasks, or one that sends them to `queue`. */
export function pipelineFor(
  engine: Engine,
  options: PipelineOptions & { queue?: Queue | undefined },
): Pipeline {
  return options.queue
    ? new DispatchingPipeline(engine, options, options.queue)
    : new Pipeline(engine, options);
}
