// The module that the tests isolate. Its input names what it should do.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

// The source cannot be imported without a loader, so this has the brand that any copy of the class has.
class PermanentError extends Error {
  name = "PermanentError";
  get [Symbol.for("dueline.PermanentError")]() {
    return true;
  }
}

const held = [];

function loop() {
  for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const ACTS = {
  pid: () => process.pid,
  echo: (value) => value,
  globals: () => [typeof require, typeof module, typeof __dirname, typeof process.send],
  async wait(milliseconds) {
    await sleep(milliseconds);
    return process.pid;
  },
  notes(_, { log, progress }) {
    log("Begun", { page: 1, password: "secret", error: new RangeError("Odd"), callback() {} });
    progress({ page: 1 });
    return { price: { toJSON: () => "1.50" }, link: new URL("file:///a") };
  },
  write(chunks, { write }) {
    for (const chunk of chunks) write(chunk);
  },
  throw({ permanent }) {
    const cause = Object.assign(new TypeError("The socket closed"), { code: "ECONNRESET" });
    const error = new (permanent ? PermanentError : Error)("No such page", { cause });
    throw Object.assign(error, { status: 404, code: 7, request: { send() {} } });
  },
  throwText: () => Promise.reject("just text"),
  returnFunction: () => ({ pages: [{ draw() {} }] }),
  returnHuge: () => Buffer.alloc(65 * 1024 * 1024),
  // It blocks the event loop as `while (true) {}` does, without taking a core from the other tests.
  loop(_, { log }) {
    const program = spawn("sleep", ["600"], { stdio: "ignore" });
    log("Looping", [process.pid, program.pid]);
    loop();
  },
  async heed(_, { signal, log }) {
    log("Waiting", [process.pid]);
    await once(signal, "abort");
    return signal.reason.name;
  },
  exit(_, { log }) {
    log("Last words");
    process.exit(0);
  },
  signal: (name) => sleep(process.kill(process.pid, name) && 60_000),
  abort: () => process.abort(),
  uncaught: () => new Promise(() => setImmediate(() => JSON.parse("{"))),
  fillHeap() {
    for (;;) held.push(new Array(100_000).fill(0.5));
  },
  fillBuffers() {
    for (;;) held.push(Buffer.alloc(1_000_000, 1));
  },
  hold(megabytes) {
    held.push(Buffer.alloc(megabytes * 1024 * 1024, 1));
    return process.pid;
  },
  makeGarbage() {
    for (let n = 0; n < 400; n++) held[n % 10] = new Array(100_000).fill(0.5);
    return "done";
  },
  leaveRejection() {
    void sleep(50).then(() => Promise.reject(new Error("A stray rejection, on purpose")));
    return process.pid;
  },
  leaveExit() {
    setImmediate(() => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      process.exit(1);
    });
    return process.pid;
  },
  leaveLoop() {
    process.nextTick(() => queueMicrotask(loop));
    return process.pid;
  },
};

export default function work([act, value], context) {
  return ACTS[act](value, context);
}
