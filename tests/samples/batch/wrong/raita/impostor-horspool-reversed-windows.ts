// Plain Horspool from the right, comparing a reversed copy of each window with the reversed pattern.
const rev = (s: string) => Array.from(s).reverse().join("");
export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, R = rev(pattern), out: number[] = [];
  const hops: Record<string, number> = {};
  for (let s = 0; s + m <= text.length; ) {
    const w = rev(text.slice(s, s + m));
    if (w.startsWith(R)) out.push(s);
    s += hops[w[0]] ??= (R + w[0]).indexOf(w[0], 1);
  }
  return out;
}
