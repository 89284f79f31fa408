type Position = number;

/* Table forte : inutile de revenir sur une lettre qui échouerait pareil. */
const tableForte = (motif: string): readonly number[] => {
  const suivant = [-1];
  let candidat = 0;
  for (let p = 1; p < motif.length; p++, candidat++) {
    if (motif[p] === motif[candidat]) {
      suivant[p] = suivant[candidat];
    } else {
      suivant[p] = candidat;
      while (candidat >= 0 && motif[p] !== motif[candidat]) candidat = suivant[candidat];
    }
  }
  return [...suivant, candidat];
};

export function kmp(text: string, pattern: string): Position[] {
  const suivant = tableForte(pattern);
  const sorties: Position[] = [];
  let etat = 0;
  for (const [p, symbole] of [...text].entries()) {
    while (etat !== -1 && symbole !== pattern[etat]) etat = suivant[etat];
    if (++etat === pattern.length) {
      sorties.push(p + 1 - etat);
      etat = suivant[etat];
    }
  }
  return sorties;
}
