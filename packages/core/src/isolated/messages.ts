import { types } from "node:util";
import { deserialize, serialize } from "node:v8";
import { PermanentError } from "../errors";
import { isError } from "../rules/causes";
import { isPlain } from "../rules/plain";

// The parent's half of the conversation with a child, whose half is in program.ts.
// A message is its length in four bytes, and then a value in V8's serialization.

/** What a child says. After `started` come any notes and chunks, and then one of the last three. */
export type Message =
  | { kind: "started" }
  /** `value` holds the arguments. */
  | { kind: "log" | "progress"; value: unknown[] }
  | { kind: "write"; value: unknown }
  /** `spent` asks for the process to be replaced. */
  | { kind: "returned" | "threw"; value: unknown; spent: boolean }
  /** The module let through the error that `write` last threw. */
  | { kind: "refused"; spent: boolean };

/** V8 drops an error's own fields, so they travel beside the message that holds the error. */
type ErrorDetails = [error: Error, fields: Record<string, unknown>, isPermanent: boolean];

export function encode(value: unknown): Buffer {
  const body = serialize(value);
  const length = Buffer.allocUnsafe(4);
  length.writeUInt32BE(body.length);
  return Buffer.concat([length, body]);
}

export function encodeCall(input: unknown): Buffer {
  refuseLossy(input, "input", new Set());
  return encode({ input });
}

/** Throws if a part of the value would not reach the child as it is. The mistake is in the code, so it is permanent. */
function refuseLossy(value: unknown, path: string, seen: Set<unknown>): void {
  let unfit: string | undefined;
  if (typeof value === "function" || typeof value === "symbol") unfit = `a ${typeof value}`;
  else if (typeof value !== "object" || value === null || seen.has(value) || isCopiedWhole(value)) return;
  else if (Array.isArray(value) || isPlain(value) || types.isMap(value) || types.isSet(value)) {
    seen.add(value);
    const parts = Object.entries(types.isMap(value) || types.isSet(value) ? [...value] : value);
    for (const [key, part] of parts) refuseLossy(part, `${path}.${key}`, seen);
    return;
  } else unfit = `an instance of ${value.constructor?.name}`;
  throw new PermanentError(`${path} is ${unfit}, which cannot be sent to another process. Pass plain data.`);
}

function isCopiedWhole(value: object): boolean {
  return (
    types.isDate(value) ||
    types.isRegExp(value) ||
    types.isArrayBuffer(value) ||
    ArrayBuffer.isView(value) ||
    isError(value)
  );
}

/** Gives a listener for a stream's data, which calls `receive` with each whole message. */
export function decoder(receive: (message: Message) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let [held, needed] = [0, 4];
  return (chunk) => {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) return;
    let rest = chunks.length === 1 ? chunk : Buffer.concat(chunks);
    for (;;) {
      needed = rest.length < 4 ? 4 : 4 + rest.readUInt32BE();
      if (rest.length < needed) break;
      const message: Message & { errors: ErrorDetails[] } = deserialize(rest.subarray(4, needed));
      rest = rest.subarray(needed);
      for (const details of message.errors) restore(...details);
      receive(message);
    }
    [chunks, held] = [rest.length > 0 ? [rest] : [], rest.length];
  };
}

const UNLISTED = ["name", "message", "stack", "cause", "errors"];

function restore(...[error, fields, isPermanent]: ErrorDetails): void {
  if (isPermanent) Object.setPrototypeOf(error, PermanentError.prototype);
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = !UNLISTED.includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
}
