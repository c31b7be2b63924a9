// Sets the rows of two runs' tables beside each other.

/**
 * Rows are paired by the leading columns of text, such as site and channel, and then by their order.
 * Gives the names of those columns, the other columns, and the pairs; a row that one run lacks is undefined.
 */
export function paired(a, b) {
  const rows = [...(a?.rows ?? []), ...(b?.rows ?? [])];
  const columns = [...new Map([...(a?.columns ?? []), ...(b?.columns ?? [])].map((column) => [`${column.name} ${column.unit}`, column])).values()];
  const firstValue = columns.findIndex((column) => rows.some((row) => row[column.name] != null && typeof row[column.name] !== "string"));
  const keys = columns.slice(0, firstValue < 0 ? columns.length : firstValue);
  const pairs = new Map();
  [a, b].forEach((table, side) => {
    const seen = new Map();
    for (const row of table?.rows ?? []) {
      const names = keys.map((column) => row[column.name]);
      const key = JSON.stringify(names);
      seen.set(key, (seen.get(key) ?? 0) + 1);
      const id = key + seen.get(key);
      if (!pairs.has(id)) pairs.set(id, { names, rows: [] });
      pairs.get(id).rows[side] = row;
    }
  });
  return { keys, values: columns.slice(keys.length), pairs: [...pairs.values()] };
}

/** From the first to the second, in percent; empty where that means nothing. */
export function change(first, second) {
  if (typeof first !== "number" || typeof second !== "number" || first === 0) return "";
  const percent = (100 * (second - first)) / Math.abs(first);
  return `${percent > 0 ? "+" : ""}${Math.abs(percent) < 1000 ? Number(percent.toPrecision(3)) : percent.toExponential(1)} %`;
}
