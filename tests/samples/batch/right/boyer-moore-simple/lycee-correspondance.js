// NSI course: a helper returns the pair (ok, décalage), and the table is a dictionary called a_droite.
function calcule_a_droite(motif) {
  let a_droite = {};
  for (let [indice, lettre] of [...motif].entries()) a_droite[lettre] = indice;
  return a_droite;
}
function droite(a_droite, c) {
  if (a_droite.hasOwnProperty(c)) return a_droite[c];
  else return -1;
}
function correspondance(texte, motif, a_droite, i) {
  for (let j = motif.length - 1; j > -1; j -= 1) {
    let x = texte[i + j];
    if (!(x == motif[j])) {
      return [false, Math.max(1, j - droite(a_droite, x))];
    }
  }
  return [true, 0];
}
export function boyerMooreSimple(texte, motif) {
  let a_droite = calcule_a_droite(motif);
  let resultat = [];
  let i = 0;
  while (i + motif.length <= texte.length) {
    let [ok, decalage] = correspondance(texte, motif, a_droite, i);
    if (ok) {
      resultat = resultat.concat([i]);
      i += 1;
    } else {
      i += decalage;
    }
  }
  return resultat;
}
