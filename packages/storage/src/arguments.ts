import { invalid, show } from "./errors";

/** Refuses arguments past the `most` that a function reads, which plain JavaScript would let through. */
export function refuseExtra(name: string, given: IArguments, most: number): void {
  const [first, key, collection] = given;
  // A callback, as in `keys.map(storage.linkUrl)`, is also given its item's place and the whole collection.
  if (Array.isArray(collection) ? collection[key] === first : collection?.has?.(key) === true) return;
  const extra = [...given].slice(most).find((argument) => argument !== undefined);
  const takes = most === 1 ? "one argument" : `${most} arguments`;
  if (extra !== undefined) throw invalid(name, `takes ${takes}, and would ignore ${show(extra)} after that`);
}
