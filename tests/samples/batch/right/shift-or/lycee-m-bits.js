// Lycée: everything stays on m bits; masks by subtracting powers of two, the shift by doubling modulo 2^m.
export function shiftOrMasks(motif) {
  let masques = {};
  for (let i = 0; i < motif.length; i++) {
    if (!(motif[i] in masques)) masques[motif[i]] = 2 ** motif.length - 1;
    masques[motif[i]] -= 2 ** i;
  }
  return masques;
}
export function shiftOr(texte, motif) {
  let m = motif.length;
  let masques = shiftOrMasks(motif);
  let plein = 2 ** m - 1;
  let etat = plein;
  let positions = [];
  for (let i = 0; i < texte.length; i++) {
    let masque = plein;
    if (texte[i] in masques) masque = masques[texte[i]];
    etat = ((etat * 2) % (plein + 1)) | masque;
    if (etat < 2 ** (m - 1)) positions.push(i - m + 1);
  }
  return positions;
}
