import {
  createScheduler,
  type Dueline,
  type DuelineScheduler,
  type DurableRun,
  defineContract,
  defineTask,
  type HandlerRun,
  type HandlerRunOf,
  memoryStore,
  type PayloadOf,
  type ResultOf,
  type Run,
  type RunPage,
  type Scheduler,
  type Task,
  type TaskConfig,
  type TaskDefinition,
} from "@dueline/core";
import { z } from "zod";
import { exactly } from "./exactly";

export const answer = defineContract("agent.answer", {
  payload: z.object({ question: z.string(), tone: z.string().default("plain") }),
  result: z.object({ text: z.string(), kind: z.enum(["short", "long"]), at: z.date().default(new Date()) }),
  events: { approval: z.object({ ok: z.boolean(), by: z.string().transform(Number) }), stop: z.undefined() },
  key: ({ question, tone }) => question + tone,
  priority: "high",
});
export const ping = defineContract("ping");
export const count = defineContract("count", { payload: z.string(), result: z.number() });

export type Answer = { text: string; kind: "short" | "long"; at: string };
declare const value: <T>() => T;
exactly<{ question: string; tone?: string | undefined }>()(value<PayloadOf<typeof answer>>());
exactly<Answer>()(value<ResultOf<typeof answer>>());
exactly<unknown>()(value<ResultOf<typeof ping>>());

declare function olderHelper(run: DurableRun): void;
declare function plainHelper(run: HandlerRun): void;
const approve = (run: HandlerRunOf<typeof answer>) => run.waitFor("approval");

export const answering = answer.implement({
  async handler(payload, run) {
    type Approval = { data: { ok: boolean; by: number } } | null;
    exactly<{ question: string; tone: string }>()(payload);
    exactly<Approval>()(await run.waitFor("approval", { timeout: "1d" }));
    exactly<Approval>()(await run.waitFor("second opinion", { event: "approval" }));
    exactly<Approval>()(await approve(run));
    exactly<{ data: { ok: true } } | null>()(
      await run.waitFor("approval", { schema: z.object({ ok: z.literal(true) }) }),
    );
    // @ts-expect-error the data has the event's type, whatever is expected of it
    const claimed: { data: string } | null = await run.waitFor("approval");
    olderHelper(run);
    plainHelper(run);
    run.followUp(count, String(claimed));
    const [counted] = await run.join("count", [{ type: count, payload: "a" }]);
    exactly<number | null>()(counted.result);
    if (run.attempt === 1) return run.snooze("1m");
    return { text: "", kind: "short" };
  },
  onFailure({ reason, payload, task }, run) {
    exactly<"failed" | "expired" | "missed" | "cancelled">()(reason);
    exactly<{ question: string; tone: string }>()(payload);
    exactly<"agent.answer">()(task.type);
    return run.followUp(answering, payload);
  },
});
exactly<Answer>()(value<ResultOf<typeof answering>>());

// Without a schema, the result is the handler's.
export const pinging = ping.implement({ handler: async () => ({ at: new Date() }) });
exactly<{ at: string }>()(value<ResultOf<typeof pinging>>());

export const whole = defineTask("whole", {
  payload: z.object({ id: z.string() }),
  result: z.object({ state: z.literal("done") }),
  events: { go: z.number() },
  priority: 1,
  async handler({ id }, run) {
    exactly<{ data: number } | null>()(await run.waitFor("go"));
    run.followUp(whole, { id });
    return { state: "done" };
  },
  onFailure: ({ payload }, run) => run.followUp(whole, payload),
});
export const atOnce = defineTask("at once", { result: z.enum(["a", "b"]), handler: (_payload) => "a" });
export const silent = defineTask("silent", { result: z.void(), async handler() {} });
exactly<{ state: "done" }>()(value<ResultOf<typeof whole>>());
exactly<null>()(value<ResultOf<typeof silent>>());

// A contract and its implementation stand for each other.
export const web = createScheduler({ store: memoryStore(), tasks: [answer, ping, count] });
export const worker = createScheduler({ store: memoryStore(), tasks: [answering, pinging, count] });
await web.schedule(answer, { question: "?" });
await worker.schedule(answer, { question: "?" });
await worker.scheduleMany([{ type: answer, payload: { question: "?" } }, { type: ping }]);
await worker.pauseType(answer);
export const plain: Scheduler[] = [web];
export const list: TaskDefinition[] = [answer, answering];

