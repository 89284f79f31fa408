// Lycée pupil translating Python: a dictionary, a home-made range() and a "trouve" flag.
function range(debut, fin, pas = 1) {
  const liste = [];
  for (let x = debut; pas > 0 ? x < fin : x > fin; x += pas) liste.push(x);
  return liste;
}
function len(x) {
  return x.length;
}
function table_sauts(motif) {
  const dico = {};
  for (const i of range(0, len(motif) - 1)) {
    dico[motif[i]] = len(motif) - 1 - i;
  }
  return dico;
}
export function horspool(texte, motif) {
  const sauts = table_sauts(motif);
  const positions = [];
  let i = 0;
  while (i <= len(texte) - len(motif)) {
    let trouve = true;
    for (const j of range(len(motif) - 1, -1, -1)) {
      if (texte[i + j] != motif[j]) {
        trouve = false;
        break;
      }
    }
    if (trouve == true) {
      positions.push(i);
      i = i + 1;
    } else if (texte[i + len(motif) - 1] in sauts) {
      i = i + sauts[texte[i + len(motif) - 1]];
    } else {
      i = i + len(motif);
    }
  }
  return positions;
}
