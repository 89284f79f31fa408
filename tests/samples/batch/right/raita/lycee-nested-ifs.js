// Lycée pupil: three nested ifs, then the whole slice is compared as in Python; shift of 1 after an occurrence.
export function raita(texte, motif) {
  let n = texte.length;
  let m = motif.length;
  let milieu = parseInt(m / 2);
  let decalages = {};
  for (let k = 0; k < m - 1; k++) {
    decalages[motif[k]] = m - 1 - k;
  }
  let liste = [];
  let i = 0;
  while (i < n - m + 1) {
    let gagne = false;
    if (texte[i + m - 1] == motif[m - 1]) {
      if (texte[i] == motif[0]) {
        if (texte[i + milieu] == motif[milieu]) {
          if (texte.slice(i, i + m) == motif) {
            gagne = true;
          }
        }
      }
    }
    if (gagne) {
      liste.push(i);
      i = i + 1;
    } else if (decalages[texte[i + m - 1]] != undefined) {
      i = i + decalages[texte[i + m - 1]];
    } else {
      i = i + m;
    }
  }
  return liste;
}
