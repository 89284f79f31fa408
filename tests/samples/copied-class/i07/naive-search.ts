export function naiveSearch(text: string, pattern: string): number[] {
  const trouves: number[] = [];
  // dernière place où le motif rentre encore
  const limite = text.length - pattern.length;
  let depart = 0;
  while (depart <= limite) {
    let restant = pattern.length;
    while (restant > 0 && text[depart + restant - 1] === pattern[restant - 1]) {
      restant -= 1;
    }
    // plus rien à vérifier => c'est bon
    if (restant === 0) trouves.push(depart);
    depart += 1;
  }
  return trouves;
}
