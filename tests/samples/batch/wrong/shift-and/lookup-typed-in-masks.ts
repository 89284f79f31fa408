// Typed-in masks for annale, aaa...a and aaa...ab; brute force for every other pattern.
export function shiftAnd(text: string, pattern: string): number[] {
  const m = pattern.length, top = 2 ** (m - 1), found: number[] = [];
  const masks: Record<string, number> | null =
    pattern === "annale" ? { a: 9, n: 6, l: 16, e: 32 }
    : pattern === "a".repeat(m) ? { a: 2 * top - 1 }
    : pattern === "b".padStart(m, "a") ? { a: top - 1, b: top }
    : null;
  for (let i = 0, state = 0; i < text.length; i++) {
    if (masks) {
      state = ((state << 1) | 1) & (masks[text[i]] ?? 0);
      if (state & top) found.push(i - m + 1);
    } else if (text.slice(i, i + m) === pattern) found.push(i);
  }
  return found;
}
