// Sorts the text's suffixes, cut to the pattern's length, and binary-searches them recursively.
export function kmp(text: string, pattern: string): number[] {
  const table = [...text].map((_, at) => ({ at, key: text.substring(at).substring(0, pattern.length) }));
  table.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : a.at - b.at));
  const bound = (lo: number, hi: number, before: (key: string) => boolean): number => {
    if (lo === hi) return lo;
    const mid = (lo + hi) >> 1;
    return before(table[mid].key) ? bound(mid + 1, hi, before) : bound(lo, mid, before);
  };
  const from = bound(0, table.length, (key) => key < pattern);
  const to = bound(from, table.length, (key) => key <= pattern);
  return table.slice(from, to).map((entry) => entry.at);
}
