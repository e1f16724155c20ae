import { createScheduler, defineContract } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createDatabase } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { RELEASED } from "./support/releases";

test.each(RELEASED)(
  "a worker of $release runs a contract's task, and leaves its onFailure to today's",
  async ({ core }) => {
    const [connectionString, told] = [await createDatabase(), [] as (string | null)[]];
    const task = defineContract("import").implement({
      handler() {},
      onFailure: (_, run) => told.push(run.tenant),
    });
    const today = createScheduler({ store: postgresStore({ connectionString }), tasks: [task] });
    const released = core.createScheduler({
      store: core.postgresStore({ connectionString }),
      tasks: [core.defineTask("import", { handler() {} })],
    });
    onTestFinished(async () => void (await Promise.all([today.close(), released.close()])));
    const view = today.forTenant("a");
    await view.cancel(await view.schedule(task));
    await view.schedule(task);
    expect((await released.tick()).runs.succeeded).toBe(1);
    expect((await today.list({ enabled: true })).tasks).toMatchObject([
      { type: "dueline.on-failure:import" },
    ]);
    await today.tick();
    expect(told).toEqual(["a"]);
  },
);
