import { bytesOf } from "../../rules/text";
import type { Ask } from "./database";

// No statement and no answer grows with the number of large values that a call happens to meet.

/** About how much one statement sends or answers with. */
export const STATEMENT_BYTES = 4_000_000;
/** What a row is taken to weigh beside its long values. */
export const ROW_BYTES = 400;

/** Cuts a batch into statements, in order. `texts` gives the values of an item that may be long. */
export function inPieces<Item>(
  items: readonly Item[],
  texts: (item: Item) => (string | null | undefined)[],
): Item[][] {
  const pieces: Item[][] = [];
  let bytes = Infinity;
  for (const item of items) {
    if (bytes >= STATEMENT_BYTES) {
      pieces.push([]);
      bytes = 0;
    }
    pieces.at(-1)?.push(item);
    bytes += texts(item).reduce((sum, text) => sum + bytesOf(text), ROW_BYTES);
  }
  return pieces;
}

/** Some rows of a table, in an order. */
export interface Rows {
  table: string;
  /** SQL for the row `t` as JSON. */
  item: string;
  /** A unique column, and SQL for an array of its values. */
  column: "id" | "ctid";
  keys: string;
  values: readonly string[];
}

/**
 * Reads rows until they pass `bytes`, and says how many keys are left. It goes one at a time because a
 * compressed value's length is known only by unpacking it, and those past the end must not be unpacked.
 */
export function readUpTo<Row>(ask: Ask, rows: Rows, bytes: number): Promise<{ rows: Row[]; left: number }> {
  const keys = "(select keys from wanted)";
  return ask(
    `with recursive wanted as materialized (select ${rows.keys} as keys), walk(place, bytes, item) as (
       select 0, 0::bigint, null::text
       union all
       select place + 1, bytes + coalesce(octet_length(r.item), 0), r.item from walk left join lateral (
         select ${rows.item}::text as item from ${rows.table} t where t.${rows.column} = ${keys}[place + 1] limit 1
       ) r on true
       where place < cardinality(${keys}) and bytes < ${Math.min(bytes, Number.MAX_SAFE_INTEGER)}
     )
     select concat('{"rows":[', string_agg(item, ','), '],"left":', cardinality(${keys}) - max(place), '}') as answer
     from walk`,
    rows.values,
  );
}
