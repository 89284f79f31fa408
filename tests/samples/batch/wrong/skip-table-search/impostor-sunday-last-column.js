// Sunday's quick search on a shrinking string, reading only the table's last column.
export function skipTableSearch(text, pattern, table) {
  function* hits(rest) {
    while (rest.length >= pattern.length) {
      if ([...pattern].every((c, j) => rest[j] === c)) yield text.length - rest.length;
      const row = table.get(rest.charAt(pattern.length));
      rest = rest.substring(1 + (row ? row.at(-1) : pattern.length));
    }
  }
  return [...hits(text)];
}
