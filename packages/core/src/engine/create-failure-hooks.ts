import { toNewTask } from "../input/draft";
import { draftHook, type TaskFailure } from "../input/on-failure";
import type { FailureReason } from "../rules/outcome";
import { type BriefRecord, newRecord } from "../rules/record";
import type { RunRecord } from "../rules/run";
import { isFinished } from "../rules/status";
import type { Session } from "../stores/complete";
import { BRIEF } from "../stores/reader";

// Creates the tasks ("hooks") that call a definition's own `onFailure` when one of its tasks fails or is cancelled.

/** What a change of a task must say for its definition's `onFailure` to be told. */
export interface HookedChange {
  before: BriefRecord;
  /** `null` deletes it. */
  after: BriefRecord | null;
  /** The run that ends with this change. */
  run?: RunRecord | null;
  /** Why that run ends its occurrence without success, and the payload that it had, if that was read. */
  failure?: { reason: FailureReason; payload: string | null | undefined } | undefined;
}

/** Each hook has a copy of a payload, which can be a megabyte. */
const AT_ONCE = 50;

/**
 * Stores a hook, which is a task that calls a definition's `onFailure`, for each of these changes that needs one.
 * Call it before they are written. Returns one hook of each type, for the caller to signal.
 */
export async function storeHooks(session: Session, changes: readonly HookedChange[]): Promise<BriefRecord[]> {
  const ended = changes.flatMap((change) => {
    const reason = reasonFor(change);
    const { payload } = change.before.marks?.begunWith ?? change.failure ?? change.before;
    return reason ? { ...change, reason, payload } : [];
  });
  if (ended.length === 0) return [];
  const hooked = await session.hookedTypes(ended.map(({ before }) => before.type));
  const waiting = ended.filter(({ before }) => hooked.has(before.type));
  const samples = new Map<string, BriefRecord>();
  while (waiting.length > 0) {
    const piece = waiting.splice(0, AT_ONCE);
    const unread = piece.flatMap(({ before, payload }) => (payload === undefined ? before.id : []));
    const read = unread.length > 0 ? await session.lock(unread, { logs: false }) : [];
    const hooks = piece.map(
      ({ before, run, reason, payload = read.find(({ id }) => id === before.id)?.payload }) =>
        toNewTask(
          draftHook(reason, { ...before, payload: payload ?? null }, run ?? { ...before, error: null }),
          session.now,
        ),
    );
    await session.insert(hooks, BRIEF);
    for (const hook of hooks) samples.set(hook.type, newRecord(hook, session.now));
  }
  return [...samples.values()];
}

function reasonFor({ before, after, run, failure }: HookedChange): TaskFailure["reason"] | undefined {
  // A run's end reports only its own failure. It may leave the task cancelled, but that was reported at the cancel.
  if (run !== undefined) return failure?.reason;
  if (isFinished(before.status) || (after && after.status !== "cancelled")) return undefined;
  // A deploy that takes a schedule out of the code has cancelled no work, unless an occurrence had begun.
  const isWithdrawn = after?.policy?.withdrawn && !before.policy?.withdrawn;
  return isWithdrawn && !before.lease && before.attempts === 0 ? undefined : "cancelled";
}
