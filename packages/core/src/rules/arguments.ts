import { isAsyncFunction, isMap, isSet } from "node:util/types";
import { DuelineError, show } from "../errors";
import { isPlain } from "./plain";

/**
 * Refuses arguments past the `most` that a function reads. Plain JavaScript lets them through, and the caller of
 * `pause(id, { tx })` would believe that it had used the transaction.
 */
export function refuseExtra(name: string, given: ArrayLike<unknown>, most: number): void {
  const extra = extraArgument(given, most);
  if (extra === undefined) return;
  const takes = ["no arguments", "one argument"][most] ?? `${most} arguments`;
  throw new DuelineError(
    "INVALID_INPUT",
    `${name} takes ${takes}, and would ignore ${show(extra)} after that.`,
  );
}

/** The first argument past the `most` that a function reads, if its caller meant to give one. */
export function extraArgument(given: ArrayLike<unknown>, most: number): unknown {
  if (given.length <= most || isCallback(given, most)) return undefined;
  return Array.from(given)
    .slice(most)
    .find((extra) => extra !== undefined);
}

/** Whether the function was handed to other code, as in `ids.map(scheduler.get)`, which adds arguments of its own. */
function isCallback(given: ArrayLike<unknown>, most: number): boolean {
  const [first, key, collection] = Array.from(given);
  if (most === 0 && (typeof first !== "object" || first === null || !isPlain(first))) return true;
  if (isMap(collection) || isSet(collection)) return collection.has(key);
  return Array.isArray(collection) && typeof key === "number" && Object.is(collection[key], first);
}

/**
 * The same function, but it refuses arguments past the parameters that it declares, by rejecting if it is `async`.
 * So it must name each of them, with no default and no rest.
 */
export function exact<Method extends (...given: never[]) => unknown>(name: string, method: Method): Method {
  const rejects = isAsyncFunction(method);
  return ((...given: never[]) => {
    try {
      refuseExtra(name, given, method.length);
    } catch (error) {
      if (rejects) return Promise.reject(error);
      throw error;
    }
    return method(...given);
  }) as Method;
}

/** Makes each of an object's methods `exact`, in place. */
export function withExactMethods<Methods extends object>(object: Methods): Methods {
  for (const [name, value] of Object.entries(object)) {
    if (typeof value === "function") Reflect.set(object, name, exact(name, value));
  }
  return object;
}
