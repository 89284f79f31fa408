// Boyer-Moore's extended bad-character rule: compares from the right, recursively, on window slices.
export function skipSearch(text: string, pattern: string): number[] {
  const m = pattern.length;
  const clash = (window: string, j: number): number => (j < 0 || window[j] !== pattern[j] ? j : clash(window, j - 1));
  const from = (at: number): number[] => {
    if (at + m > text.length) return [];
    const window = text.slice(at).slice(0, m);
    const j = clash(window, m - 1);
    if (j < 0) return [at, ...from(at + 1)];
    return from(at + j - pattern.slice(0, j).lastIndexOf(window[j]));
  };
  return from(0);
}
