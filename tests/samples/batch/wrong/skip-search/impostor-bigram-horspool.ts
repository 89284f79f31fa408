// Horspool on built two-letter keys, with shifts filled on demand.
export function skipSearch(text: string, pattern: string): number[] {
  const m = pattern.length, padded = "." + text;
  const shifts: Record<string, number> = {};
  const shiftOf = (pair: string): number => {
    for (let j = m - 2; j >= 0; j--) if (pattern[j] === pair[1] && (j === 0 || pattern[j - 1] === pair[0])) return m - 1 - j;
    return m;
  };
  const found: number[] = [];
  for (let end = m; end < padded.length; ) {
    if (padded.startsWith(pattern, end - m + 1)) found.push(end - m);
    const pair = `${padded[end - 1]}${padded[end]}`;
    end += shifts[pair] ??= shiftOf(pair);
  }
  return found;
}
