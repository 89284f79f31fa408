// The string-matching automaton, its transitions filled on demand from built strings.
export function boyerMoore(text: string, pattern: string): number[] {
  const delta = new Map<string, number>();
  const next = (q: number, c: string): number => {
    const key = q + ":" + c;
    if (!delta.has(key)) {
      let tail = pattern.slice(0, q) + c;
      while (!pattern.startsWith(tail)) tail = tail.slice(1);
      delta.set(key, tail.length);
    }
    return delta.get(key)!;
  };
  const out: number[] = [];
  [...text].reduce((q, c, i) => {
    const r = next(q, c);
    if (r === pattern.length) out.push(i + 1 - r);
    return r;
  }, 0);
  return out;
}
