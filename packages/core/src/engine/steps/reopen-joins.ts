import { isFinished } from "../../rules/status";
import { lastJoins, rerunChild } from "../../rules/steps/joins";
import type { ChildEnd, StepRecord } from "../../rules/steps/record";
import { isOutdated } from "../../rules/steps/waits";
import type { Session } from "../../stores/complete";
import { BRIEF, FOR_ENGINE } from "../../stores/reader";
import { SignalBuilder } from "../../stores/signal";
import { save } from "../save-changes";
import type { JournalWriter } from "./journal-writer";
import type { StepHost } from "./step-host";

/** Children are handled this many at a time, since each can have a result of 256 KiB. */
const AT_ONCE = 200;

interface Reopening {
  join: StepRecord;
  /** The children that the join has on record as ended without success. */
  ids: string[];
  /** Those of them that have succeeded since. The join may not know, if a worker of 0.2 ran them. */
  successes: Map<string, ChildEnd>;
}

/**
 * In the first run after a task is brought back, opens again the joins that it stopped at. Their unsuccessful children
 * run again, or count as they have since ended. Resolves to whether it changed the journal.
 */
export async function reopenJoins(
  host: StepHost,
  writer: JournalWriter,
  steps: readonly StepRecord[],
): Promise<boolean> {
  const { signals } = host.engine;
  const [joins, reopenings] = [lastJoins(steps), [] as Reopening[]];
  if (joins.length === 0) return false;
  for (const join of joins) {
    const reopening = await writer.persist(() => survey(host, join));
    if (reopening) reopenings.push(reopening);
  }
  const signal = await writer.checkpointWith(async (session, task) => {
    // The checkpoint clears `reopen`, so a retry after a lost commit reply does not reopen the joins twice.
    if (!task.marks?.journal?.reopen || isOutdated(task)) return undefined;
    const due = new SignalBuilder();
    for (const reopening of reopenings) await reopen(session, reopening, due);
    await session.signal(due.build());
    return due.build();
  });
  if (signal) signals.tell(signal);
  return reopenings.length > 0;
}

/** What there is to reopen in a join, if it has children that did not succeed. */
async function survey({ engine: { store } }: StepHost, join: StepRecord): Promise<Reopening | undefined> {
  const children = await store.journal.children(join, { offset: 0, limit: join.children ?? 0 });
  const ids = children.flatMap(({ taskId, status }) => (status && status !== "completed" ? taskId : []));
  if (ids.length === 0) return undefined;
  const successes = new Map<string, ChildEnd>();
  for (const { id: taskId, status } of await store.find(
    ids.map((id) => ({ id })),
    { ...BRIEF, ...FOR_ENGINE },
  )) {
    if (status !== "completed") continue;
    const { rows } = await store.listRuns({ taskId, limit: 1, count: false });
    successes.set(taskId, { taskId, status, result: rows[0]?.result ?? null, error: null });
  }
  return { join, ids, successes };
}

/** A child that has been deleted cannot run again, and counts as it last ended. */
async function reopen(
  session: Session,
  { join, ids, successes }: Reopening,
  due: SignalBuilder,
): Promise<void> {
  for (let from = 0; from < ids.length; from += AT_ONCE) {
    const ended = ids.slice(from, from + AT_ONCE);
    const children = await session.lock(ended, BRIEF);
    const others = children.filter(({ status }) => status !== "completed");
    const ends = children.flatMap(({ id, status }) => (status === "completed" && successes.get(id)) || []);
    const again = [...others.map(({ id }) => id), ...ends.map(({ taskId }) => taskId)];
    if (!(await session.reopenJoin(join, { ended, again }))) return;
    if (ends.length > 0) await session.journal.endChildren(ends);
    const changes = others.flatMap((before) =>
      isFinished(before.status) ? { before, after: rerunChild(before, session.now) } : [],
    );
    for (const child of await save(session, changes)) due.add(child, child.nextRunAt);
  }
}
