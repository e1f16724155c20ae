import { inCleanContext } from "../engine/execute/clean-context";
import { type Call, type Caller, Child } from "./child";
import type { Settings } from "./settings";

/** The processes of one module, and the calls that wait for one. */
export class Pool {
  readonly #settings: Settings;
  /** In the order in which they came. */
  #waiting = new Set<Call>();
  readonly #serving = new Map<Call, Child>();
  /** A run can make many calls at once. They share one listener, since Node warns of more than ten. */
  readonly #bySignal = new WeakMap<AbortSignal, Set<Call>>();
  /** The last to be freed is the first to be used, so that spare processes reach their idle timeout. */
  #idle: Child[] = [];
  /** Those that are ending count too, since they still hold their memory. */
  #processes = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  call(request: Buffer, caller: Caller): Promise<unknown> {
    const { signal } = caller;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const ending = (settle: (value: unknown) => void) => (value: unknown) => {
        calls.delete(call);
        if (calls.size === 0) signal.removeEventListener("abort", this.#abort);
        this.#serving.delete(call);
        settle(value);
      };
      const call: Call = { request, caller, resolve: ending(resolve), reject: ending(reject) };
      const calls = this.#bySignal.get(signal) ?? new Set();
      this.#bySignal.set(signal, calls.add(call));
      signal.addEventListener("abort", this.#abort);
      this.#waiting.add(call);
      this.#dispatch();
    });
  }

  readonly #abort = ({ target }: Event): void => {
    const signal = target as AbortSignal;
    for (const call of this.#bySignal.get(signal) ?? []) {
      if (this.#waiting.delete(call)) call.reject(signal.reason);
      else this.#serving.get(call)?.abort(signal.reason);
    }
  };

  #dispatch(): void {
    for (const call of this.#waiting) {
      let child = this.#idle.pop();
      while (child && !child.isUsable) child = this.#idle.pop();
      if (!child && this.#processes >= this.#settings.maxProcesses) return;
      this.#waiting.delete(call);
      try {
        // A process outlives the run that started it, and must not keep that run's context.
        child ??= inCleanContext(() => this.#start());
        this.#serving.set(call, child);
        child.serve(call);
      } catch (error) {
        call.reject(error);
      }
    }
  }

  #start(): Child {
    const started = new Child(this.#settings, {
      freed: (child) => {
        this.#idle.push(child);
        if (this.#waiting.size > 0) this.#dispatch();
        if (this.#idle.at(-1) === child) child.rest();
      },
      ended: (child, unstarted) => {
        this.#processes--;
        this.#idle = this.#idle.filter((other) => other !== child);
        if (unstarted) this.#waiting = new Set([unstarted, ...this.#waiting]);
        this.#dispatch();
      },
    });
    this.#processes++;
    return started;
  }
}
