// Prépa: mutually recursive bord and delta, borders memoised on demand in an array of options.
type Option<A> = { tag: "None" } | { tag: "Some"; v: A };

export function kmp(texte: string, motif: string): number[] {
  const m = motif.length;
  const memo: Option<number>[] = Array(m + 1).fill({ tag: "None" });
  function bord(q: number): number {
    const o = memo[q];
    if (o.tag === "Some") return o.v;
    const v = q <= 1 ? 0 : delta(bord(q - 1), motif[q - 1]);
    memo[q] = { tag: "Some", v };
    return v;
  }
  function delta(q: number, c: string): number {
    return q < m && motif[q] === c ? q + 1 : q === 0 ? 0 : delta(bord(q), c);
  }
  const acc: number[] = [];
  let q = 0;
  for (let i = 0; i <= texte.length - 1; i++) {
    q = delta(q, texte[i]);
    if (q === m) acc.unshift(i - m + 1);
  }
  return acc.reverse();
}
