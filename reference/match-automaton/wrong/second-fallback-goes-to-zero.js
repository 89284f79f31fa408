// status: wrong-answer
// en: When the first shorter border fails too, your failure table goes straight back to 0. A border in between may still extend.
// fr: Quand le premier bord plus court échoue lui aussi, votre table d’échec repart directement de 0. Un bord intermédiaire peut encore se prolonger.
function failureFunction(p) {
  const f = new Array(p.length).fill(0);
  for (let i = 1, k = 0; i < p.length; i++) {
    if (k > 0 && p[i] !== p[k]) k = f[k - 1];
    if (p[i] !== p[k]) k = 0;
    if (p[i] === p[k]) k++;
    f[i] = k;
  }
  return Array.from(f);
}
export function matchAutomaton(pattern, alphabet) {
  const m = pattern.length, f = failureFunction(pattern), rows = [];
  for (let q = 0; q < m; q++)
    rows.push([...alphabet].map((c, a) => c === pattern[q] ? q + 1 : q === 0 ? 0 : rows[f[q - 1]][a]));
  rows.push([...alphabet].map(() => m));
  return rows;
}
