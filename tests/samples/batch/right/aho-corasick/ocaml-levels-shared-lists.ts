// OCaml: the trie grows one depth at a time with its links, so no queue; options, recursion and shared output lists.
type Liste = null | { hd: number; tl: Liste };
type Noeud = { fils: (Noeud | undefined)[]; repli: Noeud | undefined; sorties: Liste };

export function ahoCorasick(texte: string, motifs: string[]): [number, number][] {
  const racine: Noeud = { fils: [], repli: undefined, sorties: null };
  const delta = (n: Noeud | undefined, c: number): Noeud =>
    n === undefined ? racine : n.fils[c] ?? delta(n.repli, c);

  let actifs = motifs.map((_, k) => ({ k, n: racine }));
  for (let d = 0; actifs.length > 0; d++) {
    actifs = actifs.flatMap(({ k, n }) => {
      const c = motifs[k].charCodeAt(d);
      if (n.fils[c] === undefined) {
        const repli = delta(n.repli, c);
        n.fils[c] = { fils: [], repli, sorties: repli.sorties };
      }
      const f = n.fils[c]!;
      if (d + 1 < motifs[k].length) return [{ k, n: f }];
      f.sorties = { hd: k, tl: f.sorties };
      return [];
    });
  }
  const res: [number, number][] = [];
  const signale = (l: Liste, fin: number): void => {
    if (l !== null) {
      signale(l.tl, fin);
      res.push([l.hd, fin - motifs[l.hd].length]);
    }
  };
  texte.split("").reduce((n, c, i) => {
    const suivant = delta(n, c.charCodeAt(0));
    signale(suivant.sorties, i + 1);
    return suivant;
  }, racine);
  return res;
}
