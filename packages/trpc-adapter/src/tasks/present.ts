import {
  describeSchedule,
  type Explanation,
  type FailureGroup,
  type Failures,
  type Run,
  type RunError,
  type Stats,
  type Step,
  type Task,
} from "@dueline/core";
import { showsKey } from "./hidden-keys";
import type { Mount } from "./mount";
import type { RunView } from "./run-views";

// Every task, run, explanation and count leaves through here, so that what is hidden is hidden everywhere.

const HIDDEN = "The details are hidden.";
/** The types of the tasks that call an `onFailure`: the scheduler's, or after the colon, a definition's. */
const ON_FAILURE = /^dueline\.on-failure(:|$)/;

export function presentTask(mount: Mount, task: Task): Task & { scheduleDescription: string } {
  const { parent, ...own } = task;
  const described = {
    ...own,
    ...(parent && (mount.allowed?.includes(parent.type) ?? true) && { parent }),
    key: showsKey(mount, task.type) ? task.key : null,
    scheduleDescription: describeSchedule(task.schedule),
  };
  if (!mount.show.payloads) return { ...described, payload: null };
  if (ON_FAILURE.test(task.type)) {
    // This payload copies a run's error, which is to be read at that run, under the rules for runs.
    const { error: _error, ...payload } = Object(task.payload);
    return { ...described, payload };
  }
  const definition = mount.definitions.find(({ type }) => type === task.type);
  return definition?.payload ? described : { ...described, payload: task.payload ?? null };
}

export function presentRun(mount: Mount, run: Run): RunView {
  const { results, logs, workers } = mount.show;
  return {
    ...run,
    worker: workers ? run.worker : null,
    result: results ? run.result : null,
    progress: results || typeof run.progress === "number" ? run.progress : null,
    logs: logs ? run.logs : [],
    error: run.error && presentError(mount, run.error),
  };
}

export function presentStep(mount: Mount, step: Step): Step {
  return {
    ...step,
    result: mount.show.results ? step.result : null,
    error: step.error && presentError(mount, step.error),
  };
}

export function presentExplanation(mount: Mount, explanation: Explanation): Explanation {
  const { error, message } = explanation;
  if (!error) return explanation;
  const quotedAt = mount.show.errors || error.message === "" ? -1 : message.lastIndexOf(`: ${error.message}`);
  return {
    ...explanation,
    message: quotedAt < 0 ? message : `${message.slice(0, quotedAt)}.`,
    error: presentError(mount, error),
  };
}

/** `strain` quotes a database session's name, which can hold a host name as a worker's id does. */
export function presentStats(mount: Mount, { strain, ...stats }: Stats): Stats {
  return {
    ...stats,
    workers: presentWorkers(mount, stats.workers),
    ...(strain && mount.show.workers && { strain }),
  };
}

export function presentWorkers<Worker extends { id: string }>({ show }: Mount, workers: Worker[]): Worker[] {
  return show.workers ? workers : workers.map((worker, index) => ({ ...worker, id: `worker-${index + 1}` }));
}

/** With errors hidden, nothing tells a type's groups apart, so they become one. */
export function presentFailures(mount: Mount, failures: Failures): Failures {
  if (mount.show.errors) return failures;
  const byType = new Map<string, FailureGroup>();
  for (const group of failures.groups.toSorted((a, b) => +a.lastAt - +b.lastAt)) {
    const earlier = byType.get(group.type) ?? { ...group, count: 0 };
    byType.set(group.type, {
      ...group,
      error: presentError(mount, group.error),
      count: group.count + earlier.count,
      estimated: group.estimated || earlier.estimated || failures.totalGroups > failures.groups.length,
      firstAt: new Date(Math.min(+earlier.firstAt, +group.firstAt)),
    });
  }
  const groups = [...byType.values()].sort((a, b) => b.count - a.count);
  return { ...failures, groups, totalGroups: failures.totalGroups - failures.groups.length + groups.length };
}

function presentError({ show }: Mount, error: RunError): RunError {
  if (!show.errors) return { name: "Error", message: HIDDEN };
  const { stack: _stack, ...rest } = error;
  return show.stacks ? error : rest;
}
