// Lycée pupil: the weak rule found by comparing slices, two dictionaries, and a shift of 1 after an occurrence.
function bon_suffixe(motif) {
  const m = motif.length;
  const dico = {};
  for (let j = 0; j < m; j++) {
    let s = 1;
    while (s < m) {
      const debut = Math.max(j + 1, s);
      if (motif.slice(debut - s, m - s) == motif.slice(debut, m)) break;
      s = s + 1;
    }
    dico[j] = s;
  }
  return dico;
}
function mauvais_caractere(motif) {
  const dico = {};
  for (let i = 0; i < motif.length - 1; i++) dico[motif[i]] = i;
  return dico;
}
export function boyerMoore(texte, motif) {
  const bs = bon_suffixe(motif);
  const mc = mauvais_caractere(motif);
  const reponse = [];
  let i = 0;
  while (i <= texte.length - motif.length) {
    let j = motif.length - 1;
    while (j != -1 && texte[i + j] == motif[j]) j = j - 1;
    if (j == -1) {
      reponse.push(i);
      i = i + 1;
    } else {
      const lettre = texte[i + j];
      let saut1 = j + 1;
      if (lettre in mc) saut1 = j - mc[lettre];
      const saut2 = bs[j];
      if (saut1 > saut2) i = i + saut1;
      else i = i + saut2;
    }
  }
  return reponse;
}
