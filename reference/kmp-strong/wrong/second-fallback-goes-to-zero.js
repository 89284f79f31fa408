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
function strongFailureFunction(p) {
  const f = failureFunction(p), g = new Array(p.length).fill(0);
  for (let i = 0; i < p.length; i++) {
    const k = f[i];
    g[i] = k > 0 && p[k] === p[i + 1] ? g[k - 1] : k;
  }
  return g;
}
export function kmpStrong(text, pattern) {
  const n = text.length, m = pattern.length, out = [];
  const table = strongFailureFunction(pattern);
  for (let i = 0, q = 0; i < n; i++) {
    while (q > 0 && text[i] !== pattern[q]) q = table[q - 1];
    if (text[i] === pattern[q]) q++;
    if (q === m) { out.push(i - m + 1); q = table[m - 1]; }
  }
  return out;
}
