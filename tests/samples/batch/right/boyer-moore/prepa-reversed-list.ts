// OCaml style: the pattern is a reversed linked list whose cells carry their strong shift; a mismatch is an exception.
type Cellule = { lettre: string; j: number; saut: number };
type Liste = [] | [Cellule, Liste];

class Echec extends Error {
  cellule: Cellule;
  lu: string;
  constructor(cellule: Cellule, lu: string) {
    super("Echec");
    this.cellule = cellule;
    this.lu = lu;
  }
}
export function boyerMoore(t: string, x: string): number[] {
  const m = x.length;
  const accord = (s: number, k: number): number => (k >= s && x[k] === x[k - s] ? accord(s, k - 1) : k);
  // arret[s]: where the pattern, moved by s, stops agreeing with itself from the right
  const arret = Array.from({ length: m + 1 }, (_, s) => accord(s, m - 1));
  const saut = (j: number, s: number): number => (arret[s] === j || arret[s] < s && j < s ? s : saut(j, s + 1));
  const miroir = (j: number, acc: Liste): Liste =>
    j === m ? acc : miroir(j + 1, [{ lettre: x[j], j, saut: saut(j, 1) }, acc]);
  const motif = miroir(0, []);
  const dernier = new Map<string, number>();
  x.split("").forEach((c, k) => dernier.set(c, k));

  function verifie(i: number, l: Liste): void {
    if (l.length === 0) return;
    const [tete, queue] = l;
    const lu = t[i + tete.j];
    if (lu !== tete.lettre) throw new Echec(tete, lu);
    verifie(i, queue);
  }
  function cherche(i: number): number[] {
    if (i + m > t.length) return [];
    try {
      verifie(i, motif);
    } catch (e) {
      if (e instanceof Echec) return cherche(i + Math.max(e.cellule.saut, e.cellule.j - (dernier.get(e.lu) ?? -1)));
      throw e;
    }
    return [i, ...cherche(i + 1)];
  }
  return cherche(0);
}
