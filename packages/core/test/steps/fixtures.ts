import { defineTask, type HandlerRun, type Store, type TaskConfig } from "@dueline/core";
import { pgliteStore } from "@dueline/core/pglite";
import { afterAll } from "vitest";
import { z } from "zod";
import { storage } from "../scheduler/fixtures";

export const ALL_STORES = ["memory", "postgres", "pglite"] as const;

// PGlite takes seconds to open, so the tests of one file share it.
const embedded = pgliteStore();
afterAll(() => embedded.close());

export async function storeOf(kind: (typeof ALL_STORES)[number]): Promise<Store> {
  if (kind !== "pglite") return (await storage(kind))();
  const tables = ["tasks", "runs", "steps", "events", "children"].map((table) => `dueline.${table}`);
  await (await embedded.database()).exec(`truncate ${tables.join()}`);
  return { ...embedded, close: async () => {} };
}

type Config = Omit<TaskConfig<string | undefined>, "handler" | "payload">;

/** The type "flow", whose payload is an optional string. `did` runs a step that notes its name in `done`. */
export function flow(
  work: (run: HandlerRun, did: (name: string) => Promise<string>, payload: string | undefined) => unknown,
  config?: Config,
) {
  const done: string[] = [];
  const task = defineTask("flow", {
    ...config,
    payload: z.string().optional(),
    handler: (payload, run) => work(run, (name) => run.step(name, () => done[done.push(name) - 1]!), payload),
  });
  return { task, done };
}

export const NO_RETRY = { retry: { maxRetries: 0 } };
export const AT_ONCE = { retry: { maxRetries: 2, delay: 0 } };
