// Lycée pupil: French names, dictionaries, a while True loop, and max() over a list of three shifts.
function convient(motif, j, s) {
  if (j - s >= 0 && motif[j - s] == motif[j]) return false;
  let debut = j + 1;
  if (debut < s) debut = s;
  return motif.slice(debut) == motif.slice(debut - s, motif.length - s);
}
function max(liste) {
  let record = liste[0];
  for (const x of liste) if (x > record) record = x;
  return record;
}
export function turboBoyerMoore(texte, motif) {
  const m = motif.length;
  const derniere = {};
  const suffixe = {};
  for (let j = 0; j < m; j++) {
    derniere[motif[j]] = j;
    suffixe[j] = 1;
    while (!convient(motif, j, suffixe[j])) suffixe[j] += 1;
  }
  const trouves = [];
  let i = 0;
  let memoire = 0;
  let saut = 0;
  while (i + m <= texte.length) {
    let j = m - 1;
    while (true) {
      if (memoire > 0 && j == m - 1 - saut) j = j - memoire;
      if (j < 0) break;
      if (texte[i + j] != motif[j]) break;
      j = j - 1;
    }
    if (j < 0) {
      trouves.push(i);
      saut = suffixe[0];
      memoire = m - saut;
    } else {
      const lettre = texte[i + j];
      const v = m - 1 - j;
      const mauvais = lettre in derniere ? j - derniere[lettre] : j + 1;
      saut = max([mauvais, suffixe[j], memoire - v]);
      if (saut != suffixe[j]) memoire = 0;
      else if (v < m - saut) memoire = v;
      else memoire = m - saut;
    }
    i = i + saut;
  }
  return trouves;
}
