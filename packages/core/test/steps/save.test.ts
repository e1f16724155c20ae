import type { DurableRun, StepContext } from "@dueline/core";
import { postgresStore } from "@dueline/core/postgres";
import { createDatabase, until } from "@dueline/test-servers";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { fail, gate, history, open, reaches } from "../scheduler/fixtures";
import { AT_ONCE, flow, NO_RETRY } from "./fixtures";

async function setUp(
  work: (step: StepContext, tx: pg.Client, attempt: number) => Promise<unknown>,
  config: Parameters<typeof flow>[1] = AT_ONCE,
) {
  const connectionString = await createDatabase();
  const connect = async () => {
    const client = new pg.Client(connectionString);
    await client.connect();
    onTestFinished(() => client.end());
    return client;
  };
  const app = await connect();
  await app.query("create table ledger (attempt int)");
  const { task } = flow(
    (run) =>
      run.step("book", async (step) => {
        const tx = await connect();
        await tx.query("begin");
        await tx.query("insert into ledger values ($1)", [run.attempt]);
        return work(step, tx, run.attempt);
      }),
    config,
  );
  const scheduler = open(postgresStore({ connectionString }), [task]);
  const { id } = await scheduler.schedule(task);
  const ledger = async () =>
    (await app.query("select attempt from ledger")).rows.map(({ attempt }) => attempt);
  return { scheduler, id, app, ledger };
}

test("a step that fails after its commit is finished, with the value that it saved", async () => {
  const { scheduler, ledger } = await setUp(async (step, tx) => {
    await step.save(tx, "saved");
    await tx.query("commit");
    fail();
  });
  await scheduler.tick();
  expect([await ledger(), await history(scheduler)]).toMatchObject([
    [1],
    [{ status: "failed" }, { result: "saved" }],
  ]);
});

test("a step whose transaction rolls back is taken again, even if it returns", async () => {
  const { scheduler, ledger } = await setUp(async (step, tx, attempt) => {
    await step.save(tx, attempt);
    await tx.query(attempt === 1 ? "rollback" : "commit");
    return "ignored";
  });
  await scheduler.tick();
  expect([await ledger(), await history(scheduler)]).toMatchObject([
    [2],
    [{ error: { message: expect.stringMatching(/"book".*did not commit/) } }, { result: 2 }],
  ]);
});

test("a run that is over cannot save, so its write does not happen beside the retry's", async () => {
  const [retried, refused] = [gate(), gate()];
  const { scheduler, ledger } = await setUp(
    async (step, tx, attempt) => {
      if (attempt === 1) await retried.reached;
      else void retried.wait();
      await step.save(tx).then(
        () => tx.query("commit"),
        () => tx.query("rollback").then(refused.wait),
      );
    },
    { ...AT_ONCE, timeout: "2s" },
  );
  await scheduler.tick();
  await refused.reached;
  expect(await ledger()).toHaveLength(1);
});

test("an event that is sent in a transaction counts only if that commits", async () => {
  const { scheduler, id, app } = await setUp(async () => {});
  for (const end of ["rollback", "commit"]) {
    await app.query("begin");
    expect((await scheduler.send(id, "go", end, { tx: app, id: "once" })).duplicate).toBe(false);
    await app.query(end);
  }
  expect((await scheduler.send(id, "go", 1, { id: "once" })).duplicate).toBe(true);
});

/** Runs a handler that fails until it has raced three times. `commit` saves a step, with the result "saved". */
async function winnersOf(
  race: (
    run: DurableRun,
    commit: (step: StepContext) => Promise<void>,
    won: (name: string) => void,
  ) => unknown,
) {
  const connectionString = await createDatabase();
  const tx = new pg.Client(connectionString);
  await tx.connect();
  onTestFinished(() => tx.end());
  const commit = async (step: StepContext) => {
    await tx.query("begin");
    await step.save(tx, "saved");
    await tx.query("commit");
  };
  const winners: string[] = [];
  const { task } = flow(
    async (run) => {
      await race(run, commit, (name) => winners.push(name));
      if (winners.length < 3) fail();
    },
    { retry: { maxRetries: 5, delay: 0 } },
  );
  const scheduler = open(postgresStore({ connectionString }), [task]);
  await scheduler.schedule(task);
  await scheduler.tick();
  return winners;
}

test.each([
  ["returns", () => "saved"],
  ["throws", () => fail()],
])("a step that is saved but still at work loses a race on every pass, if it then %s", async (_, end) => {
  const [committed, decided] = [gate(), gate()];
  const winners = await winnersOf(async (run, commit, won) => {
    const saved = run.step("saved", async (step) => {
      await commit(step);
      void committed.wait();
      return decided.reached.then(end);
    });
    won(await Promise.race([saved, run.step("plain", () => committed.reached.then(() => "plain"))]));
    void decided.wait();
    await saved;
  });
  expect(winners).toEqual(["plain", "plain", "plain"]);
});

test("a step that was saved in a run that then failed wins on every pass a race that it wins once", async () => {
  const decided = gate();
  const winners = await winnersOf(async (run, commit, won) => {
    const saved = run.step("saved", (step) => commit(step).then(() => fail()));
    if (run.attempt === 1) await saved;
    const plain = run.step("plain", () => decided.reached.then(() => "plain"));
    won(await Promise.race([plain, saved]));
    void decided.wait();
    await plain;
  });
  expect(winners).toEqual(["saved", "saved", "saved"]);
});

test("a saved step is retried if the store refuses its turn in a later run", async () => {
  const { scheduler, id, app } = await setUp(
    async (step, tx) => {
      await step.save(tx, "saved");
      await tx.query("commit");
      await tx.query("alter table dueline.steps add constraint refuses check (turn is null)");
      fail();
    },
    { retry: { maxRetries: 1000, delay: 0 } },
  );
  await scheduler.start();
  await until(async () => (await history(scheduler)).filter(({ status }) => status === "failed").length > 1);
  await app.query("alter table dueline.steps drop constraint refuses");
  await reaches(scheduler, id, "completed");
});

test("saves that keep the task locked for long in all are not blamed on one another", async () => {
  const connectionString = await createDatabase();
  const pool = new pg.Pool({ connectionString, max: 30 });
  onTestFinished(() => pool.end());
  const { task } = flow(
    (run) =>
      Promise.all(
        Array.from({ length: 110 }, (_, n) =>
          run.step(`book ${n}`, async (step) => {
            const tx = await pool.connect();
            await tx.query("begin");
            await step.save(tx, n);
            await tx.query("select pg_sleep(0.1); commit");
            tx.release();
          }),
        ),
      ),
    NO_RETRY,
  );
  const scheduler = open(postgresStore({ connectionString }), [task]);
  await scheduler.schedule(task);
  await scheduler.tick({ budget: "55s" });
  expect(await history(scheduler)).toMatchObject([{ result: Array.from({ length: 110 }, (_, n) => n) }]);
});
