// Horspool that rebuilds its table in every window.
function badCharacter(p: string): number[] {
  const d: number[] = new Array(256).fill(p.length);
  for (let i = 0; i < p.length - 1; i++) d[p.charCodeAt(i)] = p.length - 1 - i;
  return d;
}

export function horspool(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const out: number[] = [];
  let i = 0;
  while (i + m <= n) {
    let j = m - 1;
    while (j >= 0 && text[i + j] === pattern[j]) j--;
    if (j < 0) out.push(i);
    i += badCharacter(pattern)[text.charCodeAt(i + m - 1)];
  }
  return out;
}
