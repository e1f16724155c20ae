import { spawn } from "node:child_process";
import { once } from "node:events";
import { createDatabase, until } from "@dueline/test-servers";
import pg from "pg";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { claim, HOUR, handled } from "../../../packages/core/src/testing/conformance/fixtures";
import { readFixtures } from "../../compatibility/support/fixtures";
import { bundle } from "./support/bundle";
import { openApp } from "./support/freezing-app";
import type { Freezing } from "./support/freezing-main";
import { outlast } from "./support/rig";

const program = await bundle("freezing-main");
// Each waits ten seconds for the server, and does next to nothing meanwhile.
vi.setConfig({ maxConcurrency: 20, testTimeout: 120_000 });

type App = ReturnType<typeof openApp>;
interface Point extends Omit<Freezing, "url"> {
  /** The payloads of the jobs that it finds. */
  jobs?: string[];
  prepare?(app: App): Promise<unknown>;
}

const RUN_RECORDED: Point["at"] = ["insert into \\S+runs", "commit"];
const POINTS: Record<string, Point> = {
  "settling under a lock": { does: "work", jobs: ["follow"], at: RUN_RECORDED },
  "storing a join": { does: "work", jobs: ["join"], at: ["insert into \\S+children", "commit"] },
  "the app's transaction, after step.save": { does: "work", jobs: ["save", "", ""] },
  "recovering a lease": {
    does: "work",
    jobs: [""],
    prepare: ({ store }) => claim(store, { types: [handled("job")], duration: 1 }),
    at: RUN_RECORDED,
  },
  "storing a declared schedule": { does: "work", declares: true, at: ["insert_or_lock_tasks", "commit"] },
  pruning: {
    does: "prune",
    jobs: [""],
    prepare: ({ scheduler }) => scheduler.cancelMany({ type: "job" }),
    at: ["gone_tasks", "commit"],
  },
  "a bulk action": { does: "pauseMany", jobs: ["", ""], at: ["set payload", "commit"] },
  migrating: { does: "migrate", at: ["access exclusive", "commit"] },
  "sending a long statement": { does: "edit", jobs: [""], at: ["set payload", "statement"] },
  "reading a long answer": {
    does: "lockWhole",
    jobs: Array(6).fill("x".repeat(990_000)),
    at: ["with recursive wanted", "answer"],
  },
};

