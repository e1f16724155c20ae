import { monitorEventLoopDelay } from "node:perf_hooks";
import { createScheduler, defineTask, type HandlerRun } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";

// Runs one handler that does many of one thing at once, and prints how it ended and what that took.

const [connectionString, ...cases] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString, max: 4, allowExitOnIdle: true });
const child = defineTask("child", { handler() {} });
const each = (count: number, one: (name: string) => Promise<unknown>) =>
  Promise.all(Array.from({ length: count }, (_, n) => one(`step ${n}`)));

const WIDE: Record<string, (run: HandlerRun, count: number) => Promise<unknown[]>> = {
  steps: (run, count) => each(count, (name) => run.step(name, () => name)),
  failures: (run, count) =>
    each(count, (name) => run.step(name, () => Promise.reject(new Error(name))).catch(() => {})),
  saves: (run, count) =>
    each(count, (name) =>
      run.step(name, async (step) => {
        const tx = await pool.connect();
        await tx.query("begin");
        await step.save(tx).finally(() => tx.query("commit").finally(() => tx.release()));
      }),
    ),
  waits: (run, count) => each(count, (name) => run.sleep(name, 1)),
  events: (run, count) => each(count, (name) => run.waitFor(name, { event: "mail" })),
  schedules: (run, count) => each(count, (name) => run.schedule(name, child, undefined, { in: "1d" })),
  children: (run, count) => run.join("all", Array(count).fill({ type: child })),
  joins: (run, count) => each(count, (name) => run.join(name, [{ type: child }])),
};

for (const [index, one] of cases.entries()) {
  const [kind, count] = [one.split("=")[0] ?? "", Number(one.split("=")[1])];
  const wide = defineTask("wide", {
    retry: { maxRetries: 1, delay: 0 },
    handler: async (_, run) => (await WIDE[kind]?.(run, count))?.length,
  });
  const store = postgresStore({ connectionString, schema: `wide_${index}`, queryTimeout: "2m" });
  const scheduler = createScheduler({
    store,
    tasks: [wide, child],
    logger: { info() {}, warn() {}, error() {} },
  });
  const { id } = await scheduler.schedule(wide);
  const [began, delay] = [performance.now(), monitorEventLoopDelay()];
  delay.enable();
  let refusal: string | undefined;
  for (let n = 0; kind === "events" && n < count && !refusal; n++)
    await scheduler.send(id, "mail", n).catch((error) => (refusal = error.message));
  await scheduler.tick({ budget: "9m", lookahead: 50, concurrency: 100 });
  const [last] = (await scheduler.runs({ taskId: id, limit: 1 })).runs;
  const cost = { ms: Math.round(performance.now() - began), longestHold: Math.round(delay.max / 1e6) };
  console.log(JSON.stringify({ [one]: refusal ?? last?.error?.message ?? last?.result, ...cost }));
  await scheduler.close();
}
