import { invalid, show } from "../errors";
import { refuseExtra } from "../rules/arguments";
import type { Caller } from "./child";
import { encodeCall } from "./messages";
import { Pool } from "./pool";
import { type IsolatedOptions, readSettings } from "./settings";

/** The second argument of an isolated module's default export. Its methods can be destructured. */
export interface IsolatedContext<Chunk = unknown> {
  /** Aborts when the run's or the step's signal does. The process is killed a second later. */
  readonly signal: AbortSignal;
  /** Adds a line to the run's history. */
  log(message: string, data?: unknown): void;
  /** Shows how far the run has got: a percentage, or a JSON object of up to 4 KiB. */
  progress(value: number | Readonly<Record<string, unknown>>): void;
  /** Writes a chunk to the task's stream. It throws unless the module was called with a step that can write. */
  write(chunk: Chunk): void;
}

/** Calls a module in a child process. Give it a handler's run or a step's context, or use it as a handler. */
export type Isolated<Input = unknown, Result = unknown> = (
  input: Input,
  runOrStep: { readonly signal: AbortSignal },
) => Promise<Result>;

/**
 * Makes a pool of child processes that call the default export of the module at `url`, so that an endless loop, a
 * crash or a lack of memory fails only one run. Call it once for a module, and not for each run. Processes start
 * when they are needed, by default up to one for each core.
 */
export function isolated<Input, Result>(
  url: URL | string,
  options?: IsolatedOptions,
): Isolated<Input, Result>;
/** The same, with the types of the module's default export: `isolated<typeof render>(url)`. */
export function isolated<Work extends (input: never, context: IsolatedContext) => unknown>(
  url: URL | string,
  options?: IsolatedOptions,
): Isolated<Parameters<Work>[0], Awaited<ReturnType<Work>>>;
export function isolated(url: URL | string, options?: IsolatedOptions): Isolated {
  refuseExtra("isolated", arguments, 2);
  const pool = new Pool(readSettings(url, options));
  return async (input, runOrStep) => {
    if (typeof runOrStep?.signal?.addEventListener !== "function") {
      const message = `must be the handler's run or the step's context, not ${show(runOrStep)}`;
      throw invalid("runOrStep", message);
    }
    return pool.call(encodeCall(input), runOrStep satisfies Caller);
  };
}
