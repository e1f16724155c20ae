import { once } from "node:events";
import { PermanentError, type RunContext } from "@dueline/core";
import { until } from "@dueline/test-servers";
import { type App, openApp } from "../support/app";
import { setClock } from "../support/database";
import { hoursIn } from "../support/fixtures";
import { STOPS } from "../support/flow";

/** Does what a payload says. */
export async function act(text: string, run: RunContext): Promise<unknown> {
  run.log("Started", { text });
  run.progress({ done: 1, of: 2 });
  if (text === "fail") throw withPlainStack(new Error("The mail server refused"));
  if (text === "give up") throw withPlainStack(new PermanentError("No such address"));
  if (text === "snooze") run.snooze("1d");
  if (text === "hang") {
    await once(run.signal, "abort");
    throw run.signal.reason;
  }
  // Deaf to its signal, so that it keeps its lease even when it is cancelled.
  if (text === "stick") await new Promise(() => {});
  return { sent: text };
}

function withPlainStack(error: Error): Error {
  return Object.assign(error, { stack: `${error}\n    at handler (app.js:1:1)` });
}

/** Brings tasks and runs into every state. Each key says what its task is there for. A worker is left mid-run. */
export async function playStory(app: App, url: string): Promise<void> {
  await app.migrate();
  await setClock(url, hoursIn(0));
  await declareEarlier(url);
  await scheduleWaiting(app);
  await scheduleRecurring(app);
  await runToEachEnd(app);
  await interruptRuns(app, url);
  await app.tick({ types: ["email.send", "sms.send"] });
  await stopAtEachStep(app);
  await useTypeSettings(app);
  await leaveMidRound(app);
  await app.pauseType("sms.send");
  await app.schedule("sms.send", { text: "held" }, { key: "type-paused" });
  await app.schedule("email.send", { text: "due" }, { key: "due", priority: "urgent" });
  await app.schedule("email.send", { text: "late" }, { key: "will-expire", expiresAfter: "1h" });
  await leaveLeased(app);
}

/** An earlier version of the app has one schedule at another time, and one more, which the story's takes over from. */
async function declareEarlier(url: string): Promise<void> {
  const earlier = openApp(url, act, { earlier: true });
  await earlier.tick();
  await earlier.close();
  await setClock(url, hoursIn(0.1));
}

async function scheduleWaiting(app: App): Promise<void> {
  const labels = { name: "Zoë's reminder", description: "Two\nlines", createdBy: "user-1" };
  const text = `It's "quoted", \\ escaped and 🎉`;
  await app.schedule("email.send", { text, tags: ["a", "b"] }, { key: "future", in: "1d", ...labels });
  await app.schedule("email.send", { text: "no key" }, { in: "1d", priority: 0 });
  await app.schedule("email.send", { text: "debounced" }, { key: "debounced", in: "1d", maxWait: "2d" });
  await app.schedule("email.send", { text: "paused" }, { key: "paused", paused: true });
  await app.cancel((await app.schedule("email.send", { text: "never" }, { key: "cancelled" })).id);
  for (const tenant of ["red", "blue"]) {
    await app.forTenant(tenant).schedule("email.send", { text: tenant }, { key: "shared", in: "1d" });
  }
}

async function scheduleRecurring(app: App): Promise<void> {
  const payload = { text: "again" };
  await app.schedule("email.send", payload, { key: "cron", cron: "0 9 * * *", timezone: "America/New_York" });
  await app.schedule("email.send", payload, { key: "interval", every: "1h", at: hoursIn(0) });
  await app.schedule("email.send", payload, { key: "skips", every: "1h", at: hoursIn(1), missed: "skip" });
  await app.schedule("email.send", payload, { key: "limited", every: "2h", missed: "all", maxRuns: 3 });
  await app.schedule("email.send", payload, {
    key: "monthly",
    every: "1 month",
    at: "2026-01-31T09:00:00+01:00",
    timezone: "Europe/Berlin",
  });
  await app.schedule("email.send", payload, {
    key: "fortnightly",
    every: "2w",
    at: "2026-01-20T09:00:00+01:00",
    timezone: "Europe/Berlin",
  });
  await app.schedule("email.send", payload, {
    key: "bounded",
    cron: "@daily",
    at: hoursIn(24),
    until: hoursIn(96),
  });
}

