// Compiled by package.test.ts, against the source and against the built declarations. It is never run.
import { createScheduler, defineContract, defineTask, memoryStore, type TaskStatus } from "@dueline/core";
import { type Bucket, createStorage } from "@dueline/storage";
import { uploadFile } from "@dueline/storage/client";
import { createScheduledTasksRouter } from "@dueline/trpc-adapter";
import { createAttachmentsRouter, sweepUploadsTask } from "@dueline/trpc-adapter/attachments";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import type { TRPCClient } from "@trpc/client";
import {
  type inferRouterInputs,
  type inferRouterOutputs,
  initTRPC,
  type TRPCRouterRecord,
} from "@trpc/server";
import { type TRPCOptionsProxy, useSubscription } from "@trpc/tanstack-react-query";
import superjson from "superjson";
import { expectTypeOf } from "vitest";
import { z } from "zod";

declare const bucket: Bucket;
const storage = createStorage({ bucket, contexts: { post: {} } });
const email = defineTask("email", { payload: z.object({ to: z.string() }), handler() {} });
const count = defineTask("count", { payload: z.object({ n: z.string().transform(Number) }), handler() {} });
const ping = defineTask("ping", { handler() {} });
const sweep = sweepUploadsTask({ storage });
const scheduler = createScheduler({ store: memoryStore(), tasks: [email, count, ping, sweep] });

type User = { id: string; space: string };
const t = initTRPC.context<{ user: User | null }>().meta<{ role: string }>().create();
const procedure = t.procedure.use(({ ctx, next }) => next({ ctx: { user: ctx.user! } }));
const rich = initTRPC.create({ transformer: superjson });

export const router = t.router({
  tasks: createScheduledTasksRouter({ scheduler, procedure, tenant: (ctx) => ctx.user.space }),
  admin: createScheduledTasksRouter({ scheduler, procedure, tenant: "all", createdBy: (ctx) => ctx.user.id }),
  named: createScheduledTasksRouter({ scheduler, procedure, tenant: () => "all" as const }),
  few: createScheduledTasksRouter({
    scheduler,
    procedure,
    tenant: async (ctx) => ctx.user.space,
    types: ["email", ping],
    show: { payloads: false },
    authorize(ctx, action, { task }) {
      expectTypeOf(ctx.user).toEqualTypeOf<User>();
      if (task?.type === "email") expectTypeOf(task.payload).toEqualTypeOf<{ to: string }>();
      return action !== "delete";
    },
  }),
  files: createAttachmentsRouter({
    storage,
    procedure,
    user: (ctx) => ctx.user.id,
    scheduler,
    onConfirm: { task: email, payload: (file, ctx) => ({ to: ctx.user.id + file.etag }), contexts: ["post"] },
    sweep: { task: sweep },
  }),
});
const richRouter = rich.router({
  tasks: createScheduledTasksRouter({ scheduler, procedure: rich.procedure, tenant: "all" }),
});

declare const client: TRPCClient<typeof router>;
declare const richClient: TRPCClient<typeof richRouter>;
declare const trpc: TRPCOptionsProxy<typeof router>;

export function options() {
  const base = { scheduler, procedure };
  // @ts-expect-error tenant is required
  createScheduledTasksRouter(base);
  // @ts-expect-error only "all" can be a literal
  createScheduledTasksRouter({ ...base, tenant: "acme" });
  // @ts-expect-error not a registered type
  createScheduledTasksRouter({ ...base, tenant: "all", types: ["emial"] });
  // @ts-expect-error the user can be null on this procedure
  createScheduledTasksRouter({ scheduler, procedure: t.procedure, tenant: (ctx) => ctx.user.space });
  // @ts-expect-error authorize is required
  createAdminHandler({ scheduler });
  createAdminHandler({ scheduler, authorize: (request) => request.headers.has("x"), types: ["email"] });
  const files = { ...base, storage, user: () => "ann" };
  // @ts-expect-error not this task's payload
  createAttachmentsRouter({ ...files, onConfirm: { task: email, payload: () => ({ n: "1" }) } });
  // @ts-expect-error not a context
  createAttachmentsRouter({ ...files, onConfirm: { task: ping, payload: () => undefined, contexts: ["x"] } });
}

