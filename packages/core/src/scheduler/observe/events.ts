import type { Logger } from "../../engine/observe/logger";
import type { Observer, Recorded } from "../../engine/observe/observer";
import { invalid, show } from "../../errors";
import { readFunction } from "../../input/fields";
import { Listeners } from "../../listeners";
import type { BriefTask, TaskState } from "../../rules/record";
import { FAILURE_STATUSES, type RunRecord, runId } from "../../rules/run";
import type { TaskStatus } from "../../rules/status";
import { type Run, toRun } from "../read/run";
import { dueAt, toDate } from "../read/task";

/** A run, and where it leaves its task. */
export interface RunEvent<Type extends string = string> {
  run: Run<Type>;
  task: {
    id: string;
    type: Type;
    key: string | null;
    tenant: string | null;
    status: TaskStatus;
    nextRunAt: Date | null;
  };
}

/** What this process's workers and ticks do. A run's end is told once it is committed. */
export interface SchedulerEvents<Type extends string = string> {
  "run.started": RunEvent<Type>;
  /** Any end, including expired, skipped, snoozed and released. */
  "run.finished": RunEvent<Type>;
  "run.succeeded": RunEvent<Type>;
  /** It threw, timed out or was lost. The task's status says whether it will be tried again. */
  "run.failed": RunEvent<Type>;
  /** An occurrence has failed for good. A recurring task goes on to its next. */
  "task.failed": RunEvent<Type>;
  /** Claiming, renewing, recording or pruning failed. It is tried again without help. */
  error: { error: unknown; doing: string };
}

type EventName = keyof SchedulerEvents;
const EVENTS: readonly EventName[] = [
  "run.started",
  "run.finished",
  "run.succeeded",
  "run.failed",
  "task.failed",
  "error",
];

/** An outage is logged as it begins, and then this often. */
const REPEAT_TROUBLE_AFTER = 60_000;

/** Turns what the engine observes into events and log lines. */
export class Events implements Observer {
  readonly #logger: Logger;
  readonly #listeners = new Map<EventName, Listeners<unknown>>();
  readonly #troubledAt = new Map<string, number>();

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  on(event: unknown, listener: unknown): () => void {
    const name = EVENTS.find((known) => known === event);
    if (!name) throw invalid("event", `must be one of ${EVENTS.join(", ")}, not ${show(event)}`);
    const hear = readFunction(listener, "listener");
    const listeners = this.#listeners.get(name) ?? new Listeners<unknown>();
    this.#listeners.set(name, listeners);
    return listeners.add((told) => {
      (async () => hear(told))().catch((err) =>
        this.#logger.error({ err, event: name }, "An event listener threw"),
      );
    });
  }

  started(task: BriefTask, run: RunRecord): void {
    if (this.#listeners.size > 0) this.#emit("run.started", () => runEvent(task, run, task));
  }

  recorded(recorded: Recorded): void {
    const { task, run, state } = recorded;
    if (run.status !== "succeeded") this.#log(recorded);
    if (this.#listeners.size === 0) return;
    const event = (): RunEvent => runEvent(task, run, state);
    if (run.status === "succeeded") this.#emit("run.succeeded", event);
    if (FAILURE_STATUSES.includes(run.status)) this.#emit("run.failed", event);
    if (recorded.failure === "failed" && state.status !== "cancelled") this.#emit("task.failed", event);
    this.#emit("run.finished", event);
  }

  troubled(error: unknown, doing: string): void {
    if (performance.now() - (this.#troubledAt.get(doing) ?? -Infinity) > REPEAT_TROUBLE_AFTER) {
      this.#troubledAt.set(doing, performance.now());
      this.#logger.error({ err: error }, `Failed at ${doing}, and will keep trying`);
    }
    this.#emit("error", () => ({ error, doing }));
  }

  #log({ task, run, state, failure }: Recorded): void {
    if (run.status === "snoozed" || run.status === "cancelled") return;
    const fields = {
      taskId: task.id,
      runId: runId(task.id, run.number),
      type: task.type,
      tenant: task.tenant,
      attempt: run.attempt,
      status: run.status,
      taskStatus: state.status,
      nextRunAt: toDate(state.nextRunAt),
      ...(failure && { reason: failure }),
      // No handler ran, so this result holds nothing of the app's.
      ...(run.status === "skipped" && JSON.parse(run.result ?? "{}")),
      ...(run.error && { err: JSON.parse(run.error) }),
    };
    if (!FAILURE_STATUSES.includes(run.status)) this.#logger.warn(fields, `Run ${run.status}`);
    else if (state.attempts > 0 && state.nextRunAt !== null)
      this.#logger.warn(fields, "Run failed, and will be tried again");
    else this.#logger.error(fields, "Run failed");
  }

  #emit<Name extends EventName>(name: Name, make: () => SchedulerEvents[Name]): void {
    const listeners = this.#listeners.get(name);
    if (listeners?.size) listeners.tell(make());
  }
}

function runEvent({ id, type, key, tenant }: BriefTask, run: RunRecord, state: TaskState): RunEvent {
  return {
    run: toRun(run),
    task: { id, type, key, tenant, status: state.status, nextRunAt: toDate(dueAt(state)) },
  };
}
