/** `Map.groupBy`, which Node 20 lacks. Groups and their rows keep their order. */
export function groupBy<Row, Key>(rows: Iterable<Row>, keyOf: (row: Row) => Key): Map<Key, [Row, ...Row[]]> {
  const groups = new Map<Key, [Row, ...Row[]]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

export function totalCount(groups: readonly { count: number }[]): number {
  return groups.reduce((total, { count }) => total + count, 0);
}
