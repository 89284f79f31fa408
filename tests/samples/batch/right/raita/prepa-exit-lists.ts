// OCaml style: a linked list of (index, letter) pairs is iterated, and a mismatch raises Exit.
type Liste<A> = null | { hd: A; tl: Liste<A> };
const cons = <A>(hd: A, tl: Liste<A>): Liste<A> => ({ hd, tl });
const Exit = Symbol("Exit");
function iter<A>(f: (a: A) => void, l: Liste<A>): void {
  if (l !== null) {
    f(l.hd);
    iter(f, l.tl);
  }
}
export function raita(t: string, x: string): number[] {
  const m = x.length;
  const mil = (m - 1) >> 1;
  const paire = (k: number): [number, string] => [k, x[k]];
  const reste = (k: number): Liste<[number, string]> =>
    k <= 0 ? null : k === mil ? reste(k - 1) : cons(paire(k), reste(k - 1));
  const tests = cons(paire(m - 1), cons(paire(mil), cons(paire(0), reste(m - 2))));
  const d = Array.from({ length: 256 }, (_, c) => {
    const cherche = (k: number): number => (k < 0 || x.charCodeAt(k) === c ? m - 1 - k : cherche(k - 1));
    return cherche(m - 2);
  });
  function occurrence(i: number): boolean {
    try {
      iter(([k, c]) => {
        if (t[i + k] !== c) throw Exit;
      }, tests);
      return true;
    } catch (e) {
      if (e === Exit) return false;
      throw e;
    }
  }
  function boucle(i: number, acc: Liste<number>): Liste<number> {
    if (i + m > t.length) return acc;
    return occurrence(i) ? boucle(i + 1, cons(i, acc)) : boucle(i + d[t.charCodeAt(i + m - 1)], acc);
  }
  const res: number[] = [];
  iter((i) => void res.unshift(i), boucle(0, null));
  return res;
}