export function inputs() {
  const create = client.tasks.create.mutate;
  create({ type: "count", payload: { n: "1" }, every: "1h" });
  create({ type: "ping" });
  // @ts-expect-error another type's payload
  create({ type: "email", payload: { n: "1" } });
  // @ts-expect-error the schema's output, not its input
  create({ type: "count", payload: { n: 1 } });
  // @ts-expect-error no payload
  create({ type: "email" });
  // @ts-expect-error no such type
  create({ type: "other" });
  // @ts-expect-error it comes from the context
  create({ type: "ping", createdBy: "bob" });
  // @ts-expect-error outside the allow-list
  client.few.create.mutate({ type: "count", payload: { n: "1" } });
  client.admin.list.query({ tenant: "a" });
  // @ts-expect-error only for an admin
  client.tasks.list.query({ tenant: "a" });
  client.admin.pauseType.mutate({ type: "email" });
  expectTypeOf(client.tasks).not.toHaveProperty("pauseType");
  expectTypeOf(client.named).not.toHaveProperty("pauseType");

  const { requestUploadUrl, confirmUpload } = client.files;
  uploadFile(new Blob(), {
    requestUploadUrl: requestUploadUrl.mutate,
    confirmUpload: confirmUpload.mutate,
    context: "post",
  });
  // @ts-expect-error not a context
  requestUploadUrl.mutate({ fileName: "a", mimeType: "", sizeBytes: 1, context: "x" });
}

export async function outputs() {
  const task = await client.tasks.byId.query({ id: "" });
  if (task.type === "email") expectTypeOf(task.payload).toEqualTypeOf<{ to: string }>();
  if (task.type === "ping") expectTypeOf(task.payload).toBeNull();
  expectTypeOf(task.createdAt).toEqualTypeOf<string>();
  expectTypeOf(task.runs[0]!.startedAt).toEqualTypeOf<string>();
  expectTypeOf((await richClient.tasks.byId.query({ id: "" })).createdAt).toEqualTypeOf<Date>();
  const hidden = await router.createCaller({ user: null }).few.byId({ id: "" });
  expectTypeOf(hidden.type).toEqualTypeOf<"email" | "ping">();
  expectTypeOf(hidden.payload).toEqualTypeOf<null>();
  expectTypeOf(hidden.createdAt).toEqualTypeOf<Date>();
  richClient.tasks.onChange.subscribe(undefined, {
    onData: ({ at }) => expectTypeOf(at).toEqualTypeOf<Date>(),
  });
}

export function useHooks() {
  const { data } = useInfiniteQuery(
    trpc.tasks.list.infiniteQueryOptions({ limit: 5 }, { getNextPageParam: (page) => page.nextCursor }),
  );
  expectTypeOf(data!.pages[0]!.tasks[0]!.status).toEqualTypeOf<TaskStatus>();
  useSubscription(
    trpc.tasks.onChange.subscriptionOptions(undefined, {
      onData: ({ at }) => expectTypeOf(at).not.toBeAny(),
    }),
  );
  // @ts-expect-error another type's payload
  useMutation(trpc.tasks.create.mutationOptions()).mutate({ type: "email", payload: { n: "1" } });
}

export function readingTheInput(input: inferRouterInputs<typeof router>["tasks"]["create"]) {
  expectTypeOf(input.type).toEqualTypeOf<"email" | "count" | "ping" | "dueline.sweep-uploads">();
  if (input.type === "email") expectTypeOf(input.payload).toEqualTypeOf<{ to: string }>();
  expectTypeOf<Extract<typeof input, { type: "email" }>["payload"]>().toEqualTypeOf<{ to: string }>();
}

const teamProcedure = procedure
  .input(z.object({ teamId: z.string() }))
  .use(({ input, next }) => next({ ctx: { team: input.teamId } }));
export const teamRouter = t.router({
  tasks: createScheduledTasksRouter({ scheduler, procedure: teamProcedure, tenant: (ctx) => ctx.team }),
  files: createAttachmentsRouter({
    storage,
    procedure: teamProcedure,
    user: (ctx) => ctx.team + ctx.user.id,
  }),
  maybe: createScheduledTasksRouter({
    scheduler,
    procedure: procedure.input(z.object({ teamId: z.string() }).optional()),
    tenant: "all",
  }),
});

export function withItsOwnInput(
  { tasks, files, maybe }: TRPCClient<typeof teamRouter>,
  hooks: TRPCOptionsProxy<typeof teamRouter>,
) {
  tasks.create.mutate({ teamId: "a", type: "email", payload: { to: "a" } });
  tasks.types.query({ teamId: "a" });
  files.getUrl.query({ teamId: "a", storageKey: "a" });
  maybe.list.query();
  maybe.types.query({ teamId: "a" });
  hooks.tasks.list.infiniteQueryOptions({ teamId: "a" }, { getNextPageParam: (page) => page.nextCursor });
  // @ts-expect-error the team is required
  tasks.list.query();
  // @ts-expect-error here too
  files.delete.mutate({ storageKey: "a" });
}

