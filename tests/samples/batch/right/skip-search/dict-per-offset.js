// Lycée: one dictionary for each offset, giving the last place of each letter to its left.
function pretraitement(motif) {
  let tab = [];
  let vus = {};
  for (let j = 0; j < motif.length; j++) {
    tab.push(Object.assign({}, vus));
    vus[motif[j]] = j;
  }
  return tab;
}
export function skipSearch(texte, motif) {
  let tab = pretraitement(motif);
  let rep = [];
  let i = 0;
  while (i < texte.length - motif.length + 1) {
    let decalage = 0;
    for (let j = 0; j < motif.length && decalage == 0; j++) {
      let c = texte[i + j];
      if (c != motif[j]) {
        if (c in tab[j]) decalage = j - tab[j][c];
        else decalage = j + 1;
      }
    }
    if (decalage == 0) { rep.push(i); decalage = 1; }
    i = i + decalage;
  }
  return rep;
}
