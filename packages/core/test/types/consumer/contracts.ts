import {
  createScheduler,
  type DurableRun,
  defineContract,
  defineTask,
  type HandlerRun,
  type HandlerRunOf,
  memoryStore,
  type PayloadOf,
  type ResultOf,
  type Scheduler,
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
export const plain: Scheduler = web;
export const list: TaskDefinition[] = [answer, answering];

// A wrapper that is generic over the payload still compiles.
export function wrapped<Input, Output>(config: TaskConfig<Input, Output, DurableRun>) {
  const made: TaskDefinition<"wrapped", Input, Output> = defineTask("wrapped", config);
  return made;
}
