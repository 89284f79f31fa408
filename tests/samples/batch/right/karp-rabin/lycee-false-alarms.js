// Lycée: bigint ** as in Python, a flag that never leaves the loop early, and a printed count of false alarms.
function ord(c) { return BigInt(c.charCodeAt(0)); }
function empreinte(mot, q) {
  let somme = 0n;
  let poids = 1n;
  for (let k = mot.length - 1; k >= 0; k--) {
    somme = (somme + ord(mot[k]) * poids) % q;
    poids = (poids * 256n) % q;
  }
  return somme;
}
export function karpRabin(texte, motif, modulo) {
  let q = BigInt(modulo);
  let m = motif.length;
  let puissance = 256n ** BigInt(m - 1) % q;
  let hMotif = empreinte(motif, q);
  let h = null;
  let positions = [];
  let faussesAlertes = 0;
  for (let i = 0; i < texte.length - m + 1; i++) {
    if (i == 0) h = empreinte(texte.slice(0, m), q);
    else h = ((h - ord(texte[i - 1]) * puissance) * 256n + ord(texte[i + m - 1])) % q;
    if (h < 0n) h += q;
    if (h == hMotif) {
      let pareil = true;
      for (let j = 0; j < m; j++) {
        if (texte[i + j] != motif[j]) pareil = false;
      }
      if (pareil) positions.push(i);
      else faussesAlertes += 1;
    }
  }
  console.log("fausses alertes :", faussesAlertes);
  return positions;
}
