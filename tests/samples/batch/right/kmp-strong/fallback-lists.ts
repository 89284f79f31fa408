// OCaml: each state holds the shared linked list of the borders worth trying, walked by recursion.
type Essais = null | readonly [{ lettre: string; suivant: number }, Essais];

const avance = (l: Essais, c: string): number =>
  l === null ? 0 : l[0].lettre === c ? l[0].suivant : avance(l[1], c);

export function kmpStrong(texte: string, motif: string): number[] {
  const m = motif.length;
  const essais: Essais[] = [[{ lettre: motif[0], suivant: 1 }, null]];
  let bord = 0;
  for (let q = 1; q < m; q++) {
    const l = essais[bord]!;
    essais[q] = [{ lettre: motif[q], suivant: q + 1 }, l[0].lettre === motif[q] ? l[1] : l];
    bord = avance(l, motif[q]);
  }
  essais[m] = essais[bord];
  const occ: number[] = [];
  let q = 0;
  for (let i = 0; i < texte.length; i++) {
    q = avance(essais[q], texte[i]);
    if (q === m) occ.push(i + 1 - m);
  }
  return occ;
}
