import { writeSync } from "node:fs";
import type { Socket } from "node:net";
import pg from "pg";
import { openApp } from "./freezing-app";

// Does one thing, and stops its own process at a point where it holds locks.

export interface Freezing {
  url: string;
  does: keyof typeof ACTIONS;
  declares?: boolean;
  /** A pattern for a statement, and when to stop: before its transaction's commit, or halfway through it or its answer. */
  at?: [statement: string, when: "commit" | "statement" | "answer"];
}

const { url, does, declares, at }: Freezing = JSON.parse(process.argv[2] ?? "");
const { store, scheduler } = openApp(url, { declares, saved: freeze });
const jobs = async () => (await scheduler.list({ type: "job" })).tasks.map(({ id }) => ({ id }));

const ACTIONS = {
  work: () => scheduler.start(),
  migrate: () => scheduler.migrate(),
  prune: () => scheduler.prune({ olderThan: 0 }),
  pauseMany: () => scheduler.pauseMany({ type: "job" }),
  edit: () => scheduler.update({ type: "job", key: "0" }, { payload: "x".repeat(500_000) }),
  lockWhole: () => jobs().then((ids) => store.transact((session) => session.lock(ids))),
};

function freeze(): void {
  writeSync(1, "frozen");
  process.kill(process.pid, "SIGSTOP");
}

function freezeHalfway(socket: Socket): void {
  const write = socket.write.bind(socket);
  socket.write = (bytes: Buffer) => {
    if (bytes.length < 100_000) return write(bytes);
    socket.write = () => true;
    return write(bytes.subarray(0, 1000), freeze);
  };
}

const armed = new WeakSet<pg.Client>();
const locking = new WeakSet<pg.Client>();
pg.Client.prototype.query = new Proxy(pg.Client.prototype.query, {
  apply(query, client: pg.Client, args) {
    const text: string = args[0].text ?? args[0];
    const matches = at !== undefined && new RegExp(at[0]).test(text);
    if (/for no key update/.test(text)) locking.add(client);
    if (matches && at[1] === "commit") armed.add(client);
    if (matches && at[1] === "statement") freezeHalfway(client.connection.stream as Socket);
    if (armed.has(client) && text.endsWith("; commit")) freeze();
    const answer = Reflect.apply(query, client, args);
    if (matches && at[1] === "answer" && locking.has(client)) freeze();
    return answer;
  },
});

await ACTIONS[does]();
