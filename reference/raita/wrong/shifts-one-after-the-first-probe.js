// status: over-budget
// en: When the last character matches you shift by 1. The table gives the shift after every window, whichever probe failed.
// fr: Quand le dernier caractère correspond, vous ne décalez que de 1. La table donne le décalage après chaque fenêtre, quelle que soit la sonde qui a échoué.
const same = (t, p, at) => {
  for (let j = 0; j < p.length; j++) if (t[at + j] !== p[j]) return false;
  return true;
};

function badChar(p) {
  const d = new Map();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text, pattern) {
  const m = pattern.length;
  const n = text.length;
  const out = [];
  const d = badChar(pattern), mid = m >> 1;
  let i = 0;
  while (i + m <= n) {
    const c = text[i + m - 1];
    if (c !== pattern[m - 1]) { i += d.get(c) ?? m; continue; }
    if (text[i] === pattern[0] && text[i + mid] === pattern[mid] && same(text, pattern, i)) out.push(i);
    i++;
  }
  return out;
}
