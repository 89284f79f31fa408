// Lycée: no trie objects; a state is the prefix itself, and links and outputs come from the definition.
export function ahoCorasick(texte, motifs) {
  const prefixes = new Set([""]);
  for (const motif of motifs) {
    for (let k = 1; k <= motif.length; k++) prefixes.add(motif.slice(0, k));
  }
  const lien = new Map();
  const sorties = new Map();
  for (const p of prefixes) {
    let suffixe = p.slice(1);
    while (!prefixes.has(suffixe)) suffixe = suffixe.slice(1);
    lien.set(p, suffixe);
    sorties.set(p, [...motifs.keys()].filter((k) => p.endsWith(motifs[k])));
  }
  const resultat = [];
  let etat = "";
  for (let i = 0; i < texte.length; i++) {
    while (etat != "" && !prefixes.has(etat + texte[i])) etat = lien.get(etat);
    if (prefixes.has(etat + texte[i])) etat = etat + texte[i];
    for (const k of sorties.get(etat)) resultat.push([k, i - motifs[k].length + 1]);
  }
  return resultat;
}
