import { setTimeout as sleep } from "node:timers/promises";
import { DuelineError, defineTask, PermanentError } from "@dueline/core";
import { until } from "@dueline/test-servers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { history, NEVER_POLL, open, STORES, storage } from "../scheduler/fixtures";

const ACTS = [
  "send",
  "send",
  "pause",
  "resume",
  "runNow",
  "resetRetries",
  "cancel",
  "replay",
  "reprioritise",
  "rewrite",
] as const;
const WAITS = 3;

// The model: a task takes, in order and once each, the events that it was sent, and no step of a journal succeeds twice.
test.each(STORES)(
  "on %s, sends, edits, cancels and replays race waits and lose nothing",
  async (kind) => {
    const [succeeded, failed] = [[] as string[], new Set<string>()];
    const child = defineTask("child", { handler() {} });
    const flow = defineTask("flow", {
      payload: z.number(),
      async handler(version, run) {
        const got = [];
        for (let n = 0; n < WAITS; n++) {
          await run.step(`work ${n}`, ({ idempotencyKey }) => {
            if (n === 1 && failed.size < failed.add(run.taskId).size) throw new PermanentError("once");
            succeeded.push(idempotencyKey);
          });
          const [event] = await Promise.all([
            run.waitFor(`wait ${n}`, { event: "e" }),
            run.join(`join ${n}`, [{ type: child }]),
            run.sleep(`nap ${n}`, 2),
          ]);
          got.push(event?.data);
        }
        await run.waitFor("finish");
        return { version, got };
      },
    });
    const connect = await storage(kind);
    const store = connect();
    const [client, ...workers] = [store, connect(), connect()].map((each) => open(each, [flow, child]));
    for (const worker of workers) await worker.start(NEVER_POLL);
    const unlessFinished = (error: unknown) =>
      error instanceof DuelineError && error.code === "CONFLICT" ? false : Promise.reject(error);

    async function story(acts: [(typeof ACTS)[number], number][], tenant: string) {
      const view = client!.forTenant(tenant);
      const { id } = await view.schedule(flow, 0);
      const model = { sent: 0, version: 0 };
      const send = async () => (await view.send(id, "e", model.sent)) && model.sent++;
      const special = {
        send,
        replay: () => view.replay(),
        reprioritise: () => view.update(id, { priority: model.sent % 10 }),
        rewrite: () => view.update(id, { payload: ++model.version }),
      };
      for (const [act, pause] of acts) {
        await (act in special ? special[act as "send"]() : view[act as "pause"](id)).catch(unlessFinished);
        if (pause > 0) await sleep(pause);
      }
      // From here it is given only what it says that it needs, so a wake that was lost would leave it waiting.
      await until(
        async () => {
          const { reason, step } = await view.explain(id);
          // A task that was paused in mid-run can end before it is resumed.
          if (reason === "paused") await view.resume(id).catch(unlessFinished);
          if (reason === "failed" || reason === "cancelled") await view.runNow(id).catch(unlessFinished);
          if (reason !== "waiting_for_event") return reason === "completed";
          const unread = await store.transact(({ journal }) => journal!.unread([id], []));
          const event = step === "finish" ? step : "e";
          if (unread.some(({ name }) => name === event)) return false;
          await (event === "e" ? send() : view.send(id, event)).catch(unlessFinished);
          return false;
        },
        { timeout: 50_000 },
      );
      const { version, got } = (await history(view, id)).at(-1)!.result as { version: number; got: number[] };
      const first = model.version === 0 ? 0 : got[0]!;
      expect({ version, got }).toEqual({ version: model.version, got: [first, first + 1, first + 2] });
    }

    const scripts = fc.array(fc.tuple(fc.constantFrom(...ACTS), fc.constantFrom(0, 0, 1, 5, 20)), {
      minLength: 5,
      maxLength: 25,
    });
    await Promise.all(
      fc.sample(scripts, { seed: 1, numRuns: 30 }).map((acts, index) => story(acts, `${index}`)),
    );
    expect(succeeded.length).toBe(new Set(succeeded).size);
    await until(async () => (await client!.list({ enabled: true })).total === 0);
  },
  120_000,
);
