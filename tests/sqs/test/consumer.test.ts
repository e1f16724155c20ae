import { ReceiveMessageCommand, SendMessageCommand } from "@aws-sdk/client-sqs";
import { DuelineError, defineTask } from "@dueline/core";
import { startSqsConsumer } from "@dueline/core/sqs";
import { until } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { completes, rig, statuses } from "./rig";

const noop = defineTask("noop", { handler() {} });
const many = <Type>(type: Type, length: number) =>
  Array.from({ length }, () => ({ type, payload: undefined }));

test.each(["tasks", "tasks.fifo"])(
  "two consumers of %s run each task once, with retries and follow-ups",
  async (name) => {
    const { instance, dispatcher, queue, depth } = await rig(name);
    const done: number[] = [];
    const job = defineTask("job", {
      payload: z.number(),
      retry: { delay: 10 },
      handler(n, run) {
        if (n === 0 && run.attempt === 1) throw new Error("boom");
        if (n === 0) run.followUp(noop);
        done.push(n);
      },
    });
    const sender = instance([job, noop]);
    const numbers = Array.from({ length: 120 }, (_, n) => n);
    const [first] = await sender.scheduleMany(numbers.map((payload) => ({ type: "job", payload })));
    await sender.start({ dispatcher: dispatcher({ maxInFlight: 50 }) });
    for (const concurrency of [3, 25])
      await startSqsConsumer(instance([job, noop]), { ...queue, concurrency });
    await completes(sender, 121);
    expect(done.toSorted((a, b) => a - b)).toEqual(numbers);
    expect(await statuses(sender, first?.id)).toEqual(["failed", "succeeded"]);
    expect(
      (await sender.runs({ limit: 1000 })).runs.filter(({ worker }) => !worker.startsWith("consumer/")),
    ).toEqual([]);
    await until(async () => (await depth()) === 0);
  },
);

test("a concurrency limit holds across consumers", async () => {
  const { instance, dispatcher, queue } = await rig();
  let [running, most] = [0, 0];
  const limited = defineTask("limited", {
    concurrency: 2,
    async handler() {
      most = Math.max(most, ++running);
      await until(() => most >= 2);
      await sender.stats();
      running--;
    },
  });
  const sender = instance([limited]);
  await sender.scheduleMany(many("limited" as const, 8));
  await Promise.all([1, 2].map(() => startSqsConsumer(instance([limited]), queue)));
  await sender.start({ dispatcher: dispatcher(), pollInterval: "1h" });
  await completes(sender, 8);
  expect(most).toBe(2);
});

test("a rate limit holds even when the queue delivers a backlog all at once", async () => {
  const { instance, dispatcher, queue, depth } = await rig();
  const paced = defineTask("paced", { rateLimit: { max: 3, per: 700 }, handler() {} });
  const sender = instance([paced]);
  await sender.scheduleMany(many("paced" as const, 6));
  await sender.start({ dispatcher: dispatcher() });
  await until(async () => (await depth()) === 6);
  await startSqsConsumer(instance([paced]), queue);
  await completes(sender, 6);
  const starts = (await sender.runs()).runs.map(({ startedAt }) => Number(startedAt)).reverse();
  expect(starts).toHaveLength(6);
  for (const n of [0, 1, 2]) expect(Number(starts[n + 3]) - Number(starts[n])).toBeGreaterThanOrEqual(690);
});

test("a rate limit holds for a type that keeps no history, which is pruned once it no longer counts", async () => {
  const { instance, dispatcher, queue, depth } = await rig();
  const starts: number[] = [];
  const paced = defineTask("paced", {
    rateLimit: { max: 1, per: 700 },
    retention: { succeeded: 0 },
    handler: () => void starts.push(performance.now()),
  });
  const sender = instance([paced]);
  await sender.scheduleMany(many("paced" as const, 2));
  await sender.start({ dispatcher: dispatcher() });
  await until(async () => (await depth()) === 2);
  const since = performance.now();
  await startSqsConsumer(instance([paced]), { ...queue, concurrency: 1 });
  await until(() => sender.prune().then(() => starts.length === 2));
  expect(Number(starts[1]) - since).toBeGreaterThanOrEqual(690);
  await until(() => sender.prune().then(async () => (await sender.list()).total === 0));
});

