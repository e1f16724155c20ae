import { invalid, show } from "./errors";

/** Refuses arguments past the `most` that a function reads, which plain JavaScript would let through. */
export function refuseExtra(name: string, given: IArguments, most: number): void {
  const extra = given[most];
  // What `map` and `Array.from` add is an index, and then perhaps the array. Options are an object.
  if (extra === undefined || typeof given[1] === "number" || (most === 1 && typeof extra !== "object"))
    return;
  throw ignored(name, extra, most);
}

const OPTIONS = ["download", "fileName", "expiresInSeconds", "partsOnly", "etag"];

/**
 * The same for a method with one argument. It may be a callback, such as a `mutationFn` or a listener, whose caller
 * adds a context of its own. So it refuses only an object that holds nothing but storage's own options.
 */
export function refuseOptions(name: string, given: IArguments): void {
  const fields = Object.keys(Object(given[1]));
  if (fields.length > 0 && fields.every((field) => OPTIONS.includes(field))) throw ignored(name, given[1], 1);
}

function ignored(name: string, extra: unknown, most: number): Error {
  const takes = most === 1 ? "one argument" : `${most} arguments`;
  return invalid(name, `takes ${takes}, and would ignore ${show(extra)} after that`);
}
