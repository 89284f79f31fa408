function tableSauts(motif: string): Map<string, number> {
  const sauts = new Map<string, number>();
  // je pars de l'avant-dernière lettre, la première rencontrée gagne
  for (let dist = 1; dist < motif.length; dist += 1) {
    const lettre = motif[motif.length - 1 - dist];
    if (!sauts.has(lettre)) sauts.set(lettre, dist);
  }
  return sauts;
}

export function horspool(text: string, pattern: string): number[] {
  const trouves: number[] = [];
  const sauts = tableSauts(pattern);
  const limite = text.length - pattern.length;
  let depart = 0;
  while (depart <= limite) {
    let restant = pattern.length;
    while (restant > 0 && text[depart + restant - 1] === pattern[restant - 1]) {
      restant -= 1;
    }
    if (restant === 0) {
      trouves.push(depart);
      depart += 1; // pour les chevauchements
    } else {
      const saut = sauts.get(text[depart + pattern.length - 1]);
      depart += saut === undefined ? pattern.length : saut;
    }
  }
  return trouves;
}
