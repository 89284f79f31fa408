// Horspool's shifts, but when the last character agrees the whole window is compared, past any mismatch.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    const c = text[s + m - 1];
    if (c === pattern[m - 1]) {
      let wrong = 0;
      for (let j = 0; j < m - 1; j++) if (text[s + j] !== pattern[j]) wrong++;
      if (wrong === 0) out.push(s);
    }
    s += d.get(c) ?? m;
  }
  return out;
}
