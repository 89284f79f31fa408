type Paquet = { lettres: string[]; total: number };

// garde la pile triée du plus lourd au plus léger
function ranger(pile: Paquet[], paquet: Paquet): void {
  let place = 0;
  while (place < pile.length && pile[place].total > paquet.total) place += 1;
  pile.splice(place, 0, paquet);
}

export function huffmanCodes(text: string): Map<string, string> {
  const codes = new Map<string, string>();
  const pile: Paquet[] = [];
  const distinctes = new Set(text);
  for (const lettre of distinctes) {
    let total = 0;
    for (const autre of text) if (autre === lettre) total += 1;
    ranger(pile, { lettres: [lettre], total });
    codes.set(lettre, distinctes.size === 1 ? "0" : "");
  }
  // pas besoin d'arbre : à chaque fusion je rajoute un bit devant
  while (pile.length >= 2) {
    const fusion: Paquet = { lettres: [], total: 0 };
    for (const bit of ["1", "0"]) {
      const leger = pile.pop() as Paquet;
      fusion.total += leger.total;
      for (const lettre of leger.lettres) {
        codes.set(lettre, bit + codes.get(lettre));
        fusion.lettres.push(lettre);
      }
    }
    ranger(pile, fusion);
  }
  return codes;
}
