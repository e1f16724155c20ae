import { defineContract, defineTask } from "@dueline/core";
import { createSqsHandler, startSqsConsumer } from "@dueline/core/sqs";
import { until } from "@dueline/test-servers";
import { expect, test } from "vitest";
import { completes, rig } from "./rig";

test("steps, sleeps, events and children go through the queue", async () => {
  const { instance, dispatcher, queue } = await rig();
  let worked = 0;
  const child = defineTask("child", { handler: () => "done" });
  const flow = defineTask("flow", {
    async handler(_payload, run) {
      await run.step("work", () => worked++);
      await run.sleep("nap", 50);
      const [outcome] = await run.join("all", [{ type: child }]);
      return [outcome.result, await run.waitFor("go")];
    },
  });
  const sender = instance([flow, child]);
  const { id } = await sender.schedule(flow);
  await sender.start({ dispatcher: dispatcher(), pollInterval: "1h" });
  await startSqsConsumer(instance([flow, child]), queue);
  await until(async () => (await sender.explain(id)).reason === "waiting_for_event");
  await instance([flow]).send(id, "go", 1);
  await completes(sender, 2);
  expect([worked, (await sender.runs({ taskId: id })).runs[0]?.result]).toEqual([1, ["done", { data: 1 }]]);
});

test("a consumer that has only a contract leaves its message, and an onFailure goes through the queue", async () => {
  const { instance, dispatcher, queue, event } = await rig();
  const told: string[] = [];
  const contract = defineContract("import", { retry: { maxRetries: 0 } });
  const task = contract.implement({
    handler: () => Promise.reject(new Error("bad file")),
    onFailure: ({ error }) => told.push(error?.message ?? ""),
  });
  const sender = instance([task]);
  await sender.schedule(contract);
  await sender.start({ dispatcher: dispatcher(), pollInterval: "1h" });
  const messages = await event(1);
  expect((await createSqsHandler(instance([contract]))(messages)).batchItemFailures).toHaveLength(1);
  await createSqsHandler(instance([task]))(messages);
  await startSqsConsumer(instance([task]), queue);
  await completes(sender, 1);
  expect(told).toEqual(["bad file"]);
});
