// Compiled by package.test.ts. Each line that ends in a comment must fail, with an error that holds its text.
import { createScheduler, defineContract, defineTask, memoryStore } from "@dueline/core";
import { createScheduledTasksRouter } from "@dueline/trpc-adapter";
import type { TRPCClient } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { z } from "zod";

const email = defineTask("email", {
  payload: z.object({ to: z.string(), id: z.string().optional() }),
  handler() {},
});
const report = defineTask("report", {
  payload: z.object({ id: z.string(), other: z.number() }),
  handler() {},
});
const ping = defineTask("ping", { handler() {} });
const scheduler = createScheduler({ store: memoryStore(), tasks: [email, report, ping] });
const t = initTRPC.create();
const team = t.procedure.input(z.object({ teamId: z.string() }));
const router = t.router({
  tasks: createScheduledTasksRouter({ scheduler, procedure: t.procedure, tenant: "all" }),
  team: createScheduledTasksRouter({ scheduler, procedure: team, tenant: "all" }),
});
declare const client: TRPCClient<typeof router>;
const create = client.tasks.create.mutate;

scheduler.schedule("email", {}); // 'to' is missing
scheduler.schedule(email, { id: "a" }); // 'to' is missing
scheduler.update({ type: "email", key: "a" }, { payload: {} }); // 'to' is missing
scheduler.scheduleMany([{ type: "email", payload: {} }]); // 'to' is missing
scheduler.scheduleMany([{ type: "ping" }, { payload: { id: "a" }, type: email }]); // 'to' is missing
scheduler.scheduleMany([{ type: "email", payload: { to: 1 } }]); // 'number' is not assignable to type 'string'
scheduler.scheduleMany([{ type: "email", payload: { to: "a", cc: "b" } }]); // 'cc' does not exist
scheduler.scheduleMany([{ type: "email" }]); // 'payload' is missing
scheduler.scheduleMany([{ type: "emial" }]); // "emial"
create({ type: "email", payload: {} }); // 'to' is missing
create({ payload: { id: "a" }, type: "email" }); // 'to' is missing
create({ type: "email", payload: { to: "a", cc: "b" } }); // 'cc' does not exist
create({ type: "email" }); // 'payload' is missing
create({ type: "emial" }); // "emial"
client.team.create.mutate({ teamId: "a", type: "email", payload: {} }); // 'to' is missing
client.team.create.mutate({ type: "ping" }); // 'teamId' is missing
client.team.list.query({ teamId: "a", limti: 1 }); // 'limti' does not exist

const answer = defineContract("answer", {
  payload: z.object({ question: z.string() }),
  result: z.object({ text: z.string() }),
  events: { approval: z.object({ ok: z.boolean() }), stop: z.undefined() },
});
const web = createScheduler({ store: memoryStore(), tasks: [answer, ping] });
const webRouter = createScheduledTasksRouter({ scheduler: web, procedure: t.procedure, tenant: "all" });
declare const webClient: TRPCClient<typeof webRouter>;
const send = webClient.send.mutate;
declare const run: import("@dueline/core").HandlerRunOf<typeof answer>;
const { result } = answer;

answer.implement({ handler: async () => ({ txet: "" }) }); // 'text' is missing
answer.implement({ handler: async () => ({ text: 1 }) }); // property 'text'
answer.implement({ async handler() {} }); // { text: string; }
answer.implement({ handler: () => ({ text: "" }), concurrency: 1 }); // 'concurrency' does not exist
defineTask("a", { result, handler: async (_payload) => ({ txet: "" }) }); // 'text' is missing
defineContract("a", { handler() {} }); // 'handler' does not exist
run.waitFor("aproval"); // "aproval"
run.waitFor("again", { event: "aproval" }); // "aproval"
run.waitFor("approval").then((event) => event?.data.okay); // 'okay' does not exist
run.followUp(answer, {}); // 'question' is missing
run.join("all", [{ type: answer, payload: {} }]); // 'question' is missing
run.join("all", [{ type: answer, payload: { question: "" } }]).then(([one]) => one.result?.txet); // 'txet'
send({ id: "", type: "answer", event: "aproval" }); // "aproval"
send({ id: "", type: "answer", event: "approval", data: {} }); // 'ok' is missing
web.send({ type: "answer", id: "" }, "aproval", { ok: true }); // "aproval"
web.send({ type: "answer", key: "a" }, "approval", {}); // 'ok' is missing
