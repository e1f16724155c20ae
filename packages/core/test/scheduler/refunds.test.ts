import { setTimeout as sleep } from "node:timers/promises";
import { memoryStore, type Store } from "@dueline/core";
import { createSqsHandler } from "@dueline/core/sqs";
import { expect, test } from "vitest";
import { type Dispatcher, QUEUE } from "../../src/engine/external-queue/dispatching-pipeline";
import { writeMessage } from "../../src/sqs/queue";
import { job, open } from "./fixtures";

/** One start an hour, with an expired task in front of a good one, on a store whose refunds are slow. Only a claim finds the expiry. */
async function setUp() {
  const { task, seen } = job(undefined, { rateLimit: { max: 1, per: "1h" } });
  const store = memoryStore();
  const refund: Store["refund"] = (unused) => sleep(50).then(() => store.refund(unused));
  const scheduler = open({ ...store, refund, findExpired: undefined }, [task]);
  await scheduler.schedule(task, "expired", { at: new Date("2020-01-01T00:00:00Z"), expiresAfter: "1m" });
  await scheduler.schedule(task, "good");
  return { scheduler, seen };
}

test("a tick uses the start that an expired task gave back", async () => {
  const { scheduler, seen } = await setUp();
  expect((await scheduler.tick()).runs).toMatchObject({ expired: 1, succeeded: 1 });
  expect(seen).toEqual(["good"]);
});

test("a task that expires in a queue gives its start back", async () => {
  const { scheduler, seen } = await setUp();
  const Records: { messageId: string; body: string }[] = [];
  const dispatcher: Dispatcher = {
    [QUEUE]: {
      resendAfter: 300_000,
      maxInFlight: 10,
      async check() {},
      async send(references) {
        Records.push(...references.map((held) => ({ messageId: held.taskId, body: writeMessage(held) })));
        return [];
      },
    },
  };
  const handle = createSqsHandler(scheduler);
  for (let round = 0; round < 2; round++) {
    expect((await scheduler.tick({ dispatcher })).dispatched).toBe(1);
    await handle({ Records: Records.splice(0) });
  }
  expect(seen).toEqual(["good"]);
});
