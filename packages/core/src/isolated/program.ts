// What a child runs. It is text, which the child reads from its stdin, because an app that is bundled has no file of
// ours on disk. The text of a function would not do, since bundlers add calls to their own helpers to it.
//
// The child reads calls and aborts from descriptor 3. It answers on descriptor 4 with writes that block, so that a line
// logged just before a crash arrives, and a loop that logs cannot fill its memory. Descriptor 5 is the watchdog's.

/** Ends the child, and with it any program that it has started. */
const DIE = `
const die = () => process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");`;

/**
 * A thread, so that it acts even while the module is in an endless loop. The system closes the parent's end of its
 * socket however the parent dies. It tells the parent before it kills the process for passing `maxMemory`.
 */
const WATCHDOG = `${DIE}
const { maxMemory } = require("node:worker_threads").workerData;
const parent = new (require("node:net").Socket)({ fd: 5 }).on("error", die).on("close", die).resume();
if (maxMemory) setInterval(() => process.memoryUsage.rss() > maxMemory && parent.write("!", die), 20);
`;

/** Turns what the module returns, throws or logs into what V8 can serialize. */
const COPY = `
const PERMANENT = Symbol.for("dueline.PermanentError");
const permanent = (message) => Object.assign(new Error(message), { name: "PermanentError", [PERMANENT]: true });

// With a path, a part that cannot be sent is refused by name. Without one it is left out, as JSON would leave it.
function copy(value, path, errors, seen) {
  if (typeof value === "function" || typeof value === "symbol") {
    if (path) throw new Error(path + " is a " + typeof value);
    return undefined;
  }
  if (typeof value !== "object" || value === null) return value;
  if (types.isDate(value) || types.isRegExp(value) || types.isArrayBuffer(value) || ArrayBuffer.isView(value)) return value;
  if (seen.has(value)) return seen.get(value);
  const begin = (empty) => (seen.set(value, empty), empty);
  const part = (item, key) => copy(item, path && path + "." + key, errors, seen);
  if (value instanceof Error || types.isNativeError(value)) {
    const kind = [TypeError, RangeError, SyntaxError, ReferenceError].find((kind) => value instanceof kind) ?? Error;
    const error = begin(new kind());
    // An HTTP client's error holds its whole request, so of its other fields only the simple ones are kept.
    const fields = Object.fromEntries(Object.entries(value).filter(([, item]) => !item || /^(string|number|boolean)$/.test(typeof item)));
    for (const key of ["name", "message", "stack", "code", "cause", "errors"]) {
      if (key in value) fields[key] = copy(value[key], "", errors, seen);
    }
    errors.push([error, fields, PERMANENT in value]);
    return error;
  }
  if (typeof value.toJSON === "function") {
    const json = value.toJSON();
    if (json !== value) return begin(copy(json, path, errors, seen));
  }
  if (types.isMap(value) || types.isSet(value)) {
    const collection = begin(types.isMap(value) ? new Map() : new Set());
    for (const [index, item] of [...value].entries()) {
      if (types.isMap(value)) collection.set(...part(item, index));
      else collection.add(part(item, index));
    }
    return collection;
  }
  const object = begin(Array.isArray(value) ? new Array(value.length) : Object.create(null));
  for (const key of Object.keys(value)) object[key] = part(value[key], key);
  return object;
}
`;

const TALK = `${DIE}
// The module's own listeners for "exit" run first.
const quit = () => process.on("exit", die).exit();

function encode(message, path) {
  const errors = [];
  const body = serialize({ ...message, value: copy(message.value, path, errors, new Map()), errors });
  // The parent holds all of a message in its memory, which other runs need.
  if (body.length > 64 * 1024 * 1024) throw new Error("it is larger than 64 MiB");
  const length = Buffer.allocUnsafe(4);
  length.writeUInt32BE(body.length);
  return Buffer.concat([length, body]);
}

// If the value cannot be sent, this sends the message that "instead" makes of the reason.
function send(message, path, instead) {
  let bytes;
  try {
    bytes = encode(message, path);
  } catch (error) {
    bytes = encode(instead("cannot be sent to the parent process: " + error?.message), "");
  }
  try {
    for (let sent = 0; sent < bytes.length; ) sent += writeSync(4, bytes, sent);
  } catch {
    quit();
  }
}

function readExactly(length) {
  const bytes = Buffer.allocUnsafe(length);
  for (let read = 0; read < length; ) read += readSync(4, bytes, read, length - read, null) || quit();
  return bytes;
}

function listen(receive) {
  const requests = new Socket({ fd: 3 }).on("error", quit).on("end", quit);
  let chunks = [], held = 0, needed = 4;
  requests.on("data", (chunk) => {
    chunks.push(chunk);
    held += chunk.length;
    while (held >= needed) {
      const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      needed = 4 + bytes.readUInt32BE();
      if (held < needed) return;
      const body = bytes.subarray(4, needed);
      held -= needed;
      chunks = held > 0 ? [bytes.subarray(needed)] : [];
      needed = 4;
      receive(deserialize(body));
    }
  });
}
`;

