type Position = number;

/* Les fenêtres visitées ne dépendent pas du résultat des comparaisons,
   on peut donc les produire à part. */
function* fenetres(texte: string, motif: string): Generator<Position> {
  const { length: m } = motif;
  const tete = motif.slice(0, m - 1);
  const decalages = Array.from(
    { length: 256 },
    (_, code) => m - 1 - tete.lastIndexOf(String.fromCharCode(code)),
  );
  for (let p = 0; p <= texte.length - m; p += decalages[texte.charCodeAt(p + m - 1)]) {
    yield p;
  }
}

export function horspool(text: string, pattern: string): Position[] {
  const sorties: Position[] = [];
  for (const p of fenetres(text, pattern)) {
    if (text.startsWith(pattern, p)) sorties.push(p);
  }
  return sorties;
}
