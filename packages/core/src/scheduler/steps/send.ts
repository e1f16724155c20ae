import { DuelineError } from "../../errors";
import { checkEvent } from "../../input/checks";
import { optional, readFields } from "../../input/fields";
import { readIdentifier } from "../../input/options";
import { readTransaction, type Transaction } from "../../input/transaction";
import { isFinished } from "../../rules/status";
import { journalOf } from "../../rules/steps/checkpoints";
import { makeRoom } from "../../rules/steps/mailbox";
import { decodeValue, encodeValue } from "../../rules/steps/value";
import { afterEvent } from "../../rules/steps/waits";
import { BRIEF } from "../../stores/reader";
import { named, readRef, type View } from "../view";
import { changeTasks } from "../write/change-tasks";
import { noSuchTask } from "../write/edit";

/** What `send` takes. */
export interface SendOptions {
  /** The event is sent if this commits, as for `schedule`. */
  tx?: Transaction | undefined;
  /** The sender's name for this event, such as a webhook's id. A second event with it is dropped. */
  id?: string | undefined;
}

/** What became of an event. */
export interface SendResult {
  taskId: string;
  /** The task had been sent an event with this `id`, so this one was dropped. */
  duplicate: boolean;
}

export async function send(
  view: View,
  call: { ref: unknown; event: unknown; data: unknown; options: unknown },
): Promise<SendResult> {
  const { store, registry } = view.engine;
  const fields = readFields(call.options, ["tx", "id"]);
  const tx = readTransaction(fields.tx);
  const id = optional(fields.id, (input) => readIdentifier(input, "id")) ?? null;
  const [name, data] = [readIdentifier(call.event, "event"), encodeValue(call.data, "data")];
  const lookup = readRef(view, call.ref);
  const check = async (type: string): Promise<void> => {
    const known = registry.find(type);
    // The handler gets the stored form, so that is the one to check.
    if (known) await checkEvent(known, { name, data: decodeValue(data) });
  };
  // A validator can be slow, so it runs before the task is locked. Only the app's own transaction may see its task.
  const mustRead = typeof call.ref === "string" && lookup && !tx && registry.declaresEvents;
  const type: string | undefined = mustRead
    ? named(view, call.ref, await store.find([lookup], BRIEF))?.type
    : Object(call.ref).type;
  if (type !== undefined) await check(type);
  store.requireSteps("send");
  // An event adds no task, so in the app's transaction it need not hold up the tenant's other additions.
  return changeTasks({ ...view, maxLiveTasks: undefined }, { tx }, async (session, apply) => {
    const { journal, now } = session;
    const task = lookup && named(view, call.ref, await session.lock([lookup], BRIEF));
    if (!task) throw noSuchTask(call.ref);
    if (type === undefined) await check(task.type);
    const taskId = task.id;
    if (id !== null && (await journal.wasSent(taskId, id))) return { taskId, duplicate: true };
    if (isFinished(task.status)) {
      throw new DuelineError("CONFLICT", `Task ${taskId} is ${task.status}, so it cannot be sent "${name}".`);
    }
    const unread = await journal.unread([taskId], []);
    const dropped = makeRoom(unread, Buffer.byteLength(data)).map(({ number }) => number);
    if (dropped.length > 0)
      await journal.markEvents({ taskId, journal: journalOf(task).id }, { taken: dropped, refused: [] });
    await journal.addEvent({ taskId, name, id, data });
    const after = afterEvent(task, name, unread, now);
    if (after !== task) await apply([{ before: task, after }]);
    return { taskId, duplicate: false };
  });
}
