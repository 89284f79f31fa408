// Raita that, once the probes agree, compares all the rest without stopping at a mismatch.
function badCharacter(p: string): number[] {
  const d: number[] = new Array(256).fill(p.length);
  for (let i = 0; i < p.length - 1; i++) d[p.charCodeAt(i)] = p.length - 1 - i;
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const out: number[] = [];
  const d = badCharacter(pattern), mid = m >> 1;
  for (let i = 0; i + m <= n; i += d[text.charCodeAt(i + m - 1)]) {
    if (text[i + m - 1] !== pattern[m - 1] || text[i] !== pattern[0] || text[i + mid] !== pattern[mid]) continue;
    let differences = 0;
    for (let j = 1; j < m - 1; j++) if (j !== mid && text[i + j] !== pattern[j]) differences++;
    if (differences === 0) out.push(i);
  }
  return out;
}