const SERVE = `
const calls = new AsyncLocalStorage();
let current, work, memoryWhenLoaded, spent = false;

async function load() {
  try {
    const { default: exported } = await import(url);
    // A module that was compiled to CommonJS has its default export one level down.
    const found = exported?.default ?? exported;
    if (typeof found !== "function") throw new Error("its default export is not a function");
    memoryWhenLoaded = process.memoryUsage.rss();
    return found;
  } catch (cause) {
    // Node remembers a failed import, so only a new process can try again.
    spent = true;
    const message = "The isolated module " + path + " could not be loaded: " + (cause?.message ?? cause);
    throw Object.assign(new Error(message, { cause }), { name: "LoadFailed" });
  }
}

function contextFor(call) {
  const note = (message, instead) => void (call === current && send(message, "", instead));
  return {
    signal: call.controller.signal,
    log: (message, ...data) =>
      note({ kind: "log", value: [message, ...data] }, (why) => ({
        kind: "log",
        value: [typeof message === "string" ? message.slice(0, 10000) : "", { omitted: "It " + why }],
      })),
    progress(...value) {
      if (typeof value[0] === "number" && value[0] === call.progress) return;
      call.progress = value[0];
      note({ kind: "progress", value }, (why) => ({ kind: "progress", value: [{ omitted: "It " + why }] }));
    },
    write(value) {
      if (call !== current) throw new Error("write was called after the isolated module had returned.");
      send({ kind: "write", value }, "chunk", (why) => {
        throw permanent("The chunk " + why + ".");
      });
      // The parent checks the chunk, and waiting for its answer lets this throw just as step.write does.
      const refusal = deserialize(readExactly(readExactly(4).readUInt32BE()));
      if (refusal) throw (call.refusal = Object.assign(new Error(), refusal));
    },
  };
}

function end(call, kind, value) {
  if (call !== current) return;
  current = undefined;
  if (maxMemory) {
    const used = process.memoryUsage.rss();
    // The watchdog has yet to see this. Waiting for it makes passing the limit fail a quick call as it does a slow one.
    if (used > maxMemory) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
    // What this call leaves behind must not take the next one past the limit.
    spent ||= used - memoryWhenLoaded > (maxMemory - memoryWhenLoaded) / 4;
  }
  if (value && value === call.refusal) return send({ kind: "refused", spent });
  send({ kind, value, spent }, kind === "returned" ? "result" : "", (why) => ({
    kind: "threw",
    value: kind === "returned" ? permanent("The module's result " + why + ".") : new Error("The module's error " + why + "."),
    spent,
  }));
}

listen(async ({ input, abort }) => {
  if (abort) return current?.controller.abort(new DOMException(abort.message, abort.name));
  const call = (current = { controller: new AbortController() });
  send({ kind: "started" });
  try {
    work ??= await load();
    call.controller.signal.throwIfAborted();
    end(call, "returned", await calls.run(call, work, input, contextFor(call)));
  } catch (error) {
    end(call, "threw", error);
  }
});

// This hears of an unhandled rejection too, unless the module listens for those itself.
process.on("uncaughtException", (error) => {
  spent = true;
  if (current && (calls.getStore() ?? current) === current) return end(current, "threw", error);
  // It comes from something that an earlier call left running, so the present call may finish.
  console.error("The isolated module " + path + " threw after its call had ended:", error);
  if (!current) quit();
});
`;

/** The child's whole program. */
export function program(settings: { url: string; path: string; maxMemory: number | undefined }): string {
  return `(async ({ url, path, maxMemory }) => {
// A service manager signals every process of a service. The parent decides when its children stop.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
const { AsyncLocalStorage } = await import("node:async_hooks");
const { readSync, writeSync } = await import("node:fs");
const { Socket } = await import("node:net");
const { types } = await import("node:util");
const { deserialize, serialize } = await import("node:v8");
const { Worker } = await import("node:worker_threads");
// Node makes these global for a program on stdin, and an ES module that saw them would take itself for CommonJS.
for (const name of ["require", "module", "exports", "__filename", "__dirname"]) delete globalThis[name];
new Worker(${JSON.stringify(WATCHDOG)}, { eval: true, execArgv: [], env: {}, workerData: { maxMemory } }).unref();
${COPY}${TALK}${SERVE}})(${JSON.stringify(settings)});`;
}
