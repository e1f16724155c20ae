import { setTimeout as sleep } from "node:timers/promises";
import { defineTask, type RunContext } from "@dueline/core";
import type pg from "pg";
import { z } from "zod";
import type { Ledger } from "./ledger";

/** What a handler is to do, in this order. */
const script = z.object({
  version: z.number().optional(),
  /** Only makes the payload large. */
  padding: z.string().optional(),
  /** Blocks the event loop until this gate opens. */
  blockUntil: z.string().optional(),
  /** Blocks it for this long. */
  blockFor: z.number().optional(),
  /** Holds a connection of the shared pool for the rest of the run. */
  holdsConnection: z.boolean().optional(),
  /** Waits for this gate. */
  gate: z.string().optional(),
  /** Leaves the gate when its signal aborts. */
  heedsSignal: z.boolean().optional(),
  ms: z.number().optional(),
  killsProcess: z.boolean().optional(),
  neverReturns: z.boolean().optional(),
  followsUp: z.boolean().optional(),
});

export type Script = z.infer<typeof script>;

function block(duration: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, duration);
}

export function defineTasks(ledger: Ledger, pool?: pg.Pool) {
  async function handler(steps: Script, run: RunContext): Promise<{ pid: number }> {
    const { taskId, id: runId, idempotencyKey } = run;
    const scheduledFor = run.scheduledFor.getTime();
    const fields = { taskId, runId, idempotencyKey, scheduledFor, version: steps.version };
    ledger.write({ event: "start", ...fields });
    if (steps.gate || steps.neverReturns) {
      run.signal.addEventListener("abort", () => ledger.write({ event: "aborted", ...fields }));
    }
    while (steps.blockUntil && !ledger.isOpen(steps.blockUntil)) block(20);
    if (steps.blockFor) block(steps.blockFor);
    const connection = steps.holdsConnection ? await pool?.connect() : undefined;
    while (steps.gate && !ledger.isOpen(steps.gate)) {
      await sleep(25, undefined, steps.heedsSignal ? { signal: run.signal } : {});
    }
    if (steps.ms) await sleep(steps.ms);
    if (steps.killsProcess) process.kill(process.pid, "SIGKILL");
    if (steps.neverReturns) await new Promise(() => {});
    if (steps.followsUp) run.followUp(sequel, {});
    connection?.release();
    ledger.write({ event: "end", ...fields });
    return { pid: process.pid };
  }

  const sequel = defineTask("sequel", { payload: script, handler });
  return [
    defineTask("work", { payload: script, handler }),
    defineTask("limited", { payload: script, concurrency: 2, handler }),
    sequel,
  ];
}
