// Boyer-Moore whose bad-character rule only knows whether the character is in the pattern at all.
function goodSuffix(p: string): number[] {
  const m = p.length;
  const gs: number[] = new Array(m).fill(m);
  for (let s = m - 1; s >= 1; s--) {
    let k = m - 1;
    while (k >= s && p[k - s] === p[k]) k--;
    if (k >= s) gs[k] = s;
    else for (let j = 0; j < s; j++) gs[j] = s;
  }
  return gs;
}

export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), letters = new Set(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
    s += j < 0 ? gs[0] : Math.max(gs[j], letters.has(text[s + j]) ? 1 : j + 1);
  }
  return out;
}
