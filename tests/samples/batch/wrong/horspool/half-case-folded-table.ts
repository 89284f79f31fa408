// Horspool whose table merges upper and lower case, so that some shifts are too short.
export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const d = new Map<string, number>();
  for (let i = 0; i < m - 1; i++) d.set(pattern[i].toLowerCase(), m - 1 - i);
  let s = 0;
  while (s + m <= text.length) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
    s += d.get(text[s + m - 1].toLowerCase()) ?? m;
  }
  return out;
}
