// Lycée pupil: a boolean remembers that the last window was an occurrence; weak table built with all().
function all(liste) {
  for (const b of liste) if (!b) return false;
  return true;
}
function plus_petit_decalage(motif, j) {
  for (let s = 1; s < motif.length; s++) {
    if (motif[motif.length - 1 - s] != motif[motif.length - 1] && j < motif.length - 1) continue;
    const tests = [];
    for (let k = Math.max(j + 1, s); k < motif.length; k++) tests.push(motif[k] == motif[k - s]);
    if (all(tests)) return s;
  }
  return motif.length;
}
export function boyerMooreGalil(texte, motif) {
  const m = motif.length;
  const suffixe = [];
  const dernier = {};
  for (let j = 0; j < m; j++) {
    suffixe.push(plus_petit_decalage(motif, j));
    dernier[motif[j]] = j;
  }
  const periode = suffixe[0];
  const resultats = [];
  let deja_vu = false;
  let i = 0;
  while (i + m <= texte.length) {
    let a_comparer = m;
    if (deja_vu) a_comparer = periode;
    let j = m - 1;
    while (a_comparer > 0 && texte[i + j] == motif[j]) {
      j -= 1;
      a_comparer -= 1;
    }
    deja_vu = a_comparer == 0;
    if (deja_vu) {
      resultats.push(i);
      i += periode;
    } else if (texte[i + j] in dernier) {
      i += Math.max(suffixe[j], j - dernier[texte[i + j]]);
    } else {
      i += Math.max(suffixe[j], j + 1);
    }
  }
  return resultats;
}
