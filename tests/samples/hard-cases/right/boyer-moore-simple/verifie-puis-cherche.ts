// French names; checks the window from the right, then scans it again for the mismatch.
function correspond(texte: string, motif: string, i: number): boolean {
  for (let j = motif.length - 1; j >= 0; j--) if (texte[i + j] !== motif[j]) return false;
  return true;
}
function indiceEchec(texte: string, motif: string, i: number): number {
  let j = motif.length - 1;
  while (texte[i + j] === motif[j]) j--;
  return j;
}
export function boyerMooreSimple(texte: string, motif: string): number[] {
  const aDroite: { [lettre: string]: number } = {};
  for (let j = 0; j < motif.length; j++) aDroite[motif[j]] = j;
  const positions: number[] = [];
  let i = 0;
  while (i + motif.length <= texte.length) {
    if (correspond(texte, motif, i)) {
      positions.push(i);
      i += 1;
      continue;
    }
    const j = indiceEchec(texte, motif, i);
    const k = aDroite[texte[i + j]];
    if (k === undefined) i += j + 1;
    else if (k < j) i += j - k;
    else i += 1;
  }
  return positions;
}
