// Compiled under `declaration`, where each of these needs a type that the compiler can write down. It is never run.
import { type Dueline, type DuelineScheduler, defineContract, defineTask } from "@dueline/core";
import { createStorage, diskBucket } from "@dueline/storage";
import { createScheduledTasksRouter } from "@dueline/trpc-adapter";
import { createAttachmentsRouter, sweepUploadsTask } from "@dueline/trpc-adapter/attachments";
import { initTRPC } from "@trpc/server";
import { z } from "zod";

export const count = defineTask("count", { payload: z.object({ n: z.number() }), handler: ({ n }) => n });
declare const scheduler: DuelineScheduler<typeof count>;
declare const today: Dueline<typeof count>;
export const storage = createStorage({ bucket: diskBucket({ directory: "files", baseUrl: "/files" }) });
export const sweep = sweepUploadsTask({ storage });

const t = initTRPC.create();
const procedure = t.procedure.input(z.object({ teamId: z.string() }));
export const tasks = createScheduledTasksRouter({ scheduler, procedure, tenant: "all" });
export const files = createAttachmentsRouter({ storage, procedure, user: () => "ann" });

export const nested = t.router({ tasks, files });
export const spread = t.router({ ...tasks, hello: t.procedure.query(() => "hello") });
export const merged = t.mergeRouters(nested, tasks);
export const { createCaller } = tasks;
export const members = [
  { ...files },
  { ...tasks.createCaller({}) },
  { ...scheduler },
  { ...storage },
  { ...count },
  { ...today },
  { ...defineContract("ping") },
] as const;
