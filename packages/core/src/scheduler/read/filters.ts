import { invalid } from "../../errors";
import { type Fields, optional, readFields, readInteger, readList, readPeriod } from "../../input/fields";
import { readIdentifier } from "../../input/options";
import { readTypeName } from "../../input/registry";
import { BOUNDS } from "../../rules/bounds";
import { DAY } from "../../rules/duration";
import { isId } from "../../rules/id";
import { parseInstant } from "../../rules/instant";
import type { Place } from "../../rules/place";
import { bytesOf } from "../../rules/text";
import type { Scope, Span } from "../../stores/reader";
import type { View } from "../view";

/** Narrows a query to some types and, on the scheduler itself, to one tenant. */
export interface ScopeFilter<Type extends string = string> {
  type?: Type | readonly Type[] | undefined;
  /** On a tenant's view, naming another tenant matches nothing. */
  tenant?: string | undefined;
}

/** From `since`, up to but not including `until`. Strings are ISO with an offset. */
export interface PeriodFilter {
  since?: Date | string | undefined;
  until?: Date | string | undefined;
}

/** Reads a filter that has these fields as well as a scope. */
export function readFilter(
  view: Pick<View, "tenant">,
  input: unknown,
  known: readonly string[],
): { fields: Fields; scope: Scope } {
  const fields = readFields(input, [...known, "type", "tenant"]);
  const named = optional(fields.tenant, (tenant) => readIdentifier(tenant, "tenant"));
  const tenant = view.tenant ?? named;
  const types = readList(fields.type, readTypeName);
  return { fields, scope: { tenant, types: named === undefined || named === tenant ? types : [] } };
}

export function readSpan(fields: Fields, [start, end]: readonly [string, string]): Span {
  const from = optional(fields[start], (input) => parseInstant(input, { field: start }));
  const to = optional(fields[end], (input) => parseInstant(input, { field: end }));
  if (from !== undefined && to !== undefined && to < from) throw invalid(end, `is earlier than ${start}`);
  return { from, to };
}

/** How far back a summary looks. */
export function readLookBack(input: unknown): number {
  const period = readPeriod(input ?? DAY, "period", 1000);
  if (period > 366 * DAY) throw invalid("period", "must be at most 366 days");
  return period;
}

export function readLimit(input: unknown = 50): number {
  return readInteger(input, "limit", { min: 1, max: BOUNDS.pageSize });
}

/** The first of `rows`, up to the one that takes the page past its size. `texts` gives a row's long values. */
export function fitPage<Row>(rows: readonly Row[], texts: (row: Row) => (string | null)[]): Row[] {
  let bytes = 0;
  const end = rows.findIndex((row) => {
    for (const text of texts(row)) bytes += bytesOf(text);
    return bytes >= BOUNDS.pageBytes;
  });
  return rows.slice(0, end < 0 ? rows.length : end + 1);
}

export function writeCursor(order: string, { at, id, number = 0 }: Place): string {
  return Buffer.from([order, at, id, number].join(" ")).toString("base64url");
}

export function readCursor(input: unknown, order: string): Required<Place> | undefined {
  if (input === undefined || input === null) return undefined;
  const text = typeof input === "string" ? Buffer.from(input.slice(0, 200), "base64url").toString() : "";
  const [, kind, at, id = "", number] = /^(\w+) (\d{1,15}) (\S+) (\d{1,15})$/.exec(text) ?? [];
  if (kind !== order || !isId(id))
    throw invalid("cursor", "must be the nextCursor of an earlier page in the same order");
  return { at: Number(at), id, number: Number(number) };
}