test("a task that is put back for its rate limit still counts as leased under an old snapshot", async () => {
  const { instance, dispatcher, queue, store, sql, depth } = await rig();
  const paced = defineTask("paced", { rateLimit: { max: 2, per: "1h" }, handler() {} });
  const [real, sender] = [store(), instance([paced])];
  onTestFinished(() => real.close());
  await sender.scheduleMany(many("paced" as const, 2));
  await sender.tick({ dispatcher: dispatcher() });
  await until(async () => (await depth()) === 2);
  const hidden: unknown[] = [];
  let calls = 0;
  const transact: typeof real.transact = async (work, options) => {
    // Busy claims move the bookmarks on between any two transactions.
    for (const _ of [1, 2]) await sql("select write_bookmarks(clock_timestamp(), '{}', true)");
    const result = await real.transact(work, options);
    hidden.push(...(await sql("select id from leased_tasks except select id from leased_now(null)")));
    calls++;
    return result;
  };
  const stricter = defineTask("paced", { rateLimit: { max: 1, per: "1h" }, handler() {} });
  await startSqsConsumer(instance([stricter], { store: { ...real, transact } }), {
    ...queue,
    concurrency: 1,
  });
  // It takes one task over, and then takes the other over and puts it back.
  await until(() => calls >= 3);
  expect(hidden).toEqual([]);
});

test("a stranger's message stays, a consumer alone is not taken for a worker, and close releases its runs", async () => {
  const { instance, dispatcher, queue, depth, logged } = await rig();
  let started = false;
  const long = defineTask("long", {
    handler(_, { signal }) {
      started = true;
      return until(() => signal.aborted);
    },
  });
  const [sender, consumer] = [instance([long]), instance([long])];
  await queue.client.send(new SendMessageCommand({ QueueUrl: queue.queueUrl, MessageBody: "hello" }));
  await startSqsConsumer(consumer, queue);
  await until(() => logged.some((message) => message.includes("did not send it")));
  const { id } = await sender.schedule(long);
  expect(await sender.explain(id)).toMatchObject({
    reason: "no_worker",
    message: expect.stringMatching(/dispatcher/),
  });
  expect((await sender.stats()).unhandledTypes).toEqual(["long"]);
  await sender.tick({ dispatcher: dispatcher() });
  await until(async () => started && (await depth()) === 1);
  expect((await sender.explain(id)).reason).toBe("running");
  await consumer.close({ grace: 0 });
  expect(await statuses(sender, id)).toEqual(["released"]);
});

test("a consumer outlives an outage of SQS", async () => {
  const { instance, dispatcher, queue, logged } = await rig();
  let down = true;
  queue.client.middlewareStack.add(
    (next) => (call) => (down ? Promise.reject(new Error("down")) : next(call)),
    {
      step: "initialize",
    },
  );
  const scheduler = instance([noop]);
  await startSqsConsumer(scheduler, queue);
  await until(() => logged.includes("Failed at reading the queue, and will keep trying"));
  down = false;
  await scheduler.schedule(noop);
  await scheduler.tick({ dispatcher: dispatcher() });
  await completes(scheduler, 1);
});

