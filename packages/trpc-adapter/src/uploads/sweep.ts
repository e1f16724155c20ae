import {
  DuelineError,
  defineTask,
  PermanentError,
  type TaskClient,
  type TaskDefinition,
} from "@dueline/core";
import type { FileStorage } from "@dueline/storage";
import { TRPCError } from "@trpc/server";
import { z } from "zod/v4";
import { objectWith, parse, refuseExtra } from "../errors/parse";
import { taskKey } from "./task-key";

// Cancelling a timer cannot settle a race, since its run may already be deleting the file. So the timer
// deletes nothing. It and a confirmation both try to create one keyed task, the file's verdict, with
// `ifExists: "keep"`. The database lets one of them win, for good. Only a verdict of `delete` removes the
// file, and a confirmation succeeds only after it has read a verdict of `keep`.

/** A sweep task's payload. A timer's step is `wait`, and a verdict's is `keep` or `delete`. */
interface SweepPayload {
  storageKey: string;
  step: "wait" | "keep" | "delete";
}

/** What `sweepUploadsTask` returns. */
export type SweepTask<Type extends string = string> = TaskDefinition<Type, SweepPayload, SweepPayload>;

const sweepOptions = z.strictObject({
  storage: objectWith("confirmUpload", "what createStorage returns"),
  type: z.string().optional(),
});

/**
 * The task that deletes uploads that were never confirmed, whole or in parts. Add it to the scheduler's `tasks`, and give it to
 * `createAttachmentsRouter` as `sweep.task`. Its `type` is `dueline.sweep-uploads` unless you give another.
 */
export function sweepUploadsTask<const Type extends string = "dueline.sweep-uploads">(options: {
  storage: Pick<FileStorage, "admin">;
  type?: Type | undefined;
}): SweepTask<NoInfer<Type>> {
  refuseExtra("sweepUploadsTask", arguments, 1);
  parse(sweepOptions, options);
  const { storage, type = "dueline.sweep-uploads" } = options;
  const sweep: SweepTask = defineTask(type, {
    description: "Deletes an upload that was never confirmed",
    payload: z.object({ storageKey: z.string(), step: z.enum(["wait", "keep", "delete"]) }),
    // Enough to outlast a bucket that is down for half a day.
    retry: { maxRetries: 20 },
    async handler({ storageKey, step }, run) {
      // A mount without `types` lets its tenants schedule this type, with any key in the payload.
      if (run.tenant !== null) {
        throw new PermanentError("This task can delete any user's file, so it cannot belong to a tenant.");
      }
      if (step === "delete") await storage.admin.delete(storageKey);
      if (step === "wait") run.followUp(sweep, { storageKey, step: "delete" }, verdictOptions(storageKey));
    },
  });
  return sweep as SweepTask<Type>;
}

/** Starts and stops sweeps. They belong to no tenant, so no tenant's mount can see, run or delete them. */
export class Sweeper {
  readonly #client: TaskClient;
  readonly #type: string;
  readonly #after: number;

  constructor(client: TaskClient, type: string, after: number) {
    this.#client = client;
    this.#type = type;
    this.#after = after;
  }

  async start(storageKey: string): Promise<void> {
    const options = { key: taskKey("timer", storageKey), ifExists: "keep", in: this.#after } as const;
    await this.#client.schedule(this.#type, { storageKey, step: "wait" }, options);
  }

  /** Once this resolves, the file will never be swept. It rejects if the sweep came first. */
  async keep(storageKey: string): Promise<void> {
    const payload: SweepPayload = { storageKey, step: "keep" };
    const verdict = await this.#client.schedule(this.#type, payload, verdictOptions(storageKey));
    if ((verdict.payload as SweepPayload).step !== "keep") {
      const message = "storageKey: was not confirmed in time, and is being deleted. Upload it again";
      throw new TRPCError({ code: "NOT_FOUND", message });
    }
    const timer = await this.#client.cancel({ type: this.#type, key: taskKey("timer", storageKey) });
    if (!timer || (timer.payload as SweepPayload).step === "keep") return;
    // A cancelled timer is kept longer than the verdict, and an operator can still run it. Make that harmless.
    await this.#client.update(timer.id, { payload }).catch((error: unknown) => {
      if (!(error instanceof DuelineError) || error.code !== "NOT_FOUND") throw error;
    });
  }
}

function verdictOptions(storageKey: string): { key: string; ifExists: "keep" } {
  return { key: taskKey("verdict", storageKey), ifExists: "keep" };
}