export const record = createScheduledTasksRouter({ scheduler, procedure, tenant: (ctx) => ctx.user.space });
const own = { hello: procedure.query(() => "hello") };
const { delete: _delete, ...fewer } = record;
export const shapes = {
  merged: t.mergeRouters(t.router(own), record),
  wrapped: t.router(record),
  spread: t.router({ ...record, ...own }),
  nested: t.router({ tasks: { ...fewer, ...own } }),
};

export async function asARouter(
  wrapped: TRPCClient<typeof shapes.wrapped>,
  nested: TRPCClient<typeof shapes.nested>,
) {
  const ctx = { user: null };
  expectTypeOf((await t.createCallerFactory(record)(ctx).list()).tasks[0]!.createdAt).toEqualTypeOf<Date>();
  expectTypeOf((await record.createCaller(ctx).stats()).totalTasks).toBeNumber();
  // @ts-expect-error not the app's context
  record.createCaller({});
  expectTypeOf(await shapes.merged.createCaller(ctx).hello()).toBeString();
  expectTypeOf((await shapes.merged.createCaller(ctx).byId({ id: "" })).createdAt).toEqualTypeOf<Date>();
  expectTypeOf(await shapes.spread.createCaller(ctx).hello()).toBeString();
  expectTypeOf((await wrapped.byId.query({ id: "" })).createdAt).toBeString();
  expectTypeOf(await nested.tasks.hello.query()).toBeString();
  expectTypeOf(nested.tasks).not.toHaveProperty("delete");
  expectTypeOf(client.tasks).not.toHaveProperty("createCaller");
  return record satisfies TRPCRouterRecord;
}

const answer = defineContract("answer", {
  payload: z.object({ question: z.string() }),
  result: z.object({ text: z.string(), at: z.date() }),
  events: { approval: z.object({ ok: z.boolean() }), stop: z.undefined() },
});
const web = createScheduler({ store: memoryStore(), tasks: [answer, email] });
export const webRouter = t.router({
  tasks: createScheduledTasksRouter({ scheduler: web, procedure, tenant: "all" }),
  only: createScheduledTasksRouter({ scheduler: web, procedure, tenant: "all", types: [answer] }),
});
createAdminHandler({ scheduler: web, authorize: () => true, types: [answer] });

export async function fromContracts({ tasks, only }: TRPCClient<typeof webRouter>) {
  type Answer = { text: string; at: string };
  const { id } = await tasks.create.mutate({ type: "answer", payload: { question: "?" } });
  for (const run of (await tasks.runs.query()).runs) {
    if (run.type === "email") expectTypeOf(run.result).toBeUnknown();
    if (run.type === "answer" && run.status === "succeeded")
      expectTypeOf(run.result).toEqualTypeOf<Answer | null>();
  }
  const task = await tasks.byId.query({ id });
  const run = task.type === "answer" ? task.runs[0] : undefined;
  if (run?.status === "succeeded") expectTypeOf(run.result).toEqualTypeOf<Answer | null>();

  tasks.send.mutate({ id, type: "answer", event: "approval", data: { ok: true } });
  tasks.send.mutate({ id, event: "any name, for a type that declares none" });
  only.send.mutate({ id, event: "stop" });
}

type HasAny<T> = 0 extends 1 & T
  ? true
  : T extends Date | string
    ? never
    : T extends readonly (infer Item)[] | AsyncIterable<infer Item>
      ? HasAny<Item>
      : T extends object
        ? { [Key in keyof T]-?: HasAny<T[Key]> }[keyof T]
        : never;

expectTypeOf<HasAny<{ a: { b: ReturnType<typeof JSON.parse> }[] }>>().toEqualTypeOf<true>();
expectTypeOf<HasAny<inferRouterInputs<typeof router>>>().toBeNever();
expectTypeOf<HasAny<inferRouterOutputs<typeof router>>>().toBeNever();
expectTypeOf<HasAny<inferRouterOutputs<typeof richRouter>>>().toBeNever();

const noTypes = createScheduler({ store: memoryStore(), tasks: [] });
const reader = t.router(createScheduledTasksRouter({ scheduler: noTypes, procedure, tenant: "all" }));

export async function withNoDefinitions(client: TRPCClient<typeof reader>) {
  await client.send.mutate({ id: "a", event: "approval", data: 1 });
  return (await client.runs.query()).runs[0]?.status;
}
