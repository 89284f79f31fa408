// OCaml style: a sum type for the result of a scan, recursion everywhere, and a cons list reversed at the end.
type Resultat = ["Occurrence"] | ["Echec", number, number];
type Liste = null | [number, Liste];

const init = <A>(n: number, f: (i: number) => A): A[] => Array.from({ length: n }, (_, i) => f(i));

export function boyerMooreGalil(t: string, x: string): number[] {
  const m = x.length;
  const commun = (a: number, b: number): number => (a >= 0 && x[a] === x[b] ? 1 + commun(a - 1, b - 1) : 0);
  const suff = init(m, (i) => commun(i, m - 1));
  const bs = init(m, (j) => {
    const essaie = (s: number): number =>
      s === m || (s <= j ? suff[m - 1 - s] === m - 1 - j : suff[m - 1 - s] === m - s) ? s : essaie(s + 1);
    return essaie(1);
  });
  const mc = init(256, () => m);
  const remplit = (k: number): void => {
    if (k < m - 1) {
      mc[x.charCodeAt(k)] = m - 1 - k;
      remplit(k + 1);
    }
  };
  remplit(0);

  function compare(i: number, j: number, connu: number): Resultat {
    if (j < connu) return ["Occurrence"];
    const c = t.charCodeAt(i + j);
    return c === x.charCodeAt(j) ? compare(i, j - 1, connu) : ["Echec", j, c];
  }
  function fenetre(i: number, connu: number, acc: Liste): Liste {
    return i + m > t.length ? acc : suite(i, compare(i, m - 1, connu), acc);
  }
  function suite(i: number, r: Resultat, acc: Liste): Liste {
    if (r[0] === "Occurrence") return fenetre(i + bs[0], m - bs[0], [i, acc]);
    const [, j, c] = r;
    return fenetre(i + Math.max(bs[j], mc[c] - (m - 1 - j)), 0, acc);
  }
  const rev = (l: Liste, acc: number[]): number[] => (l === null ? acc : rev(l[1], [l[0], ...acc]));
  return rev(fenetre(0, 0, null), []);
}
