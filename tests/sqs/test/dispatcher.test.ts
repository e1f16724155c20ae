import type { SendMessageBatchCommandInput, SendMessageBatchCommandOutput } from "@aws-sdk/client-sqs";
import { defineTask } from "@dueline/core";
import { createTickHandler } from "@dueline/core/http";
import { createSqsHandler, sqsDispatcher } from "@dueline/core/sqs";
import { until } from "@dueline/test-servers";
import { expect, test } from "vitest";
import { z } from "zod";
import { NO_FAILURES, rig, statuses } from "./rig";

const job = defineTask("job", { payload: z.string(), handler() {} });

test("a message holds a reference, and its task is explained as queued, with no run", async () => {
  const { instance, dispatcher, event } = await rig();
  const scheduler = instance([job]);
  const { id } = await scheduler.schedule(job, "secret");
  expect(await scheduler.tick({ dispatcher: dispatcher() })).toMatchObject({
    dispatched: 1,
    runs: { total: 0 },
  });
  const { Records } = await event(1);
  expect(JSON.parse(Records[0]?.body ?? "")).toEqual({ dueline: 1, taskId: id, lease: expect.any(String) });
  expect((await scheduler.explain(id)).reason).toBe("queued");
  expect(await statuses(scheduler)).toEqual([]);
  await expect(scheduler.runNow(id)).rejects.toThrow(/already in the queue/);
});

test("a lost message is sent again, however often, and the late ones do nothing", async () => {
  const { instance, dispatcher, event } = await rig();
  const scheduler = instance([job]);
  const { id } = await scheduler.schedule(job, "a");
  const worker = await scheduler.start({ dispatcher: dispatcher({ resendAfter: 500 }), pollInterval: 50 });
  const late = await event(7);
  await worker.stop();
  const handler = createSqsHandler(scheduler);
  expect(await handler({ Records: late.Records.slice(0, 6) })).toEqual(NO_FAILURES);
  expect(await statuses(scheduler)).toEqual([]);
  await until(async () => (await scheduler.tick()).runs.succeeded);
  expect((await scheduler.runs({ taskId: id })).runs).toMatchObject([{ status: "succeeded", attempt: 1 }]);
});

test("an entry that SQS rejects, or a call that fails, is sent again well before resendAfter", async () => {
  const { instance, dispatcher, event, queue } = await rig();
  let calls = 0;
  queue.client.middlewareStack.add(
    (next, { commandName }) =>
      async (call) => {
        if (commandName !== "SendMessageBatchCommand" || ++calls > 2) return next(call);
        if (calls === 2) throw new Error("connection reset");
        const input = call.input as SendMessageBatchCommandInput;
        const [dropped, ...Entries] = input.Entries ?? [];
        const answer = await next({ ...call, input: { ...input, Entries } });
        const rejection = {
          Id: dropped?.Id,
          Code: "InternalError",
          Message: "Try again",
          SenderFault: false,
        };
        (answer.output as SendMessageBatchCommandOutput).Failed = [rejection];
        return answer;
      },
    { step: "initialize" },
  );
  const scheduler = instance([job]);
  const errors: unknown[] = [];
  scheduler.on("error", ({ error }) => errors.push(error));
  await scheduler.scheduleMany(Array.from({ length: 12 }, () => ({ type: "job", payload: "a" })));
  const sending = dispatcher({ resendAfter: "1h" });
  expect((await scheduler.tick({ dispatcher: sending })).dispatched).toBe(9);
  expect(errors).toMatchObject([{ code: "UNAVAILABLE", message: expect.stringContaining("3 of 12") }]);
  await scheduler.start({ dispatcher: sending });
  await createSqsHandler(scheduler)(await event(12));
  expect(await statuses(scheduler)).toEqual(Array(12).fill("succeeded"));
});

test("maxInFlight holds across dispatchers, and explain names it", async () => {
  const { instance, dispatcher, depth } = await rig();
  const [one, two] = [instance([job]), instance([job])];
  await one.scheduleMany(Array.from({ length: 30 }, () => ({ type: "job", payload: "a" })));
  await Promise.all([one, two].map((each) => each.tick({ dispatcher: dispatcher({ maxInFlight: 7 }) })));
  expect(await depth()).toBe(7);
  const [waiting] = (await one.list({ status: "scheduled" })).tasks;
  expect((await one.explain(waiting?.id ?? "")).message).toContain("maxInFlight of 7");
});

test("bad options are refused by name", async () => {
  const { instance, dispatcher, queue } = await rig();
  const scheduler = instance([job]);
  expect(() => sqsDispatcher({ ...queue, queueUrl: "arn:aws:sqs:us-east-1:1:tasks" })).toThrow(
    /queueUrl.*ARN/,
  );
  expect(() => sqsDispatcher({ ...queue, client: {} as never })).toThrow(/client/);
  expect(() => dispatcher({ maxInFlight: 0 })).toThrow(/maxInFlight/);
  expect(() => createSqsHandler({} as never)).toThrow(/createScheduler/);
  await expect(createSqsHandler(scheduler)({} as never)).rejects.toThrow(/Records/);
  await expect(scheduler.tick({ dispatcher: queue as never })).rejects.toThrow(/sqsDispatcher/);
  await expect(scheduler.start({ dispatcher: dispatcher(), concurrency: 5 })).rejects.toThrow(/maxInFlight/);
});

test("the tick endpoint dispatches", async () => {
  const { instance, dispatcher, event } = await rig();
  const scheduler = instance([job]);
  const { id } = await scheduler.schedule(job, "a");
  const secret = "a-secret-for-this-test-only-0123456789";
  const handle = createTickHandler(scheduler, { secret, dispatcher: dispatcher() });
  const response = await handle(
    new Request("http://127.0.0.1/tick", { method: "POST", headers: { authorization: `Bearer ${secret}` } }),
  );
  expect(await response.json()).toMatchObject({ dispatched: 1 });
  expect(JSON.parse((await event(1)).Records[0]?.body ?? "").taskId).toBe(id);
});

test("with fair, tenants take turns at the places in the queue, from one tick to the next", async () => {
  const { instance, dispatcher, event } = await rig();
  const seen: string[] = [];
  const note = defineTask("note", { payload: z.string(), handler: (tenant) => void seen.push(tenant) });
  const scheduler = instance([note], { fair: true });
  for (const tenant of ["a", "b"]) {
    await scheduler.forTenant(tenant).scheduleMany(Array(20).fill({ type: note, payload: tenant }));
  }
  for (let tick = 0; tick < 4; tick++) {
    await instance([note], { fair: true }).tick({ dispatcher: dispatcher({ maxInFlight: 1 }) });
    expect(await createSqsHandler(scheduler)(await event(1))).toEqual(NO_FAILURES);
  }
  expect(seen.join("")).toBe("baba");
});
