import {
  type Amendment,
  amendmentFor,
  type Backer,
  DECLARED_KEY,
  redeclare,
  withdraw,
} from "../../rules/declared";
import { hasRole } from "../../rules/external-queue";
import { newId } from "../../rules/id";
import type { BriefRecord } from "../../rules/record";
import { BRIEF, type Fleet, FOR_ENGINE } from "../../stores/reader";
import { signalFor } from "../../stores/signal";
import { aroundLocks } from "../around-locks";
import { upsert } from "../intake/upsert";
import { isLive } from "../pipeline/leases";
import type { Pipeline } from "../pipeline/pipeline";
import { type Change, save } from "../save-changes";

/** A tick's version of the code counts as still deployed for this long, leaving time to act within the minute. */
const TICK_SPEAKS_FOR = 50_000;

/**
 * Makes the stored schedules of the types that a process runs agree with its code, as far as others allow. A task
 * is touched only when its declaration differs, so a restart does not undo an operator's pause or edit.
 * The process must be registered already, so that of two versions that start together one sees the other.
 */
export async function reconcile({ engine, worker, types: handled }: Pipeline): Promise<void> {
  const { store, declarations, signals, logger } = engine;
  const lookup = (type: string) => ({ tenant: null, type, key: DECLARED_KEY });
  const types = handled.map(({ type }) => type);
  const seen = byType(await store.find(types.map(lookup), { ...BRIEF, ...FOR_ENGINE }));
  const differing = types.filter((type) => amendmentFor(seen.get(type), declarations.digestOf(type), null));
  const isFirst = types.some((type) => !declarations.agreed.has(type));
  for (const type of types) if (!differing.includes(type)) declarations.agreed.set(type, true);
  if (differing.length === 0) return;
  const fleet = await store.fleet(FOR_ENGINE);
  // A store that keeps no declarations cannot say who is left, so there the process that started last decides.
  const blind = !fleet.workers.find(({ id }) => id === worker)?.declares;
  if (blind && !isFirst) return;
  const decide = (type: string, task: BriefRecord | undefined): Amendment | "wait" | null =>
    amendmentFor(task, declarations.digestOf(type), task && !blind ? backerOf(task, fleet, worker) : null);
  const due = differing.filter((type) => decide(type, seen.get(type)) !== "wait");

  const amend = (types: readonly string[]) =>
    store.transact(
      async (session) => {
        const stored = byType(await session.lock(types.map(lookup)));
        const amended: { type: string; amendment: Amendment; id: string }[] = [];
        const changes: Change[] = [];
        const fresh = [];
        for (const type of types) {
          const [before, draft] = [stored.get(type), declarations.drafts.get(type)];
          // Whoever changed it since it was seen may be missing from the fleet that was read.
          if (before?.policy?.declared !== seen.get(type)?.policy?.declared) continue;
          const amendment = decide(type, before);
          if (!amendment || amendment === "wait") continue;
          const id = before?.id ?? newId();
          if (before)
            changes.push({
              before,
              after: draft ? redeclare(before, draft, session.now) : withdraw(before, session.now),
            });
          else if (draft) fresh.push({ ...draft, id, keepExisting: true });
          amended.push({ type, amendment, id });
        }
        const saved = await save(session, changes);
        // Signal "due now" even for a removed schedule, so ticks that ask only Redis come and compare schedules.
        if (saved.length > 0) await session.signal({ ...signalFor(saved), dueAt: session.now });
        const written = [...saved, ...(await upsert(session, fresh))];
        const ids = new Set(written.map(({ id }) => id));
        return { amended: amended.filter(({ id }) => ids.has(id)), written };
      },
      { engine: true, impatient: true },
    );
  // One that the app has locked waits for the next check or tick.
  const parts = due.length > 0 ? await aroundLocks(due, amend) : [];
  const [amended, written] = [parts.flatMap((part) => part.amended), parts.flatMap((part) => part.written)];
  for (const type of differing)
    declarations.agreed.set(
      type,
      amended.some((one) => one.type === type),
    );
  if (written.length > 0) signals.tell(signalFor(written));
  for (const { type, amendment, id } of amended) {
    const { recurrence } = written.find((task) => task.id === id) ?? {};
    const fields = {
      taskId: id,
      type,
      worker,
      from: seen.get(type)?.recurrence ?? null,
      to: amendment === "withdrawn" ? null : recurrence,
    };
    logger[amendment === "created" ? "info" : "warn"](fields, `Declared schedule ${amendment}`);
  }
}

function byType(tasks: readonly BriefRecord[]): Map<string, BriefRecord> {
  return new Map(tasks.map((task) => [task.type, task]));
}

/** A process that reports no declarations, as those of release 0.1 do not, is taken to stand by the types that it runs. */
function backerOf({ type, policy }: BriefRecord, { workers, now }: Fleet, self: string): Backer {
  const backers = workers.filter(
    ({ id, declares, types }) =>
      id !== self &&
      !hasRole(id, "consumer") &&
      (declares ? declares[type] === policy?.declared : types.some((handled) => handled.type === type)),
  );
  if (backers.some((process) => isLive(process, now))) return "working";
  return backers.some(({ kind, seenAt }) => kind === "tick" && now - seenAt < TICK_SPEAKS_FOR)
    ? "ticked"
    : null;
}
