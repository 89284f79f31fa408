// Sunday's quick search, peeling the front off a remaining string with slices of slices.
export function kmp(text: string, pattern: string): number[] {
  const m = pattern.length;
  const failure = new Map<string, number>();
  [...pattern].forEach((c, i) => failure.set(c, m - i));
  const found: number[] = [];
  let rest = text;
  while (rest.length >= m) {
    const head = rest.slice(0, m + 1);
    if (head.slice(0, m) === pattern) found.push(text.length - rest.length);
    rest = rest.slice(failure.get(head.slice(m)) ?? m + 1);
  }
  return found;
}
