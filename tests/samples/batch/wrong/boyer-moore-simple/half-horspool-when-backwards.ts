// The bad-character rule, but where it would move backwards it shifts by the window's last character in place of 1.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, last = lastTable(pattern), d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s++);
    else {
      const shift = j - (last.get(text[s + j]) ?? -1);
      s += shift > 0 ? shift : d.get(text[s + m - 1]) ?? m;
    }
  }
  return out;
}
