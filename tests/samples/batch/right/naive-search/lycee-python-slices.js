// Lycée pupil: Python's texte[i:i+m] == motif, with a home-made range().
function range(debut, fin) {
  let liste = [];
  for (let k = debut; k < fin; k++) liste.push(k);
  return liste;
}
function len(x) { return x.length; }

export function naiveSearch(texte, motif) {
  let positions = [];
  for (let i of range(0, len(texte) - len(motif) + 1)) {
    if (texte.slice(i, i + len(motif)) == motif) {
      positions = positions.concat([i]);
    }
  }
  return positions;
}
