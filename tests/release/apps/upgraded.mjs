// One app, for two releases. `fill` stores tasks. `work` schedules and runs more until its input ends.
import { setTimeout as sleep } from "node:timers/promises";
import { createScheduler, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import pg from "pg";
import { z } from "zod";

const connectionString = process.env.DATABASE_URL;
const scheduler = createScheduler({
  store: postgresStore({ connectionString }),
  tasks: [
    defineTask("stored", { payload: z.number(), handler() {} }),
    defineTask("live", { handler: (_payload, run) => console.log(`ran ${run.taskId}`) }),
  ],
});

const commands = {
  async fill() {
    for (let batch = 0; batch < 1000; batch++) {
      const tasks = Array.from({ length: 1000 }, (_, n) => ({ type: "stored", payload: n, in: `${1 + n}d` }));
      await scheduler.forTenant(`tenant-${batch}`).scheduleMany(tasks);
    }
  },

  async digest() {
    const pool = new pg.Pool({ connectionString });
    const { rows } = await pool.query(
      `select count(*), sum(hashtext(concat_ws(' ', id, tenant, status, payload, next_run_at)))
       from dueline.tasks where type = 'stored'`,
    );
    console.log(rows[0].count, rows[0].sum);
    await pool.end();
  },

  async work() {
    await scheduler.start();
    process.stdin.resume();
    const produce = async () => {
      while (!process.stdin.readableEnded) {
        console.log(`accepted ${(await scheduler.schedule("live")).id}`);
        await sleep(10);
      }
    };
    await Promise.all([produce(), produce()]);
    while ((await scheduler.list({ type: "live", status: ["scheduled", "running"] })).total > 0)
      await sleep(50);
  },
};

await commands[process.argv[2]]();
await scheduler.close();
