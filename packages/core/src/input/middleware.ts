import { invalid, show } from "../errors";
import type { RunContext } from "./definition";
import { readFunction } from "./fields";

/** The handler call that a middleware wraps. */
export interface HandlerCall {
  type: string;
  /** As the handler gets it. */
  payload: unknown;
  run: RunContext;
}

/**
 * Wraps a handler. `next()` gives the handler's result or throws its very error, and gives `undefined`
 * when the run snoozes or waits. What the middleware returns or throws is the run's outcome.
 */
export type Middleware = (call: HandlerCall, next: () => Promise<unknown>) => unknown;

export function readMiddleware(input: unknown = []): Middleware[] {
  if (!Array.isArray(input)) throw invalid("middleware", `must be an array of functions, not ${show(input)}`);
  return input.map((layer, index) => readFunction(layer, `middleware.${index}`) as Middleware);
}
