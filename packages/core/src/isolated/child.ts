import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import { PermanentError } from "../errors";
import { captureError } from "../rules/capture";
import { decoder, encode, type Message } from "./messages";
import { program } from "./program";
import { MIB, nodeFlags, type Settings } from "./settings";

/** What is used of a handler's run or a step's context. */
export interface Caller {
  readonly signal: AbortSignal;
  log?(...given: unknown[]): void;
  progress?(...given: unknown[]): void;
  write?(chunk: unknown): void;
}

/** One call of the module, from when it joins the queue. */
export interface Call {
  readonly request: Buffer;
  readonly caller: Caller;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Owner {
  /** The child can take another call. */
  freed(child: Child): void;
  /** The process is gone. `unstarted` is a call that it was given, and that another process can safely take. */
  ended(child: Child, unstarted: Call | undefined): void;
}

/** From asking a process to stop until it is killed. */
const GRACE = 1000;
/** A used process that does not begin a call within this time is stuck in something that an earlier call left running. */
const MUST_START_WITHIN = 3000;
/** Windows has no process groups. There Node ends a child with its parent, unless the child is detached. */
const HAS_GROUPS = process.platform !== "win32";

function ignore(): void {}

/** One child process, which serves one call at a time. */
export class Child {
  readonly #settings: Settings;
  readonly #owner: Owner;
  readonly #process: ChildProcess;
  /** By descriptor. Empty if the system refused to make them. */
  readonly #pipes: (Socket | null)[];
  #call: Call | undefined;
  #hasStarted = false;
  /** What the call's `write` last threw. */
  #refusal: unknown;
  #runs = 0;
  #isEnding = false;
  #timer: NodeJS.Timeout | undefined;
  #stderrTail = "";
  #passedMaxMemory = false;
  #spawnError: Error | undefined;

