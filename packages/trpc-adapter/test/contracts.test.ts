import { createScheduler, defineContract, memoryStore, PermanentError } from "@dueline/core";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { refusal } from "./support/app";
import { mount } from "./support/mount";

const answer = defineContract("agent.answer", {
  payload: z.object({ question: z.string() }),
  result: z.object({ text: z.string(), words: z.number().default(0) }),
  events: { "review.done": z.object({ ok: z.boolean(), note: z.string().default("") }) },
  priority: "high",
});
const plain = defineContract("plain");
const ASK = { type: "agent.answer", payload: { question: "why" } };

function apart() {
  const store = memoryStore();
  const web = createScheduler({ store, tasks: [answer, plain] });
  const answering = answer.implement({
    async handler({ question }, run) {
      const review = await run.waitFor("review.done");
      if (!review?.data.ok) throw new PermanentError("hunter2");
      return { text: `${question}? because` };
    },
    onFailure() {},
  });
  const worker = createScheduler({ store, tasks: [answering], logger: { info() {}, warn() {}, error() {} } });
  onTestFinished(async () => void (await Promise.all([web.close(), worker.close()])));
  return { web, worker };
}

test("a router that has only contracts creates a task, and shows its result", async () => {
  const { web, worker } = apart();
  const { a } = mount({ allow: ["send"] }, web);
  const { id, priority } = await a.create(ASK);
  expect(priority).toBe(7);
  const event = { id, event: "review.done", data: { ok: true } };
  expect(await refusal(a.send({ ...event, event: "other" }))).toBe("BAD_REQUEST event");
  expect(await refusal(a.send({ ...event, data: { ok: "yes" } }))).toBe("BAD_REQUEST data.ok");
  expect(await refusal(a.send({ ...event, type: "plain" }))).toBe("BAD_REQUEST type");
  await a.send({ ...event, type: "agent.answer" });
  await worker.tick();
  expect((await a.byId({ id })).runs[0]?.result).toEqual({ text: "why? because", words: 0 });
});

test("the task that calls an onFailure shows no error in its payload, and a tenant does not see it", async () => {
  const { web, worker } = apart();
  const { a, admin } = mount({ allow: ["send"] }, web);
  const { id } = await a.create(ASK);
  await a.send({ id, event: "review.done", data: { ok: false } });
  await worker.tick();
  const { tasks } = await admin.list({ type: "dueline.on-failure:agent.answer" });
  expect(tasks).toMatchObject([{ payload: { reason: "failed", payload: ASK.payload } }]);
  expect(JSON.stringify(tasks)).not.toContain("hunter2");
  expect((await a.list()).total).toBe(1);
});

test("types describes the result as it is kept, and events as they are sent", async () => {
  const [described, bare] = await mount({}, apart().web).a.types();
  expect(described).toMatchObject({
    resultSchema: { required: ["text", "words"] },
    events: [{ name: "review.done", dataSchema: { required: ["ok"] } }],
  });
  expect(bare).toEqual({ type: "plain", description: null, hasPayload: false, payloadSchema: null });
});

test("the OpenAPI document is valid, and ties each result and event to its type", async () => {
  const handler = createAdminHandler({ scheduler: apart().web, authorize: () => true, allow: ["send"] });
  const document = await (await handler(new Request("http://app.test/admin/scheduler/openapi.json"))).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { paths, components } = new Validator().resolveRefs({ specification: document }) as typeof document;
  expect(paths["/{id}/actions/send"].post.requestBody.content["application/json"].schema.anyOf).toMatchObject(
    [
      {
        properties: {
          type: { const: "agent.answer" },
          event: { const: "review.done" },
          data: { required: ["ok"] },
        },
      },
      { properties: { type: { enum: ["plain"] } } },
    ],
  );
  expect(components.schemas["Result.agent.answer"].required).toEqual(["text", "words"]);
  expect(components.schemas.Run.properties.result.anyOf[0].required).toEqual(["text", "words"]);
});
