// status: over-budget
// en: Only your first long match is reused. Remember the one that reaches furthest right, and replace it whenever another passes it.
// fr: Seule votre première longue correspondance ressert. Retenez celle qui va le plus loin à droite, et remplacez-la dès qu’une autre la dépasse.
export function zFunction(s) {
  const z = new Array(s.length).fill(0);
  let l = 0, r = 0;
  for (let i = 1; i < s.length; i++) {
    let k = i < r ? Math.min(r - i, z[i - l]) : 0;
    while (i + k < s.length && s[k] === s[i + k]) k++;
    z[i] = k;
    if (r === 0 && k > 0) { l = i; r = i + k; }
  }
  return z;
}
