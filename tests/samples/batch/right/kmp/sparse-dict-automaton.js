// Lycée: the full automaton as a list of dictionaries, each copied from that of its border.
function automate(motif) {
  const etats = [{ [motif[0]]: 1 }];
  let bord = 0;
  for (let q = 1; q <= motif.length; q++) {
    etats.push({ ...etats[bord] });
    if (q < motif.length) {
      etats[q][motif[q]] = q + 1;
      bord = etats[bord][motif[q]] || 0;
    }
  }
  return etats;
}
export function kmp(texte, motif) {
  const etats = automate(motif);
  const resultat = [];
  let q = 0;
  for (const [i, lettre] of texte.split("").entries()) {
    if (lettre in etats[q]) q = etats[q][lettre];
    else q = 0;
    if (q == motif.length) resultat.push(i - motif.length + 1);
  }
  return resultat;
}
