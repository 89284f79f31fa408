// Karp-Rabin with prefix sums of squared codes as the hash: only windows with the right sum are compared.
export function naiveSearch(text: string, pattern: string): number[] {
  const sums = (s: string) => {
    const out = [0];
    for (const c of s) out.push(out[out.length - 1] + (c.charCodeAt(0) + 1) ** 2);
    return out;
  };
  const m = pattern.length, goal = sums(pattern)[m], upTo = sums(text);
  const found: number[] = [];
  for (let end = m; end <= text.length; end++) {
    if (upTo[end] - upTo[end - m] === goal && text.endsWith(pattern, end)) found.push(end - m);
  }
  return found;
}
