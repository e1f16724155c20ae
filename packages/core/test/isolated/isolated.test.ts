import { getEventListeners } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineTask, PermanentError } from "@dueline/core";
import { type IsolatedOptions, isolated } from "@dueline/core/isolated";
import { until } from "@dueline/test-servers";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { openOn } from "../scheduler/fixtures";

const WORK = new URL("./work.js", import.meta.url);
const payload = z.array(z.unknown());
const noRetry = { maxRetries: 0 };

/** A pool of one process, and a way to call it with no scheduler. */
function pool(options?: IsolatedOptions) {
  const work = isolated<unknown, never>(WORK, { maxProcesses: 1, ...options });
  return (act: string, value?: unknown, caller?: object) =>
    work([act, value], { signal: new AbortController().signal, ...caller });
}

function isGone(pid: number) {
  try {
    process.kill(pid, 0);
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (error) {
    return Object(error).code === "ESRCH";
  }
}

/** Keeps what children write to stderr out of the test's output. */
function catchStderr() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([chunk]) => chunk).join("");
}

describe("a call", () => {
  test("is a handler or a step's work, and its notes and result reach the run", async () => {
    const work = isolated(WORK);
    const whole = defineTask("whole", { payload, handler: work });
    const stepped = defineTask("stepped", {
      handler: (_, run) => run.step("echo", (step) => work(["echo", new Date(5)], step)),
    });
    const scheduler = await openOn("memory", [whole, stepped]);
    await scheduler.schedule(whole, ["notes"]);
    await scheduler.schedule(stepped);
    await scheduler.tick();
    expect((await scheduler.runs({ type: "whole" })).runs).toMatchObject([
      {
        status: "succeeded",
        result: { price: "1.50", link: "file:///a" },
        progress: { page: 1 },
        logs: [{ message: "Begun", data: { page: 1, password: "(hidden)", error: { name: "RangeError" } } }],
      },
    ]);
    expect((await scheduler.runs({ type: "stepped" })).runs).toMatchObject([
      { result: new Date(5).toJSON() },
    ]);
  });

  test("carries any plain value there and back, whatever its size", async () => {
    const call = pool();
    const values = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
    await fc.assert(
      fc.asyncProperty(values, fc.nat(150_000), async (value, size) => {
        const sent = [value, Buffer.alloc(size, size)];
        const [back, bytes]: [unknown, Buffer] = await call("echo", sent);
        expect([back, bytes.equals(sent[1] as Buffer)]).toEqual([value, true]);
      }),
      { seed: 1, numRuns: 100 },
    );
    expect(await call("globals")).toEqual(Array(4).fill("undefined"));
  });

  test("refuses by name what cannot cross, and the process lives on", async () => {
    const call = pool();
    const pid = await call("pid");
    for (const [act, value, message] of [
      ["echo", { to: new URL("file:///a") }, "input.1.to is an instance of URL"],
      ["echo", [() => {}], "input.1.0 is a function"],
      ["returnFunction", null, "result.pages.0.draw is a function"],
      ["returnHuge", null, "larger than 64 MiB"],
    ] as const) {
      const error = await call(act, value).catch((error) => error);
      expect([error instanceof PermanentError, error.message]).toEqual([
        true,
        expect.stringContaining(message),
      ]);
    }
    expect(await call("pid")).toBe(pid);
  });

  test.each([true, false])(
    "keeps an error's message, stack, cause and permanence (%s)",
    async (permanent) => {
      const call = pool();
      const error = await call("throw", { permanent }).catch((error) => error);
      expect(error).toMatchObject({ message: "No such page", status: 404, code: 7 });
      expect(error.stack).toContain("work.js");
      expect(error instanceof PermanentError).toBe(permanent);
      expect(error.cause).toBeInstanceOf(TypeError);
      expect(error.cause.code).toBe("ECONNRESET");
      await expect(call("throwText")).rejects.toBe("just text");
    },
  );

  test("writes through its step, and stops at the chunk that the step refuses", async () => {
    const call = pool();
    const [written, refusal] = [[] as unknown[], new Error("Not text")];
    const write = (chunk: unknown) => {
      if (typeof chunk !== "string") throw refusal;
      written.push(chunk);
    };
    await expect(call("write", ["a", "b", 3, "d"], { write })).rejects.toBe(refusal);
    expect(written).toEqual(["a", "b"]);
    await expect(call("write", ["a"])).rejects.toThrow("write: only a step writes");
  });
});