// A wrapper that is generic over the payload still compiles.
export function wrapped<Input, Output>(config: TaskConfig<Input, Output, DurableRun>) {
  const made: TaskDefinition<"wrapped", Input, Output> = defineTask("wrapped", config);
  return made;
}

// The types follow from a ref.
const task = await web.schedule(answer, { question: "?" });
type Asked = PayloadOf<typeof answer>;
exactly<Asked | undefined>()((await web.get(task))?.payload);
exactly<Asked>()((await web.forTenant("a").pause({ type: "agent.answer", id: "" })).payload);
exactly<Asked | undefined>()((await web.cancel(task))?.payload);
await web.update(task, { payload: { question: "!" } });
// @ts-expect-error another type's payload
await web.update(task, { payload: "a" });
await web.send(task, "approval", { ok: true, by: "1" }, { id: "once" });
await web.send({ type: "agent.answer", key: "?" }, "stop");
await web.send({ type: "ping", id: "" }, "any name", { any: "data" });
await web.send(task.id, "any name");
// @ts-expect-error the schema's output, not its input
await web.send(task, "approval", { ok: true, by: 1 });
// @ts-expect-error no data
await web.send(task, "approval");

for (const run of (await worker.runs()).runs) {
  if (run.type === "agent.answer") exactly<string | undefined>()(run.result?.text);
  if (run.type === "agent.answer" && run.status === "succeeded") exactly<Answer>()(run.result);
  if (run.type === "ping" && run.status === "succeeded") exactly<{ at: string }>()(run.result);
  if (run.type === "ping" && run.status === "skipped") exactly<number | undefined>()(run.result?.skipped);
}
for (const run of (await web.runs({ type: "count" })).runs)
  if (run.status === "succeeded") exactly<number>()(run.result);

// What was written against the released types still compiles.
export const wide: [Dueline, DuelineScheduler, DuelineScheduler<typeof answer | typeof ping | typeof count>] =
  [web, web, web];
export async function generic<D extends TaskDefinition>(tasks: D[], type: D["type"]) {
  const made = createScheduler({ store: memoryStore(), tasks });
  const released: DuelineScheduler<D> = made;
  const paused: Task<D> = await made.pause({ type, key: "a" });
  const page: RunPage<D["type"]> = await made.runs({ type });
  return [released, paused, page, made.send("id", "go", 1), made.send({ type, key: "a" }, "go", 1)];
}
const counting = defineTask("counting", { handler: async () => (await own.runs()).runs.map(({ id }) => id) });
declare function summary(runs: Run[]): string;
const report = defineTask("report", {
  async handler() {
    const { runs } = await own.runs();
    return [
      runs.filter((run) => run.status === "failed").length,
      runs.find((run) => run.status === "succeeded")?.id,
    ];
  },
});
const passing = defineTask("passing", { handler: async () => summary((await own.runs()).runs) });
const own = createScheduler({ store: memoryStore(), tasks: [counting, report, passing] });
for (const edit of ["pause", "resume", "runNow", "cancel", "delete"] as const) await web[edit](task.id);
for (const method of ["get", "explain", "steps", "cancel"] as const)
  await web[method]({ type: "ping", key: "a" });
await Promise.all([task.id].map(web.get));
export const stopEither = (ref: string | typeof task) => web.cancel(ref);
type Json = string | number | null | Json[] | { [key: string]: Json };
const echo = defineTask("echo", { handler: (): Json => null });
export const echoed: unknown[] = (
  await createScheduler({ store: memoryStore(), tasks: [echo] }).runs()
).runs.map((run) => run.result);
await Promise.all([task.id].map(web.pause));
await Promise.all([task].map((each) => web.resume(each)));

// While a result was `unknown`, programs cast it: to what the handler returns, or to the note that can replace that.
for (const { result } of (await worker.runs()).runs) (result as { omitted: string }).omitted.trim();
for (const run of (await worker.runs({ taskId: task.id })).runs)
  if (run.status === "succeeded") (run.result as { at: Date }).at.toString();
