// OCaml: exception Echec of int * char leaves the window, and a recursive function looks back.
class Echec {
  constructor(public j: number, public c: string) {}
}
export function skipSearch(t: string, m: string): number[] {
  const recule = (k: number, c: string): number => (k < 0 || m[k] === c ? 1 : 1 + recule(k - 1, c));
  const teste = (i: number, j: number): void => {
    if (j === m.length) return;
    if (t[i + j] !== m[j]) throw new Echec(j, t[i + j]);
    teste(i, j + 1);
  };
  const res: number[] = [];
  let i = 0;
  while (i <= t.length - m.length) {
    try {
      teste(i, 0);
      res.push(i);
      i += 1;
    } catch (e) {
      if (e instanceof Echec) i += recule(e.j - 1, e.c);
      else throw e;
    }
  }
  return res;
}