test("on a FIFO queue, a task that is sent again does not wait behind its own dead message", async () => {
  const { instance, dispatcher, queue } = await rig("tasks.fifo");
  const scheduler = instance([noop]);
  await scheduler.schedule(noop);
  await scheduler.start({ dispatcher: dispatcher({ resendAfter: "1s" }), pollInterval: 100 });
  // A consumer takes the message and dies.
  const receive = new ReceiveMessageCommand({ QueueUrl: queue.queueUrl, VisibilityTimeout: 3600 });
  await until(async () => (await queue.client.send(receive)).Messages?.length);
  await startSqsConsumer(instance([noop]), queue);
  await completes(scheduler, 1);
});

test("while the database is down a consumer keeps what it has, hidden, and receives no more", async () => {
  const { instance, dispatcher, queue, store } = await rig();
  const [real, sender] = [store(), instance([noop])];
  const seen = { received: 0, hidden: 0, failures: 0 };
  let down = true;
  queue.client.middlewareStack.add(
    (next, { commandName }) =>
      async (call) => {
        const result = await next(call);
        const { Messages = [], Successful = [] } = Object(result.output);
        seen.received += Messages.length;
        if (commandName === "ChangeMessageVisibilityBatchCommand") seen.hidden += Successful.length;
        return result;
      },
    { step: "initialize" },
  );
  const fleet = () => (down ? Promise.reject(new DuelineError("UNAVAILABLE", "down")) : real.fleet());
  const consumer = instance([noop], { store: { ...real, fleet } });
  consumer.on("error", ({ doing }) => void (doing.includes("queue") && seen.failures++));
  await sender.scheduleMany(many("noop" as const, 100));
  await sender.tick({ dispatcher: dispatcher() });
  await startSqsConsumer(consumer, { ...queue, concurrency: 20 });
  await until(() => seen.failures >= 10);
  expect(seen.received).toBeLessThanOrEqual(20);
  expect(seen.hidden).toBeGreaterThanOrEqual(seen.received);
  down = false;
  await completes(sender, 100);
  expect(seen.received).toBe(100);
});

test("a consumer also keeps its messages hidden while the database is silent", async () => {
  const { instance, dispatcher, queue, store } = await rig();
  const [real, sender] = [store(), instance([noop])];
  let answer = () => {};
  const silence = new Promise<void>((resolve) => {
    answer = resolve;
  });
  queue.client.middlewareStack.add(
    (next, { commandName }) =>
      (call) => {
        if (commandName === "ChangeMessageVisibilityBatchCommand") answer();
        return next(call);
      },
    { step: "initialize" },
  );
  await sender.schedule(noop);
  await sender.tick({ dispatcher: dispatcher() });
  await startSqsConsumer(
    instance([noop], { store: { ...real, fleet: () => silence.then(() => real.fleet()) } }),
    queue,
  );
  await completes(sender, 1);
  expect(await statuses(sender)).toEqual(["succeeded"]);
});

test.each([
  ["taking a task", 1],
  ["putting back one that is early for its rate limit", 3],
])("a connection lost at %s leaves no lost run", async (_, nth) => {
  const { instance, dispatcher, queue, store } = await rig();
  const paced = defineTask("paced", { rateLimit: { max: 1, per: "1s" }, handler() {} });
  const [real, sender] = [store(), instance([paced])];
  await sender.scheduleMany(many("paced" as const, 2));
  await until(async () => {
    await sender.tick({ dispatcher: dispatcher() });
    return (await sender.stats()).byStatus.running === 2;
  });
  let calls = 0;
  const transact: typeof real.transact = async (work, options) => {
    const isStruck = ++calls === nth;
    // The first is lost after its commit, and the other before.
    if (isStruck && nth === 1) await real.transact(work, options);
    if (isStruck) throw new DuelineError("UNAVAILABLE", "The connection was lost");
    return real.transact(work, options);
  };
  await startSqsConsumer(instance([paced], { store: { ...real, transact }, lease: "2s" }), {
    ...queue,
    concurrency: 1,
  });
  await sender.start({ dispatcher: dispatcher() });
  await completes(sender, 2);
  expect(await statuses(sender)).toEqual(["succeeded", "succeeded"]);
});
