// One app on all of the packages, for any release. `fill` stores tasks, and `work` schedules and runs more until its
// input ends.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createScheduler, defineTask } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createStorage, diskBucket } from "@dueline/storage";
import { createScheduledTasksRouter } from "@dueline/trpc-adapter";
import { createAdminHandler } from "@dueline/trpc-adapter/rest";
import { initTRPC } from "@trpc/server";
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

const bucket = diskBucket({ directory: process.env.UPLOADS, baseUrl: "http://127.0.0.1/uploads" });
const storage = createStorage({ bucket, contexts: { general: { types: ["text/plain"] } } });

const get = (handle, path) => handle(new Request(`http://127.0.0.1${path}`));
/** The ways to read a task by its id. */
const readers = {
  router(id) {
    const { procedure, router } = initTRPC.create();
    const tasks = createScheduledTasksRouter({ scheduler, procedure, tenant: () => "tenant-0" });
    return router({ tasks }).createCaller({}).tasks.byId({ id });
  },
  async rest(id) {
    return (
      await get(createAdminHandler({ scheduler, authorize: () => true }), `/admin/scheduler/${id}`)
    ).json();
  },
  async dashboard(id) {
    const handle = (await import("@dueline/dashboard")).createDashboard({ scheduler, authorize: () => true });
    assert.match(await (await get(handle, `/admin/tasks/tasks/${id}`)).text(), /<script/);
    return (await get(handle, `/admin/tasks/api/${id}`)).json();
  },
};

const commands = {
  async upload() {
    const body = "Stored before the upgrade";
    const file = { userId: "ann", fileName: "a.txt", mimeType: "text/plain", sizeBytes: body.length };
    const { uploadUrl, headers, storageKey, publicUrl } = await storage.requestUploadUrl(file);
    await bucket.handler(new Request(uploadUrl, { method: "PUT", headers, body }));
    await storage.confirmUpload({ userId: "ann", storageKey });
    console.log(publicUrl);
  },

  async download(url) {
    console.log(await (await bucket.handler(new Request(url))).text());
  },

  async read(way) {
    const { id } = await scheduler.forTenant("tenant-0").get({ type: "stored", key: "7" });
    console.log(JSON.stringify(await readers[way](id)));
  },

  async fill(count) {
    for (let batch = 0; batch < count / 1000; batch++) {
      const tasks = Array.from({ length: 1000 }, (_, n) => ({
        type: "stored",
        payload: n,
        key: batch === 0 ? String(n) : undefined,
        in: `${1 + n}d`,
      }));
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

await commands[process.argv[2]](process.argv[3]);
await scheduler.close();
