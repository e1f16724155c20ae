import { fileURLToPath } from "node:url";
import type { CompilerOptions } from "typescript";
import { type Figures, type Load, ratio } from "./load";

const TYPES = 300;
const CPU = "CPU seconds";

const each = (line: (n: number) => string): string =>
  Array.from({ length: TYPES }, (_, n) => line(n)).join("\n");

const schema = (n: number): string => `z.object({
  id${n}: z.string(),
  count: z.number().int().default(1),
  mode: z.enum(["a${n}", "b"]),
  tags: z.array(z.string()).optional(),
  to: z.object({ name${n}: z.string(), email: z.string().nullable() }),
})`;
const payload = (n: number): string => `{ id${n}: "", mode: "b", to: { name${n}: "", email: null } }`;

/** What the app would compile anyway: each schema, a function of its output, and a value of its input. */
const SCHEMAS = `
import { z } from "zod";
${each(
  (n) => `
const schema${n} = ${schema(n)};
export const handle${n} = (payload: z.output<typeof schema${n}>) => payload.id${n} + payload.count;
export const input${n}: z.input<typeof schema${n}> = ${payload(n)};`,
)}`;

const DEFINITIONS = each(
  (n) => `
const task${n} = defineTask("task${n}", { payload: ${schema(n)}, handler: (payload) => payload.id${n} + payload.count });`,
);

/** The same schemas as task types, each scheduled once, and the rest of the scheduler in use. */
const SCHEDULER = `
import { createScheduler, defineTask, memoryStore, type Scheduler } from "@dueline/core";
import { z } from "zod";
${DEFINITIONS}
const scheduler = createScheduler({ store: memoryStore(), tasks: [${each((n) => `task${n},`)}] });
${each((n) => `await scheduler.schedule("task${n}", ${payload(n)});`)}
await scheduler.scheduleMany([{ type: "task1", payload: ${payload(1)} }, { type: task2, payload: ${payload(2)} }]);
await scheduler.forTenant("a").update({ type: "task3", key: "a" }, { payload: ${payload(3)} });
const found = await scheduler.get("id");
if (found?.type === "task4") found.payload.id4.trim();
(await scheduler.list({ type: "task5" })).tasks[0]?.payload.id5.trim();
export const plain: Scheduler = scheduler;`;

/** Then a router and its client, with no transformer, so that tRPC works out what JSON makes of each answer. */
const ROUTER = `${SCHEDULER}
import { createScheduledTasksRouter } from "@dueline/trpc-adapter";
import type { TRPCClient } from "@trpc/client";
import { initTRPC } from "@trpc/server";
const t = initTRPC.context<{ team: string }>().create();
const router = t.router({
  tasks: createScheduledTasksRouter({ scheduler, procedure: t.procedure, tenant: (ctx) => ctx.team }),
});
declare const client: TRPCClient<typeof router>;
const created = await client.tasks.create.mutate({ type: "task6", payload: ${payload(6)} });
const task = await client.tasks.byId.query({ id: created.id });
if (task.type === "task7") task.payload.id7.concat(task.createdAt, task.runs[0]?.startedAt ?? "");
for (const listed of (await client.tasks.list.query()).tasks) if (listed.type === "task8") listed.payload.id8.trim();
await client.tasks.update.mutate({ id: task.id, payload: ${payload(9)} });
(await client.tasks.cancel.mutate({ id: task.id })).status.trim();
(await client.tasks.runs.query({ type: "task10" })).runs[0]?.type.trim();`;

const result = (n: number): string => `z.object({ total${n}: z.number(), at: z.date() })`;
const event = (n: number): string => `z.object({ ok${n}: z.boolean() })`;
const returned = (n: number): string => `({ total${n}: payload.count, at: new Date() })`;

/** The same for types that also have a schema for their result, and one for an event. */
const CONTRACT_SCHEMAS = `${SCHEMAS}
${each(
  (n) => `
const result${n} = ${result(n)};
const event${n} = ${event(n)};
export const return${n} = (payload: z.output<typeof schema${n}>): z.input<typeof result${n}> => ${returned(n)};
export const data${n}: z.input<typeof event${n}> = { ok${n}: true };`,
)}`;

/** Those as contracts, with a worker that implements them all, and a scheduler and router that have the contracts alone. */
const CONTRACTS = `${ROUTER.replace(
  DEFINITIONS,
  each(
    (n) => `
const task${n} = defineContract("task${n}", { payload: ${schema(n)}, result: ${result(n)}, events: { go: ${event(n)} } });
const code${n} = task${n}.implement({ handler: (payload) => ${returned(n)} });`,
  ),
)}
import { defineContract } from "@dueline/core";
await createScheduler({ store: memoryStore(), tasks: [${each((n) => `code${n},`)}] }).start();
await scheduler.send({ type: "task11", id: "" }, "go", { ok11: true });
await client.tasks.send.mutate({ id: "", type: "task12", event: "go", data: { ok12: true } });
for (const run of (await scheduler.runs()).runs) if (run.type === "task13") run.result?.total13?.toFixed();`;

/** What `tsc --noEmit` does for a project of this one file. */
async function compile(code: string): Promise<Figures> {
  // Loaded here, or every other load would carry its hundred megabytes.
  const { default: ts } = await import("typescript");
  const file = fileURLToPath(new URL("./app.ts", import.meta.url));
  const began = process.cpuUsage();
  const options: CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? code : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 5), host));
  const { user, system } = process.cpuUsage(began);
  return { [CPU]: (user + system) / 1e6, instantiations: program.getInstantiationCount() };
}

export const typesLoad: Load = {
  title: `Type-check an app with ${TYPES} task types`,
  trials: {
    "schemas alone": { measure: () => compile(SCHEMAS) },
    scheduler: { measure: () => compile(SCHEDULER) },
    "scheduler and router": { measure: () => compile(ROUTER) },
    "contracts' schemas alone": { measure: () => compile(CONTRACT_SCHEMAS) },
    "contracts, worker and router": { measure: () => compile(CONTRACTS) },
  },
  targets: [
    { ...ratio("scheduler and router", "schemas alone", CPU), atMost: 2.5 },
    { ...ratio("contracts, worker and router", "contracts' schemas alone", CPU), atMost: 2.5 },
  ],
};