test.concurrent.for(Object.entries(POINTS))(
  "the others go on when a process freezes in %s",
  async ([, { jobs = [], prepare, ...freezing }], { expect, onTestFinished }) => {
    const url = await createDatabase();
    const app = openApp(url, { declares: freezing.declares });
    const { scheduler } = app;
    const observer = new pg.Client(url);
    await observer.connect();
    if (freezing.does === "migrate") await observer.query(readFixtures().at(-1)!.migrations);
    for (const [key, payload] of jobs.entries()) await scheduler.schedule("job", payload, { key: `${key}` });
    await prepare?.(app);

    const child = spawn(process.execPath, [program, JSON.stringify({ ...freezing, url })], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(async () => {
      child.kill("SIGKILL");
      await Promise.all([scheduler.close({ grace: 0 }), observer.end()]);
    });
    await once(child.stdout, "data");
    const holding =
      "select from pg_stat_activity where datname = current_database() and backend_xid is not null";
    expect((await observer.query(holding)).rowCount, "transactions that hold locks").toBeGreaterThan(0);

    await scheduler.start({ pollInterval: 500 });
    const succeeds = (call: Promise<unknown>) =>
      call.then(Boolean, (error) => error.code !== "CONFLICT" && Promise.reject(error));
    if (freezing.does === "prune") await until(() => succeeds(scheduler.runNow({ type: "job", key: "0" })));
    await until(
      async () =>
        (await scheduler.list({ type: "job", status: "completed", limit: 1 })).total === jobs.length,
    );
    if (freezing.declares) await until(async () => (await scheduler.list({ type: "nightly" })).total === 1);
    expect(child.exitCode).toBeNull();
  },
);

describe("the app's transaction", () => {
  async function setUp() {
    const url = await createDatabase();
    const [tx, admin] = [new pg.Client(url).on("error", () => {}), new pg.Client(url)];
    await Promise.all([tx.connect(), admin.connect()]);
    onTestFinished(() => Promise.all([tx.end(), admin.end()]).then(() => {}));
    const idleTimeout = async () =>
      (await tx.query("show idle_in_transaction_session_timeout")).rows[0]
        .idle_in_transaction_session_timeout;
    function open(connectionString = url) {
      const app = openApp(connectionString);
      onTestFinished(() => app.scheduler.close());
      return app;
    }
    return { url, tx, admin, idleTimeout, open };
  }

  test("is ended only if it has saved a step under a lease that has lapsed, and its settings are left alone", async () => {
    const { tx, admin, idleTimeout, open } = await setUp();
    const { store, scheduler } = open();
    const [alive, lapsed] = [await scheduler.schedule("job", ""), await scheduler.schedule("job", "")];
    const lease = async (duration: number) => ({
      id: (await claim(store, { types: [handled("job")], limit: 1, duration })).lease,
      duration,
    });
    const [long, short] = [await lease(HOUR), await lease(1)];
    await tx.query("begin");
    await store.transact((session) => session.lock([{ id: alive.id }]), { tx, lease: long });
    await scheduler.cancel(lapsed.id, { tx });
    await outlast(admin, 1100);
    expect([await store.endStalled?.(), await idleTimeout()]).toEqual([[], "0"]);

    await store.transact((session) => session.lock([{ id: lapsed.id }]), { tx, lease: short });
    const { pid } = (await tx.query("select pg_backend_pid() as pid")).rows[0];
    expect(await store.endStalled?.()).toEqual([pid]);
    await expect(tx.query("commit")).rejects.toThrow();
  });

  test("is not ended once it has committed, however many were stalled with it", async () => {
    const { url, admin, open } = await setUp();
    const { store, scheduler } = open();
    const sessions = Array.from({ length: 8 }, () => new pg.Client(url).on("error", () => {}));
    onTestFinished(() => Promise.all(sessions.map((tx) => tx.end())).then(() => {}));
    for (const tx of sessions) {
      const { id } = await scheduler.schedule("job", "");
      const { lease } = await claim(store, { types: [handled("job")], duration: 1 });
      await tx.connect();
      await tx.query("begin");
      await store.transact((session) => session.lock([{ id }]), { tx, lease: { id: lease, duration: 1 } });
    }
    await outlast(admin, 1100);
    const ending = store.endStalled?.();
    await Promise.race(sessions.map((tx) => once(tx, "error")));
    await outlast(admin, 200);

    // Their process wakes, and its pool lends out the connections that still work.
    const answering = (statement: string) =>
      Promise.all(sessions.map((tx) => tx.query(statement).then(Boolean, () => false)));
    const committed = await answering("commit");
    expect(await ending).toHaveLength(committed.filter((has) => !has).length);
    expect(await answering("select")).toEqual(committed);
  });

  test("gets an idle timeout, and never a longer one, if the store's role could not end it", async () => {
    const { url, tx, admin, idleTimeout, open } = await setUp();
    const asWorker = Object.assign(new URL(url), { username: `worker_${admin.database}` });
    await admin.query(
      `create role "${asWorker.username}" login; grant create on database "${admin.database}" to "${asWorker.username}"`,
    );
    const { store } = open(asWorker.href);
    const lease = { id: crypto.randomUUID(), duration: HOUR };
    for (const [own, expected] of [
      ["0", "1h"],
      ["2h", "1h"],
      ["30min", "30min"],
    ]) {
      await tx.query(`set idle_in_transaction_session_timeout = '${own}'`);
      await tx.query("begin");
      await store.transact(async () => {}, { tx, lease });
      expect(await idleTimeout()).toBe(expected);
      await tx.query("commit");
      expect(await idleTimeout()).toBe(own);
    }
  });
});
