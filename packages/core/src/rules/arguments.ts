import { isAsyncFunction, isMap, isSet } from "node:util/types";
import { DuelineError, show } from "../errors";
import { isPlain } from "./plain";

// Plain JavaScript lets a caller pass arguments that a function never reads, and believe that they were used.
// But code that calls a callback adds arguments of its own too, such as an index or a context, and TypeScript
// allows that. So how much a function may refuse depends on whether it could be a callback.

/** Refuses arguments past the `most` that a function reads. It is for one that makes something, or takes a step. */
export function refuseExtra(name: string, given: ArrayLike<unknown>, most: number): void {
  // What `map` and `Array.from` add is an index or a key, and options are an object.
  if (most === 1 && given[1] !== undefined && typeof given[1] !== "object") return;
  if (extraArgument(given, most) !== undefined) throw refusal(name, given, most);
}

const UNIT = /^(ms|[smhdw]|(millisecond|second|sec|minute|min|hour|day|week)s?)$/i;

/**
 * The same for a function that could be a callback. It refuses only what cannot be ignored without harm:
 * the transaction of `pause(id, { tx })`, and the unit of `snooze(5, "minutes")`.
 */
export function refuseMisleading(name: string, given: ArrayLike<unknown>, most: number): void {
  if (given.length <= most || isIteration(given, most)) return;
  const extras = Array.from(given).slice(most);
  const isUnit = typeof given[most - 1] === "number" && typeof extras[0] === "string" && UNIT.test(extras[0]);
  if (isUnit || extras.some((extra) => isObject(extra) && Object.keys(extra).join() === "tx"))
    throw refusal(name, given, most);
}

/** The first argument past the `most` that a function reads, unless a loop over a collection has added it. */
export function extraArgument(given: ArrayLike<unknown>, most: number): unknown {
  if (given.length <= most || isIteration(given, most)) return undefined;
  return Array.from(given)
    .slice(most)
    .find((extra) => extra !== undefined);
}

function isIteration(given: ArrayLike<unknown>, most: number): boolean {
  const [first, key, collection] = Array.from(given);
  if (most === 1 && isObject(collection) && typeof key === "string") return collection[key] === first;
  if (isMap(collection) || isSet(collection)) return collection.has(key);
  return Array.isArray(collection) && typeof key === "number" && Object.is(collection[key], first);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && isPlain(value);
}

function refusal(name: string, given: ArrayLike<unknown>, most: number): DuelineError {
  const takes = ["no arguments", "one argument"][most] ?? `${most} arguments`;
  const extra = show(extraArgument(given, most));
  return new DuelineError("INVALID_INPUT", `${name} takes ${takes}, and would ignore ${extra} after that.`);
}

/** Told the name of a method that was given what looks like options, past the arguments that it reads. */
export type OnIgnored = (method: string) => void;

/**
 * The same function, but it refuses misleading arguments past the parameters that it declares, by rejecting if it
 * is `async`. So it must name each parameter, with no default and no rest.
 */
export function guarded<Method extends (...given: never[]) => unknown>(
  name: string,
  method: Method,
  onIgnored?: OnIgnored,
): Method {
  const rejects = isAsyncFunction(method);
  return ((...given: never[]) => {
    try {
      refuseMisleading(name, given, method.length);
    } catch (error) {
      if (rejects) return Promise.reject(error);
      throw error;
    }
    if (isObject(extraArgument(given, method.length))) onIgnored?.(name);
    return method(...given);
  }) as Method;
}

/** Makes each of an object's methods `guarded`, in place. */
export function withGuardedMethods<Methods extends object>(object: Methods, onIgnored: OnIgnored): Methods {
  for (const [name, value] of Object.entries(object)) {
    if (typeof value === "function") Reflect.set(object, name, guarded(name, value, onIgnored));
  }
  return object;
}