describe("a process that fails", () => {
  test("fails only its own run, says how, and costs no lease", async () => {
    catchStderr();
    const failures = [
      [["exit"], "ProcessExited", "exited with code 0"],
      [["signal", "SIGSEGV"], "ProcessCrashed", "crashed with SIGSEGV"],
      [["signal", "SIGKILL"], "ProcessCrashed", "killed with SIGKILL"],
      [["abort"], "ProcessCrashed", "crashed with SIGABRT"],
      [["uncaught"], "SyntaxError", "JSON"],
      [["fillHeap"], "OutOfMemory", "maxMemory of 160 MB"],
      [["fillBuffers"], "OutOfMemory", "maxMemory of 160 MB"],
      [["hold", 160], "OutOfMemory", "maxMemory of 160 MB"],
    ] as const;
    const handler = isolated(WORK, { maxProcesses: 2, maxMemory: "160MB" });
    const task = defineTask("work", { payload, retry: noRetry, handler });
    const scheduler = await openOn("postgres", [task]);
    const expected = [];
    for (const [input, name, message] of failures) {
      const [bad, good] = [
        await scheduler.schedule(task, [...input]),
        await scheduler.schedule(task, ["wait", 50]),
      ];
      expected.push(
        { taskId: bad.id, status: "failed", error: { name, message: expect.stringContaining(message) } },
        { taskId: good.id, status: "succeeded" },
      );
    }
    await scheduler.tick({ budget: "50s" });
    const { runs } = await scheduler.runs();
    expect(runs).toHaveLength(expected.length);
    expect(expected.map(({ taskId }) => runs.find((run) => run.taskId === taskId))).toMatchObject(expected);
    expect(runs.flatMap(({ logs }) => logs)).toMatchObject([{ message: "Last words" }]);
  });

  test("is known to have filled Node's own heap", async () => {
    const stderr = catchStderr();
    vi.stubEnv("NODE_OPTIONS", "--max-old-space-size=40");
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(pool()("fillHeap")).rejects.toThrow("ran out of memory: it passed Node's limit on the heap");
    expect(stderr()).toContain("heap out of memory");
  });

  test("is not killed for garbage, nor for what earlier calls hold", async () => {
    const call = pool({ maxMemory: "200MB" });
    expect(await call("makeGarbage")).toBe("done");
    expect(await call("hold", 90)).not.toBe(await call("hold", 90));
  });

  test("names a module that cannot load, and loads it once it is mended", async () => {
    const folder = mkdtempSync(join(tmpdir(), "dueline isolated #"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "wörk.cjs");
    const work = isolated(file, { maxProcesses: 1 });
    const call = () => work(2, { signal: new AbortController().signal });
    await expect(call()).rejects.toThrow(`${file} could not be loaded: Cannot find module`);
    for (const [code, message] of [
      ["const = 1", "could not be loaded: Unexpected token"],
      ["exports.work = () => {}", "its default export is not a function"],
      ["process.exit(3)", "exited with code 3"],
    ] as const) {
      writeFileSync(file, code);
      await expect(call()).rejects.toThrow(message);
    }
    writeFileSync(file, "exports.__esModule = true; exports.default = (n) => n * 2");
    expect(await call()).toBe(4);
  });

  test.each(["leaveRejection", "leaveExit", "leaveLoop"])(
    "after its call (%s) spares the next",
    async (act) => {
      catchStderr();
      const call = pool();
      const [first] = await Promise.all([call(act), call("wait", 200)]);
      await until(() => isGone(first));
    },
  );
});

describe("an abort", () => {
  test.each(["timed_out", "cancelled"])("kills an endless loop and what it started (%s)", async (status) => {
    const work = isolated(WORK, { maxProcesses: 1 });
    let pids: number[] | undefined;
    const task = defineTask("work", {
      payload,
      retry: noRetry,
      handler: (input, { signal }) =>
        work(input, { signal, log: (_: string, data: number[]) => (pids = data) } as never),
    });
    const scheduler = await openOn("memory", [task]);
    // A process that is ready begins the loop well within the timeout.
    await work(["pid"], { signal: new AbortController().signal });
    const stuck = await scheduler.schedule(task, ["loop"], status === "timed_out" ? { timeout: "1s" } : {});
    await scheduler.start();
    await until(() => pids);
    const next = await scheduler.schedule(task, ["pid"]);
    if (status === "cancelled") await scheduler.cancel(stuck.id);
    await until(async () => (await scheduler.get(next.id))?.status === "completed");
    await until(() => pids?.every(isGone));
    expect((await scheduler.runs({ taskId: stuck.id })).runs).toMatchObject([{ status }]);
  });

  test("reaches a module that listens, and takes a waiting call out of the queue", async () => {
    const call = pool();
    const [running, waiting] = [new AbortController(), new AbortController()];
    const log = vi.fn();
    const heeding = call("heed", null, { signal: running.signal, log });
    const queued = call("exit", null, { signal: waiting.signal, log });
    waiting.abort(new Error("Too late"));
    await expect(queued).rejects.toThrow("Too late");
    await expect(call("exit", null, { signal: waiting.signal })).rejects.toThrow("Too late");
    const [, [pid]] = await until(() => log.mock.calls[0]);
    running.abort(new DOMException("Slow", "TimeoutError"));
    expect(await heeding).toBe("TimeoutError");
    expect(await call("pid")).not.toBe(pid);
    expect([isGone(pid), log.mock.calls.length]).toEqual([true, 1]);
  });
});

describe("the pool", () => {
  test("has at most maxProcesses, and replaces one after maxRuns or when it is idle", async () => {
    const wide = pool({ maxProcesses: 2, idleTimeout: 100 });
    const { signal } = new AbortController();
    const calls = Array.from({ length: 12 }, () => wide("wait", 5, { signal }));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    const pids = new Set(await Promise.all(calls));
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
    expect(pids.size).toBe(2);
    await until(() => [...pids].every(isGone));

    const call = pool({ maxRuns: 2 });
    const [a, b, c] = await Promise.all([call("pid"), call("pid"), call("pid")]);
    expect([a === b, b === c, isGone(a)]).toEqual([true, false, true]);
  });

  test("refuses bad use by name", async () => {
    expect(() => isolated("./work.js")).toThrow("url: must be a file's URL or absolute path");
    expect(() => isolated(WORK, { maxMemory: 512 })).toThrow("maxMemory: must be at least 64 MB");
    expect(() => isolated(WORK, { maxMemory: "512" })).toThrow("maxMemory: must be at least 64 MB");
    expect(() => isolated(WORK, { maxRuns: 0 })).toThrow("maxRuns: must be a whole number");
    expect(() => isolated(WORK, { maxProcess: 1 } as never)).toThrow('Did you mean "maxProcesses"?');
    await expect(isolated(WORK)([], undefined as never)).rejects.toThrow("must be the handler's run");
  });
});
