// OCaml: Hashtbl.find raises Not_found, buckets are linked lists, equality is recursive.
type Seau = null | { k: number; suite: Seau };
const Not_found = Symbol("Not_found");
function find<K, V>(tbl: Map<K, V>, cle: K): V {
  if (!tbl.has(cle)) throw Not_found;
  return tbl.get(cle)!;
}
export function karpRabinMulti(t: string, motifs: string[], q: number): [number, number][] {
  const n = t.length, m = motifs[0].length;
  if (n < m) return [];
  const hache = (s: string, l: number): number => (l === 0 ? 0 : (256 * hache(s, l - 1) + s.charCodeAt(l - 1)) % q);
  const puiss = (e: number): number => (e === 0 ? 1 : (256 * puiss(e - 1)) % q);
  const egal = (p: string, i: number, j: number): boolean => j === m || (p[j] === t[i + j] && egal(p, i, j + 1));
  const tbl = new Map<number, Seau>();
  motifs.forEach((p, k) => {
    const h = hache(p, m);
    tbl.set(h, { k, suite: tbl.get(h) ?? null });
  });
  const res: [number, number][] = [];
  const iter = (l: Seau, i: number): void => {
    if (l === null) return;
    if (egal(motifs[l.k], i, 0)) res.push([l.k, i]);
    iter(l.suite, i);
  };
  const d = puiss(m - 1);
  let h = hache(t, m);
  for (let i = 0; i <= n - m; i++) {
    if (i > 0) h = (256 * (h + q - ((d * t.charCodeAt(i - 1)) % q)) + t.charCodeAt(i + m - 1)) % q;
    try { iter(find(tbl, h), i); } catch (e) { if (e !== Not_found) throw e; }
  }
  return res.reverse();
}