  constructor(settings: Settings, owner: Owner) {
    this.#settings = settings;
    this.#owner = owner;
    // In a process group of its own it gets no Ctrl-C, and the programs that it starts can be killed with it.
    // The path is there for whoever reads the list of processes.
    this.#process = spawn(process.execPath, [...nodeFlags(settings, process.execArgv), "-", settings.path], {
      stdio: ["pipe", "inherit", "pipe", "pipe", "pipe", "pipe"],
      detached: HAS_GROUPS,
      windowsHide: true,
    });
    this.#pipes = (this.#process.stdio ?? []) as (Socket | null)[];
    for (const pipe of this.#pipes) pipe?.on("error", ignore);
    const [stdin, , stderr, , answers, watchdog] = this.#pipes;
    stdin?.end(program(settings));
    stderr?.on("data", (chunk: Buffer) => this.#forward(chunk));
    answers?.on(
      "data",
      decoder((message) => this.#receive(message)),
    );
    watchdog?.on("data", () => {
      this.#passedMaxMemory = true;
    });
    this.#process.on("error", (error) => {
      this.#spawnError ??= error;
    });
    this.#process.on("exit", () => {
      this.#kill();
      // A program that it started outside its group may hold its stderr open for ever.
      this.#after(GRACE, () => stderr?.destroy());
    });
    this.#process.on("close", (code, signal) => this.#closed(code, signal));
  }

  /** Whether it can take a call, if it has none. */
  get isUsable(): boolean {
    return !this.#isEnding;
  }

  serve(call: Call): void {
    this.#call = call;
    this.#hasStarted = false;
    this.#stderrTail = "";
    this.#keepParentAlive(true);
    if (this.#runs++ > 0) this.#after(MUST_START_WITHIN, () => this.#kill());
    this.#pipes[3]?.write(call.request);
  }

  /** Aborts the module's signal, and kills the process a second later whether or not the module heeds it. */
  abort(reason: unknown): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.#pipes[3]?.write(encode({ abort: captureError(reason) }));
    this.#after(GRACE, () => this.#kill());
  }

  /** Waits for a call, without keeping the parent alive. */
  rest(): void {
    this.#keepParentAlive(false);
    this.#after(this.#settings.idleTimeout, () => this.#retire());
  }

  #retire(): void {
    this.#isEnding = true;
    // A call may have to wait for its place in the pool.
    this.#keepParentAlive(true);
    this.#pipes[3]?.end();
    this.#after(GRACE, () => this.#kill());
  }

  #kill(): void {
    this.#isEnding = true;
    this.#keepParentAlive(true);
    const { pid } = this.#process;
    try {
      if (HAS_GROUPS && pid) process.kill(-pid, "SIGKILL");
      else this.#process.kill("SIGKILL");
    } catch {
      // No process is left in the group.
    }
  }

  #receive(message: Message): void {
    const call = this.#call;
    if (!call) return;
    if (message.kind === "started") {
      this.#hasStarted = true;
      if (!this.#isEnding) this.#cancelTimer();
    } else if (message.kind === "log" || message.kind === "progress")
      call.caller[message.kind]?.(...message.value);
    else if (message.kind === "write") {
      try {
        if (!call.caller.write) throw new PermanentError(CANNOT_WRITE);
        call.caller.write(message.value);
        this.#pipes[4]?.write(encode(null));
      } catch (error) {
        this.#refusal = error;
        this.#pipes[4]?.write(encode(captureError(error)));
      }
    } else if ("spent" in message) {
      this.#call = undefined;
      if (message.kind === "returned") call.resolve(message.value);
      else call.reject(message.kind === "refused" ? this.#refusal : message.value);
      if (this.#isEnding) return;
      if (message.spent || this.#runs >= this.#settings.maxRuns) this.#retire();
      else this.#owner.freed(this);
    }
  }

  #closed(code: number | null, signal: NodeJS.Signals | null): void {
    this.#cancelTimer();
    const call = this.#call;
    this.#call = undefined;
    // What an earlier call left running has ended the process. A new one has no such excuse, and would end again.
    const canMove = call && !this.#hasStarted && this.#runs > 1 && !call.caller.signal.aborted;
    if (call && !canMove) call.reject(call.caller.signal.reason ?? this.#explain(code, signal));
    this.#owner.ended(this, canMove ? call : undefined);
  }

  #explain(code: number | null, signal: NodeJS.Signals | null): Error {
    const { path, maxMemory = 0 } = this.#settings;
    const failure = (name: string, what: string): Error =>
      Object.assign(new Error(`The process of the isolated module ${path} ${what}.`), { name });
    if (this.#spawnError) return failure("LoadFailed", `could not be started: ${this.#spawnError.message}`);
    const limit = `maxMemory of ${Math.round(maxMemory / MIB)} MB`;
    const heapIsFull = /FATAL ERROR:.*out of memory|Fatal JavaScript out of memory/.test(this.#stderrTail);
    if (this.#passedMaxMemory || heapIsFull)
      return failure(
        "OutOfMemory",
        `ran out of memory: it passed ${maxMemory ? `its ${limit}` : "Node's limit on the heap"}`,
      );
    if (signal === "SIGKILL")
      return failure(
        "ProcessCrashed",
        "was killed with SIGKILL, which the system also sends when it is short of memory",
      );
    if (signal) return failure("ProcessCrashed", `crashed with ${signal}`);
    return failure("ProcessExited", `exited with code ${code} before the module returned`);
  }

  /** The child's stderr passes through here, because only its last words tell a full heap from another crash. */
  #forward(chunk: Buffer): void {
    this.#stderrTail = (this.#stderrTail + chunk.toString("latin1")).slice(-16_384);
    // As with console.error, a stderr that has been closed must not end the parent.
    process.stderr.write(chunk, (error) => error && process.stderr.once("error", ignore));
  }

  /** Replaces the one timer. After a blocked event loop an answer may be waiting to be read, so I/O gets a turn first. */
  #after(delay: number, action: () => void): void {
    this.#cancelTimer();
    const timer = setTimeout(() => setImmediate(() => timer === this.#timer && action()), delay).unref();
    this.#timer = timer;
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #keepParentAlive(keep: boolean): void {
    for (const handle of [this.#process, ...this.#pipes]) {
      if (handle && !Object(handle).destroyed) handle[keep ? "ref" : "unref"]();
    }
  }
}

const CANNOT_WRITE =
  "write: only a step writes to a task's stream, and this isolated module was not given a step that can. Call it inside run.step, and pass it the step.";
