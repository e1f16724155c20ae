import { SKIPPED_TICK } from "../../engine/processes/accelerator";
import { isAlertOrHook } from "../../input/on-failure";
import { BOUNDS } from "../../rules/bounds";
import { formatDuration, roughDuration } from "../../rules/duration";
import { hasRole } from "../../rules/external-queue";
import type { TaskRecord } from "../../rules/record";
import type { TypeLimits } from "../../rules/type-limits";
import type { Fleet, QueuePlace } from "../../stores/reader";
import { handles, lastTickAt, liveProcesses } from "../read/fleet";
import type { View } from "../view";
import type { Explanation } from "./explanation";

type Cause = Omit<Explanation, "dueAt">;

/** Longer than a worker with a free slot takes to notice a task, even by polling. */
const STARTS_WITHIN = 2500;

/** Why a task that is due has not been claimed. */
export async function explainDue(
  view: View,
  task: TaskRecord & { nextRunAt: number },
  fleet: Fleet,
): Promise<Explanation> {
  const late = fleet.now - task.nextRunAt;
  const { message, ...cause } = await findCause(view, task, fleet);
  const when = late < 1000 ? "It is due now" : `It was due ${roughDuration(late)} ago`;
  return { ...cause, message: `${when}, ${message}`, dueAt: new Date(task.nextRunAt) };
}

async function findCause(view: View, task: TaskRecord & { nextRunAt: number }, fleet: Fleet): Promise<Cause> {
  const { type } = task;
  if (fleet.pausedTypes.includes(type)) {
    return {
      reason: "type_paused",
      message: `but the type "${type}" is paused. Resume the type to let it run.`,
    };
  }
  const live = liveProcesses(fleet).filter((process) => handles(process, type));
  const tickedAt = lastTickAt(fleet, type);
  if (live.length === 0 && tickedAt === null) {
    if (liveProcesses(fleet).some(({ id }) => hasRole(id, "consumer"))) {
      const message = `but nothing sends "${type}" to the queue. Start a worker or a tick with a dispatcher.`;
      return { reason: "no_worker", message };
    }
    const nobody = liveProcesses(fleet).length === 0 && lastTickAt(fleet) === null;
    const message = nobody
      ? "but no worker is running and nothing has ever ticked. Start a worker, or call the tick endpoint on a schedule."
      : `but no live process handles the type "${type}". Add its definition to a worker's or a tick's tasks.`;
    return { reason: "no_worker", message };
  }

  if (live.length === 0 && tickedAt !== null && isOutlived(fleet, type, tickedAt)) {
    const message = `but the latest tick does not handle the type "${type}", and none that does has come for ${roughDuration(fleet.now - tickedAt)}. If the type was renamed or removed, put its definition back or cancel the task.`;
    return { reason: "no_worker", message };
  }

  // What the processes that claim it enforce counts, not what this one happens to define.
  const claimers = live.length > 0 ? live : fleet.workers.filter((process) => process.startedAt === tickedAt);
  const handled = claimers.flatMap(({ types }) => types);
  const limits = handled.find((other) => other.type === type)?.limits ?? {};
  const place = await view.engine.store.queueAt(task, {
    types: [...new Set(handled.map((other) => other.type))].filter(
      (other) => !fleet.pausedTypes.includes(other),
    ),
    ratePeriod: limits.rateLimit?.per ?? 0,
    ...(handled.some((other) => other.type === type && other.fair) && { fair: true }),
  });
  const limit = limitReached(type, limits, place);
  const bounding = claimers.find(
    ({ id, concurrency }) => hasRole(id, "dispatcher") && concurrency === limits.concurrency,
  );
  if (bounding && limit?.reason === "concurrency_limit") {
    const message = `but "${type}" has its dispatcher's maxInFlight of ${bounding.concurrency} tasks queued or running. It waits for one of those to end.`;
    return { ...limit, message };
  }
  if (limit) return limit;

  if (
    tickedAt !== null &&
    tickedAt >= Math.max(task.nextRunAt, task.updatedAt) &&
    claimers.every(({ id }) => id.startsWith(SKIPPED_TICK))
  ) {
    const message =
      "but ticks are skipping the database, because Redis was not told of this task. It runs within maxStaleness. Give every process that schedules the same redis option.";
    return { reason: "no_tick", message, since: new Date(tickedAt) };
  }
  const passedOver =
    tickedAt !== null && tickedAt >= task.nextRunAt && place.ahead > 0 && fleet.now - tickedAt < 120_000;
  if (live.length === 0 && tickedAt !== null && !passedOver) {
    const since = new Date(tickedAt);
    const message = `but no worker handles it and nothing has ticked since ${since.toISOString()} (${roughDuration(fleet.now - tickedAt)} ago). It runs at the next tick.`;
    return { reason: "no_tick", message, since };
  }
  const slots = live.reduce((total, { concurrency }) => total + concurrency, 0);
  if (
    place.ahead === 0 &&
    place.running < slots &&
    fleet.now - Math.max(task.nextRunAt, task.updatedAt) < STARTS_WITHIN
  ) {
    return { reason: "starting", message: "and it is next in line." };
  }
  return backlog(view.tenant === undefined ? place.ahead : undefined);
}

/**
 * Whether the ticks that knew a type have given way to ones that do not, as when it is renamed. A later
 * tick that shares none of their other types is another service's, and says nothing of theirs.
 */
function isOutlived({ workers }: Fleet, type: string, knewAt: number): boolean {
  const ticks = workers.filter(({ kind, startedAt }) => kind === "tick" && startedAt >= knewAt);
  const others = ticks
    .filter((tick) => handles(tick, type))
    .flatMap(({ types }) => types.map((handled) => handled.type))
    .filter((other) => other !== type && !isAlertOrHook(other));
  return ticks.some(
    (tick) =>
      tick.startedAt > knewAt && (others.length === 0 || others.some((other) => handles(tick, other))),
  );
}

function limitReached(type: string, limits: TypeLimits, place: QueuePlace): Cause | undefined {
  const { concurrency = Infinity, concurrencyPerTenant = Infinity, rateLimit } = limits;
  if (place.runningForTenant >= concurrencyPerTenant) {
    const message = `but its tenant is at the concurrencyPerTenant limit of ${concurrencyPerTenant} for "${type}". It waits for one of those runs to end.`;
    return { reason: "tenant_concurrency_limit", message };
  }
  if (place.running >= concurrency) {
    const message = `but "${type}" is at its concurrency limit of ${concurrency}. It waits for one of those runs to end.`;
    return { reason: "concurrency_limit", message };
  }
  if (rateLimit && place.recentStarts >= rateLimit.max) {
    const message = `but "${type}" has used its rateLimit of ${rateLimit.max} runs in ${formatDuration(rateLimit.per)}. It waits for its turn.`;
    return { reason: "rate_limit", message };
  }
  return undefined;
}

function backlog(ahead: number | undefined): Cause {
  if (ahead === undefined) return { reason: "backlog", message: "and is waiting behind other work." };
  const count = `${ahead >= BOUNDS.exactCount ? "at least " : ""}${ahead.toLocaleString("en")}`;
  const behind = ahead === 0 ? "for a free slot" : `behind ${count} other due task${ahead === 1 ? "" : "s"}`;
  return {
    reason: "backlog",
    message: `and is waiting ${behind}. Add workers or concurrency, or raise its priority.`,
    ahead,
  };
}