async function runToEachEnd(app: App): Promise<void> {
  const retry = { maxRetries: 2, delay: "1d", backoff: "fixed", jitter: 0 } as const;
  await app.forTenant("red").schedule("sms.send", { text: "done" }, { key: "completed" });
  await app.schedule("email.send", { text: "fail" }, { key: "retrying", retry });
  await app.schedule("email.send", { text: "give up" }, { key: "failed" });
  await app.schedule("email.send", { text: "snooze" }, { key: "snoozed" });
  await app.schedule("email.send", { text: "hang" }, { key: "timed-out", timeout: "1s", retry });
  await app.schedule("email.send", { text: "old" }, { key: "expired", at: hoursIn(-2), expiresAfter: "1h" });
  const { id } = await app.schedule(
    "email.send",
    { text: "fail" },
    { key: "resumed", every: "1w", at: hoursIn(0), retry },
  );
  await app.tick();
  await app.pause(id);
  await app.resume(id);
}

async function interruptRuns(app: App, url: string): Promise<void> {
  const stopped = await app.start({ types: ["report.export"] });
  await startRun(app, "hang", "released");
  const cancelled = await startRun(app, "hang", "aborted");
  await app.cancel(cancelled);
  await until(async () => (await app.runs({ taskId: cancelled, status: "cancelled" })).total);
  await stopped.stop({ grace: 0 });
  await app.update({ type: "report.export", key: "released" }, { in: "1d" });

  const silent = await app.start({ types: ["report.export"] });
  const lost = await startRun(app, "stick", "lost");
  await app.pause(lost);
  // To the database, the worker has now said nothing for hours.
  await setClock(url, hoursIn(3.5));
  await app.tick({ types: ["sms.send"] });
  await until(async () => (await app.runs({ taskId: lost, status: "lost" })).total);
  await silent.stop({ grace: 0 });
}

/** Each order is left at another point of its handler, which is in `flow.ts`. */
async function stopAtEachStep(app: App): Promise<void> {
  const order = (key: string) => ({ type: "order.fulfil", key }) as const;
  for (const key of STOPS) await app.schedule("order.fulfil", { text: key }, { key: `order ${key}` });
  await app.send(order("order early"), "paid", { plan: "early", at: hoursIn(1) });
  await app.send(order("order waits"), "paid", { plan: 404 });
  await app.send(order("order paid"), "paid", { plan: "taken", at: hoursIn(2) }, { id: "webhook-1" });
  await app.schedule("order.fulfil", { text: "sleeps" }, { key: "order hurried" });
  await app.schedule(
    "order.fulfil",
    { text: "at once" },
    { key: "order weekly", every: "1w", at: hoursIn(3) },
  );
  await app.tick({ types: ["order.fulfil", "email.send"] });
  await app.runNow(order("order hurried"));
}

/** The type keeps no successes and has an `onFailure`, which the tick puts on record. */
async function useTypeSettings(app: App): Promise<void> {
  await app.schedule("invoice.send", { text: "done" }, { key: "forgotten" });
  await app.forTenant("red").schedule("invoice.send", { text: "give up" }, { key: "hooked" });
  await app.tick({ types: ["invoice.send"] });
}

/** Tenant a has had its turn, and its next task is older than b's. */
async function leaveMidRound(app: App): Promise<void> {
  await app.forTenant("a").schedule("feed.sync", { text: "a's first" });
  await app.tick({ types: ["feed.sync"] });
  await app.forTenant("a").schedule("feed.sync", { text: "a's second" }, { at: hoursIn(1) });
  await app.forTenant("b").schedule("feed.sync", { text: "b's first" }, { at: hoursIn(2) });
}

async function leaveLeased(app: App): Promise<void> {
  await app.start({ types: ["report.export"] });
  await startRun(app, "stick", "leased");
  await app.pause(await startRun(app, "stick", "leased-paused"));
  await app.update(await startRun(app, "stick", "leased-edited"), { payload: { text: "edited" }, in: "1h" });
  await app.cancel(await startRun(app, "stick", "leased-cancelled"));
  await startRun(app, "stick", "leased-debounced");
  await app.schedule(
    "report.export",
    { text: "later" },
    { key: "leased-debounced", in: "1d", maxWait: "2d" },
  );
}

/** Schedules a task, and waits until its run has reported its progress. */
async function startRun(app: App, text: string, key: string): Promise<string> {
  const { id } = await app.schedule("report.export", { text }, { key, timeout: "1d" });
  await until(async () => (await app.runs({ taskId: id })).runs[0]?.progress);
  return id;
}
