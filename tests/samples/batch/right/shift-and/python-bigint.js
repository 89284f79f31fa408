// From Python: unbounded integers become bigints, and dict.get(c, 0) becomes a helper.
const get = (dico, cle, defaut) => (dico.has(cle) ? dico.get(cle) : defaut);

export function shiftAnd(texte, motif) {
  const masques = new Map();
  let i = 0n;
  for (const c of motif) {
    masques.set(c, get(masques, c, 0n) + 2n ** i);
    i += 1n;
  }
  const res = [];
  let etat = 0n, lus = 0;
  for (const c of texte) {
    lus += 1;
    etat = (etat * 2n + 1n) & get(masques, c, 0n);
    if (etat >> (i - 1n) == 1n) res.push(lus - motif.length);
  }
  return res;
}
