import assert from "node:assert/strict";
import { newId } from "../../rules/id";
import type { StepRecord } from "../../rules/steps/record";
import type { JournalSession, JournalStore } from "../../stores/journal";
import type { Store } from "../../stores/store";
import { AWKWARD, type Cases, edit, leased, PAST, read } from "./fixtures";

function step(taskId: string, fields: Partial<StepRecord> = {}): StepRecord {
  const times = { startedAt: PAST, finishedAt: PAST + 1, wakeAt: null };
  const place = { journal: 1, name: AWKWARD, position: 1, turn: 1, runNumber: 1 };
  const rest = {
    event: null,
    value: JSON.stringify(`${AWKWARD}\0`),
    children: null,
    pending: null,
    fatal: false,
  };
  return { taskId, kind: "step", status: "succeeded", ...place, ...times, ...rest, ...fields };
}

/** Steps are optional, so a store that has none has nothing to show. */
function ifJournal(check: (store: Store, journal: JournalStore) => Promise<void>): Cases[string] {
  return async (store) => (store.journal ? check(store, store.journal) : undefined);
}

function within<T>(store: Store, work: (journal: JournalSession) => Promise<T>): Promise<T> {
  return store.transact(({ journal }) => {
    assert.ok(journal, "a store with a journal must give its sessions one");
    return work(journal);
  });
}

export const journalCases: Cases = {
  "a checkpoint is written whole, and only under an unedited lease": ifJournal(async (store, journal) => {
    const [held, edited, lost] = [await leased(store), await leased(store), await leased(store)];
    await edit(store, held, () => ({ retryCount: 2, lostCount: 1 }));
    await edit(store, edited, ({ lease }) => ({ lease: lease && { ...lease, edits: {} } }));
    const marks = { journal: { id: 1 } };
    const left = await journal.checkpoint(
      [held.held, edited.held, { ...lost.held, lease: newId() }].map((one) => ({
        ...one,
        marks,
        steps: [step(one.taskId)],
      })),
    );
    assert.deepEqual(left.sort(), [edited.id, lost.id].sort());
    const steps = await Promise.all(
      [held, edited, lost].map(({ id }) => journal.read({ taskId: id, journal: 1 })),
    );
    assert.deepEqual(steps, [[step(held.id)], [], []]);
    const after = await read(store, held);
    assert.deepEqual([after.marks, after.retryCount, after.lostCount], [marks, 0, 0]);
  }),

  "a session's steps replace those with their keys, and roll back with it": ifJournal(
    async (store, journal) => {
      const { id } = await leased(store);
      const [first, second] = [step(id, { status: "waiting" }), step(id, { turn: 2 })];
      for (const one of [first, step(id, { journal: 2 }), second])
        await within(store, (session) => session.write([one]));
      await assert.rejects(
        within(store, (session) => session.write([first]).then(() => Promise.reject(new Error("undo")))),
      );
      assert.deepEqual(await within(store, (session) => session.find([first, { ...first, name: "other" }])), [
        second,
      ]);
      await store.transact((session) => session.delete(id));
      assert.deepEqual(await journal.read({ taskId: id, journal: 2 }), []);
    },
  ),

  "a mailbox keeps its order, and remembers the ids of events that were taken": ifJournal(async (store) => {
    const { id: taskId } = await leased(store);
    await within(store, async (session) => {
      for (const [name, id] of [
        ["a", AWKWARD],
        ["a", null],
        ["b", null],
        ["a", null],
      ] as const) {
        await session.addEvent({ taskId, name, id, data: '"é"' });
      }
      const [first, second, third] = (await session.unread([taskId], [])).map(({ number }) => number);
      await session.markEvents(
        { taskId, journal: 1 },
        { taken: [first ?? 0, second ?? 0], refused: [third ?? 0] },
      );
      const unread = (await session.unread([taskId], ["a"])).map(({ name, data, bytes, refused }) => [
        name,
        data,
        bytes,
        refused,
      ]);
      assert.deepEqual(unread, [
        ["b", null, 4, true],
        ["a", '"é"', 4, false],
      ]);
      assert.deepEqual(
        [await session.wasSent(taskId, AWKWARD), await session.wasSent(taskId, "other")],
        [true, false],
      );
    });
  }),

  "each child's first end counts once, however many end together": ifJournal(async (store, journal) => {
    const { id } = await leased(store);
    const children = Array.from({ length: 6 }, () => ({ id: newId(), type: "a" }));
    const join = { taskId: id, journal: 1, name: AWKWARD };
    await within(store, async (session) => {
      await session.write([step(id, { kind: "join", status: "waiting", children: 6, pending: 6 })]);
      await session.addChildren(join, children);
      assert.deepEqual(
        (await session.liveChildren([id])).sort(),
        children.map((child) => child.id),
      );
    });
    const end = { status: "completed", result: "12", error: null } as const;
    const ended = await Promise.all(
      [...children, ...children].map((child) =>
        within(store, (session) => session.endChildren([{ taskId: child.id, ...end }])),
      ),
    );
    assert.deepEqual(ended.flat(), [join]);
    assert.deepEqual(
      await journal.children(join, { offset: 1, limit: 4, outcomeBytes: 5 }),
      children.slice(1, 3).map((child) => ({ taskId: child.id, type: "a", ...end })),
    );
  }),

  "a join that is reopened takes its children's later successes, and waits for those that run again":
    ifJournal(async (store, journal) => {
      const { id } = await leased(store);
      const ids = Array.from({ length: 3 }, () => newId());
      const [mended = "", rerun = ""] = ids;
      const join = { taskId: id, journal: 1, name: AWKWARD };
      await within(store, async (session) => {
        if (!session.reopen) return;
        await session.write([step(id, { kind: "join", status: "waiting", children: 3, pending: 3 })]);
        await session.addChildren(
          join,
          ids.map((id) => ({ id, type: "a" })),
        );
        await session.endChildren(
          ids.map((taskId) => ({ taskId, status: "failed", result: null, error: "{}" })),
        );
        assert.deepEqual(
          await session.endChildren([{ taskId: mended, status: "completed", result: "1", error: null }]),
          [],
        );
        await session.reopen(join, { ended: ids, again: [mended, rerun] });
        const [{ status, pending, turn, value } = step(id)] = await session.find([join]);
        assert.deepEqual([status, pending, turn, value], ["waiting", 1, null, null]);
      });
      const children = await journal.children(join, { offset: 0, limit: 3, outcomeBytes: 100 });
      const expected = [
        ["completed", "1", null],
        [null, null, null],
        ["failed", null, "{}"],
      ];
      assert.deepEqual(
        children.map(({ status, result, error }) => [status, result, error]),
        expected.slice(0, children.length),
      );
    }),
};
