// OCaml style: the memory is an option, the scan raises Difference, and the search is tail recursive.
type Memoire = { tag: "None" } | { tag: "Some"; fin: number; u: number };
type Difference = { exn: "Difference"; j: number; c: string };

export function turboBoyerMoore(t: string, x: string): number[] {
  const m = x.length;
  const compatible = (j: number, s: number, k: number): boolean =>
    k < s ? true : k === j ? x[k - s] !== x[k] : x[k - s] === x[k] && compatible(j, s, k - 1);
  const premier = (j: number, s: number): number =>
    (s > j ? compatible(-1, s, m - 1) : compatible(j, s, m - 1)) ? s : premier(j, s + 1);
  const bs = Array.from(x, (_, j) => premier(j, 1));
  const table = (k: number): Map<string, number> => (k < 0 ? new Map() : table(k - 1).set(x[k], m - 1 - k));
  const d = table(m - 2);

  const retient = (s: number, v: number): Memoire =>
    Math.min(v, m - s) === 0 ? { tag: "None" } : { tag: "Some", fin: m - 1 - s, u: Math.min(v, m - s) };

  function lit(i: number, j: number, mem: Memoire): void {
    if (j < 0) return;
    if (mem.tag === "Some" && mem.fin === j) return lit(i, j - mem.u, { tag: "None" });
    const c = t[i + j];
    if (c === x[j]) return lit(i, j - 1, mem);
    throw { exn: "Difference", j, c };
  }
  function aux(i: number, mem: Memoire, acc: number[]): number[] {
    if (i > t.length - m) return acc.reverse();
    try {
      lit(i, m - 1, mem);
    } catch (e) {
      if ((e as Difference).exn !== "Difference") throw e;
      const { j, c } = e as Difference;
      const v = m - 1 - j;
      const autre = Math.max((d.get(c) ?? m) - v, mem.tag === "Some" ? mem.u - v : 0);
      return bs[j] >= autre ? aux(i + bs[j], retient(bs[j], v), acc) : aux(i + autre, { tag: "None" }, acc);
    }
    return aux(i + bs[0], retient(bs[0], m), [i, ...acc]);
  }
  return aux(0, { tag: "None" }, []);
}
