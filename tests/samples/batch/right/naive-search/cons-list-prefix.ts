// Prépa: both strings exploded into linked lists, est_prefixe tried recursively on every tail.
type L = { hd: string; tl: L } | null;
const explode = (s: string): L => Array.from(s).reduceRight<L>((tl, hd) => ({ hd, tl }), null);

function estPrefixe(m: L, t: L): boolean {
  if (m === null) return true;
  if (t === null) return false;
  return m.hd === t.hd && estPrefixe(m.tl, t.tl);
}
export function naiveSearch(text: string, pattern: string): number[] {
  const motif = explode(pattern);
  const acc: number[] = [];
  function aux(t: L, i: number): number[] {
    if (t === null) return acc;
    if (estPrefixe(motif, t)) acc.push(i);
    return aux(t.tl, i + 1);
  }
  return aux(explode(text), 0);
}
