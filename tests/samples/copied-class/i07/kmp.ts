// repli[n] = bord du préfixe de longueur n (case 0 pas utilisée)
function tableRepli(motif: string): number[] {
  const repli = [0, 0];
  let bord = 0;
  while (repli.length <= motif.length) {
    const lettre = motif[repli.length - 1];
    if (lettre === motif[bord]) {
      bord += 1;
      repli.push(bord);
    } else if (bord === 0) {
      repli.push(0);
    } else {
      bord = repli[bord];
    }
  }
  return repli;
}

export function kmp(text: string, pattern: string): number[] {
  const trouves: number[] = [];
  const repli = tableRepli(pattern);
  let lus = 0;
  let bons = 0;
  for (const lettre of text) {
    lus += 1;
    while (bons !== 0 && lettre !== pattern[bons]) bons = repli[bons];
    if (lettre !== pattern[bons]) continue;
    bons += 1;
    if (bons === pattern.length) {
      trouves.push(lus - bons);
      bons = repli[bons]; // on ne repart pas de zéro !
    }
  }
  return trouves;
}
